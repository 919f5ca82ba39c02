// From published results to a firm's own chance of winning, its advice, and the replay of its past.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { read, utils } from '@e965/xlsx'
import { range, sum } from 'd3-array'
import { randomLcg, randomNormal } from 'd3-random'
import { hasPublicData, NO_PUBLIC_DATA } from '../test/history/public-data'
import { dollars, readSample, region, rowOf, savedBy } from './support/advice'
import { expect, test } from './support/fixture'
import { field, fillIn, goTo, openTender, press, savedPortfolio } from './support/forms'
import { importResults, openTab, row, writeRows } from './support/rivals'

const MARKUP = 'What markup do you usually bid?'
const US = 'Harrow Civil'
const SLOW = { timeout: 150_000 }

/**
 * We bid 10% over our estimate on every paving job, and on no bridge. Rivals ask 22% over cost from the county and
 * 8% from the city, so our one markup is too low for the first. The owner's estimate is about 12% over cost.
 */
function madeUpTenders() {
  const chance = randomLcg(0.61)
  const normal = randomNormal.source(chance)()
  const around = (amount, spread) => Math.round(amount * Math.exp(spread * normal()))
  const turnout = {
    Paving: { 'Quill Paving': 1, 'Ardent Roads': 0.5, 'Moss Brothers': 0.15 },
    Bridges: { 'Span Structures': 1, 'Pier Works': 0.8, 'Ardent Roads': 0.3 },
  }
  return range(600).map((at) => {
    const [type, client] = [at % 5 < 2 ? 'Paving' : 'Bridges', chance() < 0.5 ? 'County' : 'City']
    const cost = around(1_500_000, 0.5)
    const ourEstimate = around(cost, 0.03)
    const bids = Object.entries(turnout[type])
      .filter(([, share]) => chance() < share)
      .map(([bidder]) => [bidder, around(cost * (client === 'County' ? 1.22 : 1.08), 0.04)])
    const ours = type === 'Paving' ? Math.round(ourEstimate * 1.1) : undefined
    const date = new Date(Date.UTC(2021, 0, 5 + 3 * at)).toISOString().slice(0, 10)
    return {
      id: `T-${1000 + at}`,
      date,
      type,
      client,
      owners: around(cost * 1.12, 0.04),
      ourEstimate,
      ours,
      bids,
    }
  })
}

const publishedResults = (app) =>
  writeRows(app, 'published.csv', [
    ['Tender', 'Date', 'Client', 'Type of work', 'Bidder', 'Bid', 'Engineer’s estimate'],
    ...madeUpTenders().flatMap(({ id, date, client, type, owners, ours, bids }) =>
      [...bids, ...(ours ? [[US, ours]] : [])].map((bid) => [id, date, client, type, ...bid, owners]),
    ),
  ])

async function sayWhoWeAre(app, name) {
  const { page } = app
  await expect(field(page, MARKUP)).toBeHidden()
  await press(row(page, name).first(), 'This is us')
  await expect(field(page, MARKUP)).toBeFocused(SLOW)
  await page.keyboard.type('10%')
  await page.keyboard.press('Enter')
  await expect(region(app, 'Our record')).toContainText('10.0% over your estimate', SLOW)
}

async function useForAllTenders(page) {
  await openTab(page, 'Chance of winning')
  await page.getByRole('button', { name: /^Use for all open tenders/ }).click(SLOW)
  await expect(page.getByText(/^Updated \d+ tenders\./)).toBeVisible(SLOW)
}

async function nextAdvice(app) {
  const portfolio = await savedPortfolio(app)
  const [advice] = (await app.call('solver.overview', { portfolio })).next
  return { ...advice, tender: portfolio.tenders.find(({ id }) => id === advice.tender) }
}

const openWithHistory = async (app) => {
  await app.openPortfolio(readSample('contractor'), 'rivals')
  await importResults(app, publishedResults(app))
}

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
  await expect(form.getByText('details have changed')).toBeHidden()
  await form.getByRole('combobox', { name: 'Client' }).fill('County')
  await fillIn(form, { 'Owner’s estimate': Math.round(estimate * 1.12) })
  await expect(form.getByText('details have changed')).toBeVisible()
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
  const words =
    /22% under the owner’s; you are usually between 1[5-8]% under and [3-6]% under\. Check for a missed item\./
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
  await expect(page.getByText('details have changed')).toBeHidden()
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
  await expect(form.getByText('details have changed')).toBeHidden()
  const [after] = (await savedPortfolio(app)).tenders
  const evenOdds = ({ rivals: { source } }) => source.baseRatio + sum(source.moves, ({ shift }) => shift)
  expect(evenOdds(after)).toBeLessThan(evenOdds(before))
})

