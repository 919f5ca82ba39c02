import { readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { utils, write } from '@e965/xlsx'
import { expect, test } from './support/fixture'
import { fillIn } from './support/forms'

const typed = (name: string) => join(import.meta.dirname, '../test/fixtures/typed', name)
const dialogOf = (app) => app.page.getByRole('dialog', { name: 'Import bid results' })
const storedTenders = async (app) => (await app.call('history.status', {})).tenders

function written(app, name: string, content: string) {
  writeFileSync(join(app.folder, name), content)
  return join(app.folder, name)
}

async function choose(app, ...paths: string[]) {
  await expect(app.page.getByRole('navigation').first()).toBeVisible()
  await app.willOpen(...paths)
  await app.clickMenu('import-results')
  return dialogOf(app)
}

test('previews a file, imports it once, and undoes it', async ({ app }) => {
  const dialog = await choose(app, typed('semicolons-cp1252.csv'))
  await expect(dialog.getByRole('table', { name: 'Bids' }).getByRole('row').nth(1)).toHaveText(
    /R-101\s*Mar 14, 2026\s*1,290,000.00\s*Süd-Straßenbau GmbH\s*1,355,900.50/,
  )
  await app.screenshot('import-preview')
  await app.expectAccessible()
  await dialog.getByRole('button', { name: 'Import 3 tenders' }).click()
  await expect(app.page.getByText('Added 3 tenders to the history.')).toBeVisible()
  await app.page.getByRole('button', { name: 'Undo', exact: true }).last().click()
  await expect.poll(() => storedTenders(app)).toBe(0)

  for (const [name, outcome] of [
    ['clean.csv', 'Added 3 tenders to the history.'],
    ['dates-1904.xlsx', 'Added no new tender to the history. 3 tenders were there already.'],
  ]) {
    await (await choose(app, typed(name))).getByRole('button', { name: 'Import 3 tenders' }).click()
    await expect(dialog).toBeHidden()
    await expect(app.page.getByText(outcome)).toBeVisible()
  }
  await app.restart()
  expect(await storedTenders(app)).toBe(3)
})

test('takes many files at once, with their questions and refusals', async ({ app }) => {
  const huge = written(app, 'huge.csv', '')
  truncateSync(huge, 101 * 2 ** 20)
  const dialog = await choose(
    app,
    typed('ask-day-or-month.csv'),
    typed('ask-thousands-or-decimals.csv'),
    written(app, 'scan.pdf', '%PDF-1.7'),
    huge,
  )
  const files = dialog.getByRole('group', { name: 'Files' })
  await expect(files.getByRole('list', { name: 'Cannot be read' }).getByRole('button')).toHaveCount(2)
  await expect(dialog.getByRole('alert')).toContainText('could be 11 March 2026 or 3 November 2026')
  await expect(dialog.getByRole('button', { name: /^Import/ })).toBeDisabled()
  await app.screenshot('import-question')
  await app.expectAccessible()

  await dialog.getByRole('button', { name: 'Month first: 3 November 2026' }).click()
  await expect(dialog.getByRole('table', { name: 'Bids' })).toContainText('Nov 3, 2026')
  await dialog.getByRole('button', { name: 'Change my answers' }).click()
  await dialog.getByRole('button', { name: 'Day first: 11 March 2026' }).click()
  await expect(dialog.getByRole('table', { name: 'Bids' })).toContainText('Mar 11, 2026')
  await files.getByRole('button', { name: /thousands/ }).click()
  await dialog.getByRole('button', { name: /decimal comma/ }).click()
  await expect(dialog.getByRole('table', { name: 'Bids' })).toContainText('84,500.00')
  await files.getByRole('button', { name: /huge/ }).click()
  await expect(dialog.getByRole('alert')).toContainText('limit of 100 MB')
  await expect(dialog).toContainText('2 files will be left out.')
  await dialog.getByRole('button', { name: 'Import 4 tenders' }).click()
  await expect.poll(() => storedTenders(app)).toBe(4)
})

test('remembers corrected columns for the next such file', async ({ app }) => {
  const file = (id: string) =>
    written(app, `${id}.csv`, `Urakka;Tarjoaja;Hinta;Arvio\n${id};Acme;1100;1000\n${id};Birch;1200;1000`)
  let dialog = await choose(app, file('U-1'))
  await expect(dialog.getByRole('alert')).toContainText('Say which columns hold them')
  for (const [heading, label] of Object.entries({
    Urakka: 'Tender number',
    Tarjoaja: 'Bidder',
    Hinta: 'Bid',
    Arvio: 'Estimate',
  })) {
    await dialog.getByRole('combobox', { name: heading }).selectOption({ label })
  }
  await expect(dialog.getByRole('table', { name: 'Bids' })).toContainText('120.0%')
  await dialog.getByRole('button', { name: 'Import 1 tender' }).click()
  await expect(dialog).toBeHidden()

  await app.restart()
  dialog = await choose(app, file('U-2'))
  await expect(dialog.getByRole('table', { name: 'Bids' })).toContainText(/U-2.*120.0%/)
  await dialog.getByRole('button', { name: 'Forget them' }).click()
  await expect(dialog.getByRole('alert')).toContainText('Say which columns hold them')
})

test('lists flagged bids and every skipped row of pasted results', async ({ app }) => {
  const absent = Array.from({ length: 70 }, (_, at) => `T-1\tFirm ${at}\tno bid\t100`)
  const text = [
    'Tender\tBidder\tBid\tEstimate',
    'T-1\t<b>Acme</b>\t110\t100',
    'T-1\tBirch (non-responsive)\t90\t100',
    'T-1\tCole\t11000\t100',
    ...absent,
  ].join('\n')
  await app.page.getByRole('navigation').getByRole('button', { name: 'Rivals' }).click()
  await app.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), text)
  await app.page.keyboard.press('ControlOrMeta+V')
  const dialog = dialogOf(app)
  await expect(dialog.getByRole('table', { name: 'Bids' })).toContainText('<b>Acme</b>')
  await dialog.getByRole('tab', { name: 'Flagged bids (2)' }).click()
  await expect(dialog.getByRole('table', { name: 'Flagged bids' })).toContainText(
    /Birch\s*Non-responsive.*Cole\s*Absurd ratio/,
  )
  await dialog.getByRole('tab', { name: 'Skipped rows (70)' }).click()
  await dialog.getByRole('button', { name: 'Next page' }).click()
  await expect(dialog.getByRole('table', { name: 'Skipped rows' }).getByRole('row').last()).toHaveText(
    /74\s*There is no bid from "Firm 69"/,
  )
  await app.screenshot('import-skipped')
  await app.expectAccessible()
})

