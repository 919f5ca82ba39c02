// From published results to a firm's own chance of winning, and its advice.
import { readFileSync } from 'node:fs'
import { sum } from 'd3-array'
import { dollars, readSample, region, rowOf } from './support/advice'
import { expect, readCase, test } from './support/fixture'
import {
  cell,
  field,
  fillIn,
  goTo,
  openTender,
  pasteRows,
  press,
  savedPortfolio,
  tenderGrid,
} from './support/forms'
import {
  madeUpTenders,
  MARKUP,
  nextAdvice,
  openWithHistory,
  publishedResults,
  sayWhoWeAre,
  US,
  useForAllTenders,
} from './support/own-curve'
import { importResults, openTab, row, writeRows } from './support/rivals'

test('once we are known, the rivals that we meet come first, and each opens to our record against it', async ({
  app,
}) => {
  await openWithHistory(app)
  const { page } = app
  const first = region(app, 'Each rival').getByRole('rowheader').first()
  await expect(first).toHaveText('Span Structures')
  await press(row(page, US), 'This is us')
  await expect(first).toHaveText('Quill Paving')
  await expect(field(page, MARKUP)).toBeFocused()
  await app.screenshot('own-markup')
  await app.expectAccessible()
  await openTab(page, 'Chance of winning')
  await expect(field(page, MARKUP)).toBeVisible()
  await expect(page.getByRole('button', { name: /^Use for all/ })).toBeDisabled()
  await fillIn(page, { [MARKUP]: '10%' })
  await expect(page.getByRole('button', { name: /^Use for all/ })).toBeEnabled()
  await app.screenshot('own-chance')

  await openTab(page, 'Rivals')
  await page.getByRole('button', { name: 'Quill Paving', exact: true }).press('Enter')
  const dialog = page.getByRole('dialog', { name: 'Us against Quill Paving' })
  const met = madeUpTenders().filter(({ ours }) => ours)
  const lower = met.filter(({ ours, bids }) => ours < bids[0][1])
  await expect(dialog).toContainText(`${met.length} tenders`)
  await expect(dialog).toContainText(`${lower.length} times`)
  await expect(dialog.getByRole('row').nth(1)).toContainText(dollars(met.at(-1).bids[0][1]))
  await expect(dialog.getByRole('img', { name: /^Their price against ours/ })).toBeVisible()
  await app.screenshot('own-head-to-head')
  await app.expectAccessible()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('button', { name: 'Quill Paving', exact: true })).toBeFocused()
})

test('what is known of a tender moves its curve, and one action shows which advice changed', async ({
  app,
}) => {
  await openWithHistory(app)
  const { page } = app
  await sayWhoWeAre(app, US)
  let form = await openTender(page, 0)
  await form.getByRole('combobox', { name: 'Client' }).fill('City')
  await form.getByRole('combobox', { name: 'Type of work' }).fill('Paving')
  await press(form, 'Done')
  await goTo(page, 'Rivals')
  await useForAllTenders(page)
  const forCity = await nextAdvice(app)
  const { estimate, bidDate } = forCity.tender
  expect(forCity.tender.rivals.source).toMatchObject({ client: 'City', date: bidDate, ownTenders: 240 })

  form = await openTender(page, 0)
  await expect(form.getByText('has details that this does not')).toBeHidden()
  await form.getByRole('combobox', { name: 'Client' }).fill('County')
  await fillIn(form, { 'Owner’s estimate': Math.round(estimate * 1.12) })
  await expect(form.getByText('has details that this does not')).toBeVisible()
  await app.screenshot('own-tender-form')
  await app.expectAccessible()
  await press(form, 'Done')
  await goTo(page, 'Next bid')
  await expect(page.getByText('1 tender has new details')).toBeVisible()
  await press(page, 'Refresh from the history')
  const changes = page.getByRole('dialog', { name: 'Which advice changed' })
  await expect(changes).toContainText(/The advice changed on \d+ of 12 open tenders/)
  const forCounty = await nextAdvice(app)
  expect(forCounty.tender.rivals.source.client).toBe('County')
  await expect(row(page, forCity.tender.name)).toContainText(dollars(forCounty.price))
  await app.screenshot('own-advice-changed')
  await app.expectAccessible()
  await press(changes, 'Done')

  const moves = region(app, 'What moved the chance of winning')
  await expect(moves).toContainText(`${forCounty.tender.rivals.source.likeTenders} tenders like this one`)
  const client = rowOf(app, 'The price with even odds', 'The client: County')
  await expect(client).toContainText(/\+\$\d+,\d{3}/)
  const evenOdds = Number((await moves.getByRole('cell').last().innerText()).replace(/\D/g, ''))
  // The truth: the lowest of one to three rivals who ask 22% over cost, give or take 4%.
  expect(evenOdds / estimate).toBeGreaterThan(1.17)
  expect(evenOdds / estimate).toBeLessThan(1.23)
  const quote = { portfolio: await savedPortfolio(app), tender: forCounty.tender.id, price: evenOdds }
  expect((await app.call('solver.quote', quote)).winChance).toBeCloseTo(0.5, 1)
  await expect(page.getByRole('note', { name: 'Unusual estimate' })).toBeHidden()
  await moves.scrollIntoViewIfNeeded()
  await app.screenshot('own-moves')
  await app.expectAccessible()

  await press(page, 'Record result')
  await page.getByRole('radio', { name: 'Lost' }).check()
  await fillIn(page, { 'Your price': Math.round(estimate * 1.2) })
  await press(page, 'Save result')
  await expect(page.getByText('The bid history has changed since 11 tenders')).toBeVisible()
  await press(page, 'Refresh from the history')
  await expect(changes.getByRole('status')).toContainText(/advice changed/)
  await press(changes, 'Undo')
  await expect(page.getByText('The bid history has changed since 11 tenders')).toBeVisible()
})

