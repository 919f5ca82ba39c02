import { readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { read, utils } from '@e965/xlsx'
import { parse } from 'csv-parse/sync'
import { dollars, expectPdfText, pageCount, readSample, region, savedBy } from './support/advice'
import { expect, readCase, test } from './support/fixture'
import { press } from './support/forms'

const AWKWARD = '=1+2 <b>bold</b> "); ../x'

function awkward(portfolio) {
  portfolio.name = portfolio.tenders[0].name = AWKWARD
  return portfolio
}

test('the workbook, the CSV file and a chart read back, with names as text', async ({ app }) => {
  const portfolio = awkward(readSample('contractor'))
  await app.openPortfolio(portfolio, 'next-bid')
  await expect(region(app, 'Advice')).toContainText(AWKWARD)
  const [{ price, markup }] = (await app.call('solver.overview', { portfolio })).next

  const book = read(readFileSync(await savedBy(app, 'tenders.xlsx', () => app.clickMenu('export-xlsx'))))
  const rows = utils.sheet_to_json(book.Sheets.Tenders)
  expect(rows).toHaveLength(portfolio.tenders.length)
  expect(rows[0]).toMatchObject({ Tender: AWKWARD, Price: price, 'Markup on cost': markup })

  const csv = readFileSync(await savedBy(app, 'tenders.csv', () => app.clickMenu('export-csv')))
  const [row] = parse(csv, { bom: true, columns: true })
  expect(row).toMatchObject({ Tender: `'${AWKWARD}`, 'Bid date': portfolio.tenders[0].bidDate })
  expect(Number(row.Price)).toBeCloseTo(price, 2)

  const png = await savedBy(app, 'chart.png', () =>
    press(app.page, 'Save as PNG: Expected profit against markup'),
  )
  const picture = await app.electron.evaluate(({ nativeImage }, path) => {
    const image = nativeImage.createFromPath(path)
    const pixels = new Uint32Array(new Uint8Array(image.toBitmap()).buffer)
    return {
      ...image.getSize(),
      colours: new Set(pixels).size,
      solid: pixels.every((pixel) => pixel >>> 24 === 255),
    }
  }, png)
  expect(picture.width).toBeGreaterThan(800)
  expect(picture.colours).toBeGreaterThan(100)
  expect(picture.solid).toBe(true)

  const [{ defaultPath }] = await app.dialogsShown()
  expect(basename(defaultPath)).toMatch(/^Tenders - =1\+2 [^<>"/\\]+\.xlsx$/)
})

test('the review sheet is one page however much applies, and names stay text in it', async ({ app }) => {
  const portfolio = { ...awkward(readCase('crews')), riskTolerance: 4e6 }
  for (const item of [...portfolio.crews, ...portfolio.tenders])
    item.name = `${item.name} `.repeat(30).slice(0, 1000)
  Object.assign(portfolio.tenders[0], {
    ceiling: 9_900_000,
    budget: { mean: 9.5e6, sd: 5e5 },
    valueAtRisk: { confidence: 0.9, limit: 400_000, given: 'won' },
  })
  await app.openPortfolio(portfolio, 'next-bid')
  await expect(region(app, 'Advice')).toBeVisible()
  const pdf = await savedBy(app, 'bid.pdf', () => app.clickMenu('export-bid-pdf'))
  expect(pageCount(pdf)).toBe(1)
  expectPdfText(pdf, [AWKWARD, '$9,900,000', '90% of won jobs', 'cautious', 'saves $90,000', 'Approved by'])
  expect(await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().length)).toBe(1)
})

test('the plan of sixty tenders prints whole, and a cancelled report leaves no file', async ({ app }) => {
  const portfolio = awkward(readSample('season'))
  await app.openPortfolio(portfolio, 'plan')
  await app.willSave('cancelled.pdf')
  await press(app.page, 'Portfolio PDF')
  await press(region(app, 'Report in progress'), 'Cancel')
  await expect(region(app, 'Report in progress')).toBeHidden()

  const pdf = await savedBy(app, 'plan.pdf', () => press(app.page, 'Portfolio PDF'))
  const { expectedProfit } = await app.call('solver.overview', { portfolio })
  expect(pageCount(pdf)).toBeGreaterThan(2)
  expectPdfText(pdf, [
    dollars(expectedProfit),
    'of the best possible',
    ...portfolio.tenders.map(({ name }) => name),
  ])
  expect(readdirSync(app.folder).sort()).toEqual(['plan.pdf', 'user-data'])
})
