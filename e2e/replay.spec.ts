import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { read, utils } from '@e965/xlsx'
import { sum } from 'd3-array'
import { hasPublicData, NO_PUBLIC_DATA } from '../test/history/public-data'
import { dollars, readSample, region, savedBy } from './support/advice'
import { expect, test } from './support/fixture'
import { field, fillIn, goTo, press } from './support/forms'
import {
  madeUpTenders,
  MARKUP,
  nextAdvice,
  publishedResults,
  sayWhoWeAre,
  SLOW,
  US,
  useForAllTenders,
} from './support/own-curve'
import { importResults, openTab, row, writeRows } from './support/rivals'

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
  await expect(page.getByText('No clear difference')).toHaveCount(0)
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