test('takes a dropped workbook', async ({ app }) => {
  await app.page.getByRole('navigation').getByRole('button', { name: 'Rivals' }).click()
  const dataTransfer = await app.page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([Uint8Array.from(bytes)], 'results.xlsx'))
      return transfer
    },
    [...readFileSync(typed('dates-1904.xlsx'))],
  )
  await app.page.getByRole('main').dispatchEvent('drop', { dataTransfer })
  await dialogOf(app).getByRole('button', { name: 'Import 3 tenders' }).click()
  await expect.poll(() => storedTenders(app)).toBe(3)
})

test('shows progress on a long file, and can be cancelled', async ({ app }) => {
  const rows = Array.from({ length: 900_000 }, (_, at) => `T-${at >> 2},Firm ${at % 4},${1000 + at}`)
  const dialog = await choose(app, written(app, 'long.csv', `Tender,Bidder,Bid\n${rows.join('\n')}`))
  await expect(dialog.getByRole('progressbar', { name: 'Reading long.csv' })).toHaveAttribute(
    'value',
    /^0\.\d/,
  )
  await dialog.getByRole('button', { name: 'Cancel' }).click()
  await expect(dialog).toBeHidden()
  await (await choose(app, typed('clean.csv'))).getByRole('button', { name: 'Import 3 tenders' }).click()
  await expect.poll(() => storedTenders(app)).toBe(3)
})

test('shows the source beside the reading, and lets the user overrule how it was read', async ({ app }) => {
  const rows = ['Job 7;Printed;Page 1', 'Bidder;Bid;Phone', 'Acme;1100;555-0101', 'Birch;1200;555-0102']
  const dialog = await choose(app, written(app, 'job.csv', rows.join('\n')))
  const [cells, bids] = ['The file’s cells', 'Bids'].map((name) => dialog.getByRole('table', { name }))
  await expect(cells.getByRole('row').last()).toHaveText(/4\s*Birch\s*1200\s*555-0102/)
  await expect(cells.getByRole('columnheader', { name: 'C (not used)' })).toBeVisible()
  await expect(bids).toContainText('1,200.00')
  await expect(dialog.getByRole('button', { name: 'Import 1 tender' })).toBeEnabled()

  await dialog.getByRole('combobox', { name: 'Column B is counted in' }).selectOption({ label: '× 1,000' })
  await expect(bids).toContainText('1,200,000.00')
  await app.screenshot('import-overrule')
  await app.expectAccessible()
  await dialog.getByRole('combobox', { name: 'Separator' }).selectOption({ label: 'Comma' })
  await expect(cells.getByRole('cell', { name: 'Birch;1200;555-0102' })).toBeVisible()
  await expect(dialog.getByRole('button', { name: /^Import/ })).toBeDisabled()
  await dialog.getByRole('button', { name: 'Change my answers' }).click()
  await expect(bids).toContainText('1,200.00')
  await fillIn(dialog, { 'Heading row': 3 })
  await expect(dialog.getByRole('combobox', { name: 'Column A (Acme) holds' })).toBeVisible()
})

test('reads only the sheets that the user ticks', async ({ app }) => {
  const workbook = utils.book_new()
  for (const id of ['K-1', 'K-2']) {
    const rows = [
      ['Tender', 'Bidder', 'Bid'],
      [id, 'Acme', 1100],
      [id, 'Birch', 1200],
    ]
    utils.book_append_sheet(workbook, utils.aoa_to_sheet(rows), `Job ${id}`)
  }
  const dialog = await choose(app, written(app, 'jobs.xlsx', write(workbook, { type: 'buffer' })))
  await expect(dialog.getByRole('button', { name: 'Import 2 tenders' })).toBeEnabled()
  await dialog.getByRole('checkbox', { name: 'Read this sheet' }).uncheck()
  await expect(dialog.getByRole('button', { name: 'Import 1 tender' })).toBeEnabled()
  await expect(dialog.getByRole('table', { name: 'Bids' })).toContainText('K-2')
})