test('an estimate far under the owner’s is questioned before the bid, and planned as too low', async ({
  app,
}) => {
  await openWithHistory(app)
  const { page } = app
  await sayWhoWeAre(app, US)
  const [{ estimate }] = readSample('contractor').tenders
  const form = await openTender(page, 0)
  await fillIn(form, { 'Owner’s estimate': Math.round(estimate / 0.78) })
  const warning = page.getByRole('note', { name: 'Unusual estimate' })
  const words = /22% under the owner’s; you are usually [3-6]% to 1[5-8]% under\. Check for a missed item\./
  await expect(warning).toHaveText(words)
  await expect(form).toContainText('allows for the owner’s estimate only once')
  await press(form, 'Take rivals from the history…')
  await press(page, 'Use this curve')
  await press(form, 'Done')

  await goTo(page, 'Next bid')
  await expect(warning).toHaveText(words)
  await expect(region(app, 'What moved the chance of winning')).toContainText(/true cost is probably .* more/)
  await app.screenshot('own-warning')
  await app.expectAccessible()
  await press(page, 'Record bid')
  await expect(page.getByRole('dialog').getByRole('note')).toHaveText(words)
  await app.screenshot('own-warning-bid')
  await press(page, 'Cancel')

  await fillIn(await openTender(page, 0), { Estimate: Math.round(estimate * 1.14) })
  await expect(warning).toBeHidden()
  await press(page, 'Refresh this tender')
  await expect(page.getByText('has details that this does not')).toBeHidden()
})

test('plan holders are pasted, matched to rivals, and given chances that can be changed', async ({ app }) => {
  await openWithHistory(app)
  const { page } = app
  await sayWhoWeAre(app, US)
  const form = await openTender(page, 0)
  await form.getByRole('combobox', { name: 'Type of work' }).fill('Paving')
  await press(form, 'Plan holders…')
  const dialog = page.getByRole('dialog', { name: /^Plan holders of/ })
  const list = dialog.getByRole('textbox', { name: /^Paste the list/ })
  await list.fill('Quill Paving\t12 Mill Road\nArdent Roads\t3 Quay Street')
  await press(dialog, 'Save')
  await expect(dialog.getByRole('alert')).toContainText('Paste only the column')
  await list.fill('QUILL PAVING, INC.\nHarrow Civil Ltd\nMoss Brothers\nArdent\nNovel Asphalt\nQuill Paving')
  await expect(row(page, 'QUILL PAVING, INC.').first()).toContainText('Quill Paving, 240 bids')
  await expect(row(page, 'Harrow Civil Ltd')).toContainText('This is us')
  await expect(row(page, 'Novel Asphalt')).toContainText('No bids yet')
  await expect(row(page, 'Quill Paving').last()).toContainText('counts once')
  const chanceOf = (name) => field(dialog, `Chance that ${name} bids`)
  const learnt = async (name) => parseFloat(await chanceOf(name).getAttribute('placeholder'))
  expect(await learnt('QUILL PAVING, INC.')).toBeGreaterThan((await learnt('Moss Brothers')) + 20)
  await app.screenshot('own-plan-holders')
  await app.expectAccessible()
  await press(dialog, 'Is it Ardent Roads?')
  await expect(row(page, 'Ardent Roads')).toContainText(/\d+ bids/)
  await fillIn(dialog, { 'Chance that Novel Asphalt bids': '0%' })
  await press(dialog, 'Save')
  await press(form, 'Take rivals from the history…')
  await expect(page.getByRole('button', { name: 'Use this curve' })).toBeEnabled()
  await app.screenshot('own-curve-dialog')
  await press(page, 'Use this curve')
  const [before] = (await savedPortfolio(app)).tenders
  expect(before.rivals.source).toMatchObject({
    planHolders: before.planHolders,
    bidChances: [{ name: 'Novel Asphalt', chance: 0 }],
  })

  await press(form, 'Plan holders…')
  await expect(chanceOf('Novel Asphalt')).toHaveValue('0%')
  for (const name of ['Novel Asphalt', 'Moss Brothers', 'Ardent Roads'])
    await fillIn(dialog, { [`Chance that ${name} bids`]: '100%' })
  await press(dialog, 'Save')
  await press(form, 'Refresh this tender')
  await expect(form.getByText('has details that this does not')).toBeHidden()
  const [after] = (await savedPortfolio(app)).tenders
  const evenOdds = ({ rivals: { source } }) => source.baseRatio + sum(source.moves, ({ shift }) => shift)
  expect(evenOdds(after)).toBeLessThan(evenOdds(before))
})