test('the replay finds where one markup for all was too low, and exports what it shows', async ({ app }) => {
  const { page } = app
  await importResults(app, publishedResults(app))
  await openTab(page, 'Replay')
  await expect(page.getByRole('heading', { name: 'Too few bids of yours to replay' })).toBeVisible()
  await press(page, 'Find our firm')
  await press(row(page, US), 'This is us')
  await openTab(page, 'Replay')
  await fillIn(page, { [MARKUP]: '10%' })

  const verdict = region(app, 'Your profit and the advice’s')
  await expect(verdict).toContainText('The advice would have earned more', SLOW)
  await expect(verdict).toContainText('Crews are left out')
  await expect(verdict).toContainText('assumed markup of 10.0%')
  await expect(region(app, 'Did the chances come true?')).toContainText(/expected \d+ wins in 220 bids/)
  await app.screenshot('own-replay')
  await app.expectAccessible()
  await press(page.getByRole('group', { name: 'Group the bids by' }), 'Client 1')
  await expect(row(page, 'County')).toContainText('You bid too low')
  await expect(row(page, 'City')).toContainText('No clear difference')
  const assumed = region(app, 'How much rests on the assumed markup')
  await expect(assumed.getByRole('rowheader')).toHaveCount(3)
  await assumed.scrollIntoViewIfNeeded()
  await app.screenshot('own-replay-lower')
  await region(app, 'Each bid').getByRole('row').nth(14).scrollIntoViewIfNeeded()
  await app.screenshot('own-replay-bids')

  const book = read(readFileSync(await savedBy(app, 'replay.xlsx', () => press(page, 'Export to Excel…'))))
  const replayed = madeUpTenders()
    .filter(({ ours }) => ours)
    .slice(20)
  expect(utils.sheet_to_json(book.Sheets.Bids).map(({ Id }) => Id)).toEqual(replayed.map(({ id }) => id))
  const won = replayed.filter(({ ours, bids }) => bids.every(([, price]) => ours < price))
  const [summary] = utils.sheet_to_json(book.Sheets.Summary)
  expect(summary['Our profit']).toBeCloseTo(
    sum(won, ({ ours }) => ours - ours / 1.1),
    0,
  )
  const csv = await savedBy(app, 'replay.csv', () => press(page, 'CSV…'))
  expect(readFileSync(csv, 'utf8').trim().split('\n')).toHaveLength(1 + replayed.length)
})

test('a log of won and lost needs no markup, and its replay says what it cannot tell', async ({ app }) => {
  const { page } = app
  const log = madeUpTenders().flatMap(({ id, date, ourEstimate, ours, bids }) =>
    ours ? [[id, date, ourEstimate, ours, bids.every(([, price]) => ours < price) ? 'Won' : 'Lost']] : [],
  )
  await importResults(
    app,
    writeRows(app, 'log.csv', [['Job', 'Bid date', 'Our estimate', 'Our bid', 'Result'], ...log]),
  )
  await expect(region(app, 'Our record')).toContainText('of 240 bids')
  await expect(field(page, MARKUP)).toBeHidden()
  await openTab(page, 'Chance of winning')
  await fillIn(page, { 'Number of rivals': 6 })
  await expect(page.getByText('cannot tell what the number of rivals changes')).toBeVisible()
  await app.screenshot('own-count-ignored')
  await openTab(page, 'Replay')
  await expect(page.getByRole('heading', { name: 'The record cannot tell' })).toBeVisible(SLOW)
  await app.screenshot('own-replay-unknown')
})

test('a public file leads to a firm’s advice, and to a replay that can be cancelled', async ({ app }) => {
  test.skip(!hasPublicData, NO_PUBLIC_DATA)
  test.setTimeout(600_000)
  await app.openPortfolio(readSample('contractor'), 'rivals')
  const { page } = app
  await importResults(app, resolve('../shared/bid-data/michigan.csv'))
  const rivals = region(app, 'Each rival').getByRole('rowheader')
  await expect(rivals.first()).toBeVisible(SLOW)
  await sayWhoWeAre(app, await rivals.first().innerText())
  await app.screenshot('public-rivals')
  await rivals.first().getByRole('button').click()
  await expect(page.getByRole('img', { name: /^Their price against ours/ })).toBeVisible()
  await app.screenshot('public-head-to-head')
  await press(page, 'Done')

  await useForAllTenders(page)
  await app.screenshot('public-chance')
  const advice = await nextAdvice(app)
  const { tenders, ownTenders, usualMarkup } = advice.tender.rivals.source
  expect(usualMarkup).toBe(0.1)
  expect(ownTenders).toBeGreaterThan(500)
  expect(ownTenders).toBeLessThan(tenders / 2)
  await goTo(page, 'Next bid')
  await expect(region(app, 'Advice')).toContainText(dollars(advice.price))
  await app.screenshot('public-advice')
  const moves = region(app, 'What moved the chance of winning')
  await expect(moves).toContainText('Your own record')
  await moves.scrollIntoViewIfNeeded()
  await app.screenshot('public-moves')

  await goTo(page, 'Rivals')
  await openTab(page, 'Replay')
  await expect(page.getByRole('progressbar', { name: 'Replaying your bids' })).toBeVisible(SLOW)
  await press(page, 'Cancel')
  await press(page, 'Work it out')
  await expect(region(app, 'Your profit and the advice’s')).toContainText('Crews are left out', SLOW)
  await expect(page.getByRole('img', { name: /^Profit over time/ })).toBeVisible()
  await app.screenshot('public-replay')
  await region(app, 'How much rests on the assumed markup').scrollIntoViewIfNeeded()
  await app.screenshot('public-replay-lower')
})
