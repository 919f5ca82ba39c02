import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { tabulation, writePdf } from '../test/importing/pdf-writer'
import { drop } from './support/drop'
import { expect, test } from './support/fixture'

const dialogOf = (app) => app.page.getByRole('dialog', { name: 'Import bid results' })
const listed = (app, name) => dialogOf(app).getByRole('list', { name, exact: true }).getByRole('button')

test('a dropped folder of PDFs is imported, past its bad files', async ({ app }) => {
  const folder = join(app.folder, 'Tabulations März')
  mkdirSync(join(folder, '2026'), { recursive: true })
  for (let number = 1; number <= 12; number++)
    writeFileSync(join(folder, number > 8 ? '2026' : '', `tab ${number}.pdf`), await tabulation(number))
  writeFileSync(join(folder, 'scanned.pdf'), await writePdf(['scan']))
  writeFileSync(join(folder, 'cut short.pdf'), (await tabulation(13)).subarray(0, 200))
  for (const name of ['site photo.jpg', '.DS_Store', 'Thumbs.db'])
    writeFileSync(join(folder, name), 'no table')

  await drop(app.page, folder)
  const dialog = dialogOf(app)
  await expect(dialog.getByRole('button', { name: 'Import 12 tenders' })).toBeEnabled()
  await expect(listed(app, 'Reconciled')).toHaveCount(12)
  await expect(listed(app, 'Cannot be read')).toHaveText(['cut short.pdf', 'scanned.pdf'])
  await expect(dialog).toContainText('Not tables, passed over (1)')
  await listed(app, 'Cannot be read').last().click()
  await expect(dialog.getByRole('alert')).toContainText('no text')
  await dialog.getByRole('button', { name: /^tab 2\.pdf/ }).click()
  await expect(dialog.getByRole('table', { name: 'Bids' })).toContainText(/26-2\s*Mar 2, 2026.*200,000.00/)
  await expect(dialog.getByRole('table', { name: 'The file’s cells' })).toContainText('$207,350.00')
  await app.screenshot('import-folder')
  await app.expectAccessible()

  await dialog.getByRole('button', { name: 'Import 12 tenders' }).click()
  await expect(app.page.getByText('Added 12 tenders to the history.')).toBeVisible()
  await app.restart()
  expect((await app.call('history.status', {})).tenders).toBe(12)
})

test('a drop is taken though the page has just redrawn under the pointer', async ({ app }) => {
  const file = join(app.folder, 'results.csv')
  writeFileSync(file, 'Tender,Bidder,Bid\nK-1,Acme,1000\nK-1,Birch,1100')
  const redraw = () =>
    app.page.evaluate(() => {
      const cover = document.createElement('div')
      Object.assign(cover.style, { position: 'fixed', inset: '0', zIndex: '10' })
      document.body.append(cover)
    })
  await drop(app.page, file, redraw)
  await expect(dialogOf(app)).toContainText('Birch')
})

test('a large folder shows its progress, and cancelling it adds nothing', async ({ app }) => {
  const folder = join(app.folder, 'many')
  mkdirSync(folder)
  for (let file = 0; file < 1000; file++) {
    const rows = Array.from({ length: 400 }, (_, at) => `K-${file}-${at >> 2},Firm ${at % 4},${1000 + at}`)
    writeFileSync(join(folder, `${file}.csv`), ['Tender,Bidder,Bid', ...rows].join('\n'))
  }
  await app.willOpen(folder)
  await app.clickMenu('import-folder')
  const dialog = dialogOf(app)
  await expect(dialog.getByRole('progressbar')).toHaveAttribute('value', /^0\.\d/)
  await expect(listed(app, 'Read, nothing to check by').first()).toBeVisible()
  await app.screenshot('import-progress')
  await dialog.getByRole('button', { name: 'Cancel' }).click()
  await expect(dialog).toBeHidden()
  expect((await app.call('history.status', {})).tenders).toBe(0)
})

test('a question is asked once for all the files of one layout', async ({ app }) => {
  const folder = join(app.folder, 'results')
  mkdirSync(folder)
  for (let day = 1; day <= 4; day++) {
    const rows = ['Acme', 'Birch'].map((firm, at) => `K-${day},0${day}/05/2026,${firm},${1000 * day + at}`)
    writeFileSync(join(folder, `county ${day}.csv`), ['Tender,Date,Bidder,Bid', ...rows].join('\n'))
  }
  writeFileSync(
    join(folder, 'town.csv'),
    'Contract,Firm,Amount,Bid date\nT-1,Acme,900,06/07/2026\nT-1,Cole,950,06/07/2026',
  )

  await app.willOpen(folder)
  await app.clickMenu('import-folder')
  const dialog = dialogOf(app)
  await expect(listed(app, 'Needs an answer')).toHaveCount(5)
  await expect(
    dialog.getByRole('checkbox', { name: 'My answers go for all 4 files like this' }),
  ).toBeChecked()
  await app.screenshot('import-once')
  await dialog.getByRole('button', { name: 'Day first: 1 May 2026' }).click()
  await expect(listed(app, 'Needs an answer')).toHaveText(['town.csv'])
  await dialog.getByRole('button', { name: /^county 4/ }).click()
  await expect(dialog.getByRole('table', { name: 'Bids' })).toContainText('May 4, 2026')
  await dialog.getByRole('button', { name: 'Leave this file out' }).click()
  await expect(dialog.getByRole('button', { name: 'Import 3 tenders' })).toBeEnabled()
})