test('what is pasted in the grid reaches the curve', async ({ app }) => {
  await openWithHistory(app)
  const { page } = app
  await sayWhoWeAre(app, US)
  await useForAllTenders(page)
  await goTo(page, 'Firm')
  await page.getByRole('checkbox', { name: 'Show advanced settings' }).check()
  await goTo(page, 'Pipeline')
  await expect(tenderGrid(page)).toBeVisible()
  const titles = await tenderGrid(page).getByRole('columnheader').allInnerTexts()
  const first = titles.findIndex((title) => title.startsWith('Tender'))
  await cell(page, 0, titles.findIndex((title) => title.startsWith('Client')) - first).click()
  await pasteRows(app, [['City', 'Paving', '1.4m', 'North', 'Quill Paving, Inc.; Moss Brothers']])
  await expect(page.getByText('1 tender has new details')).toBeVisible()
  await app.screenshot('own-grid')
  await press(page, 'Refresh from the history')
  await press(page.getByRole('dialog', { name: 'Which advice changed' }), 'Done')
  expect((await savedPortfolio(app)).tenders[0].rivals.source).toMatchObject({
    client: 'City',
    workType: 'Paving',
    ownerEstimate: 1_400_000,
    region: 'North',
    planHolders: ['Quill Paving, Inc.', 'Moss Brothers'],
  })
})

test('a result recorded with the winning price alone becomes one with its published twin', async ({
  app,
}) => {
  const portfolio = readSample('contractor')
  const [{ bidDate }] = portfolio.tenders
  await app.openPortfolio(portfolio, 'next-bid')
  const { page } = app
  await press(page, 'Record result')
  await page.getByRole('radio', { name: 'Lost' }).check()
  await fillIn(page, { 'Your price': '1,400,000', 'Price of rival 1': '1,352,118' })
  await expect(page.getByRole('checkbox', { name: 'These are all the rivals who bid' })).not.toBeChecked()
  await app.screenshot('own-result')
  await press(page, 'Save result')
  const recorded = async () =>
    (await app.call('history.results', { filter: {}, search: '', page: 0, flaggedOnly: false })).rows
  await expect.poll(recorded).toMatchObject([{ fared: 'lost', field: 'partial' }])

  const bids = [
    ['Quill Paving', 1_352_118],
    ['Our Firm Inc', 1_400_000.4],
    ['Moss Brothers', 1_466_300],
  ]
  const rows = [['Tender', 'Date', 'Bidder', 'Bid'], ...bids.map((bid) => ['C-77', bidDate, ...bid])]
  await importResults(app, writeRows(app, 'published.csv', rows))
  await expect(page.getByText(/^1 tender, 3 bids/)).toBeVisible()
  await expect(region(app, 'Our record')).toContainText('0 won of 1 bid')
  const rivals = region(app, 'Each rival').getByRole('rowheader')
  await expect(rivals).toHaveCount(2)
  await expect(rivals.filter({ hasText: 'Our Firm' })).toHaveCount(0)
  await app.screenshot('own-twin')
})

test('a curve stored by version 1.0 plans as it did, until it is refreshed', async ({ app }) => {
  const old = JSON.parse(readFileSync('test/fixtures/version-1/portfolio.json', 'utf8'))
  const { rivals } = old.tenders.find((tender) => tender.rivals.kind === 'curve')
  const portfolio = readCase('contractor-12')
  for (const tender of portfolio.tenders) tender.rivals = rivals
  await app.openPortfolio(portfolio, 'rivals')
  const { page } = app
  await importResults(app, publishedResults(app))
  await sayWhoWeAre(app, US)
  await goTo(page, 'Next bid')
  await expect(page.getByText('The bid history has changed since 12 tenders')).toBeVisible()
  await expect(region(app, 'What moved the chance of winning')).toContainText('learnt from 40 past tenders')
  const advice = await nextAdvice(app)
  expect(advice.tender.rivals).toEqual(rivals)
  // What version 1.0 gave for this portfolio.
  expect(advice.markup).toBeCloseTo(0.28857, 4)
  expect(advice.winChance).toBeCloseTo(0.08338, 4)
  await expect(region(app, 'Advice')).toContainText(dollars(advice.price))
  await app.screenshot('own-old-curve')
})
