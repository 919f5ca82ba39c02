import { dollars, percent, readSample, region, rowOf } from './support/advice'
import { expect, readCase, test } from './support/fixture'
import { field, goTo, press, savedPortfolio } from './support/forms'

const BUILD_UP = 'How the markup builds up'

test('the next bid is explained, and its answer needs no scrolling', async ({ app }) => {
  const portfolio = readSample('contractor')
  const tender = portfolio.tenders[0].id
  await app.openPortfolio(portfolio, 'next-bid')
  const { page } = app
  await page.setViewportSize({ width: 1280, height: 720 })
  const { advice, breakEvenPrice, nearlyAsGood } = await app.call('solver.explain', { portfolio, tender })

  for (const text of [
    dollars(advice.price),
    percent(advice.markup),
    percent(advice.margin),
    percent(advice.winChance),
    advice.sentence,
  ]) {
    await expect(region(app, 'Advice')).toContainText(text)
  }
  await expect(region(app, 'Advice')).toContainText(
    `${percent(advice.lossChanceIfWon)}Loss limit: lose at most`,
  )
  await expect(page.getByRole('table', { name: BUILD_UP }).getByRole('rowheader')).toHaveText([
    'Competition alone',
    'Estimate error',
    'Crews and later work',
    'Loss limit',
  ])
  await expect(rowOf(app, BUILD_UP, 'Loss limit')).toContainText(dollars(advice.price))
  await expect(rowOf(app, 'Room to move', 'Break-even')).toContainText(dollars(breakEvenPrice))
  await expect(rowOf(app, 'Room to move', 'Within 5%')).toContainText(percent(nearlyAsGood.within5[1]))
  for (const name of ['Advice', 'Why this price', 'Other prices'])
    await expect(region(app, name)).toBeInViewport({ ratio: 1 })

  const answer = page.getByRole('status', { name: 'At your price' })
  const quote = await app.call('solver.quote', { portfolio, tender, price: 1_350_000 })
  await field(page, 'Your own price').pressSequentially('1350000')
  await expect(answer).toContainText(
    `Wins ${percent(quote.winChance)} of the time and gives up ${dollars(quote.givesUp)}`,
  )
  await field(page, 'or markup').fill('1%')
  await expect(answer).toContainText('Breaks your loss limit')

  await region(app, 'Which input matters most').scrollIntoViewIfNeeded()
  await expect(page.getByRole('img', { name: /^Which input matters most.*Crew capacity/ })).toBeVisible()
  await expect(page.getByRole('img', { name: /^What this job could make/ })).toBeVisible()
  await app.expectAccessible()
})

test('a markup at its maximum gets no sharp price, and "do not bid" its reason', async ({ app }) => {
  const { page } = app
  const busy = readCase('paper-equal')
  busy.tenders[0].outcome = { result: 'won' }
  await app.openPortfolio(busy, 'next-bid')
  await expect(region(app, 'Advice')).toContainText('AdviceBid high, in case few turn up')
  await expect(rowOf(app, BUILD_UP, 'Crews')).toContainText('your highest')
  await expect(page.getByRole('main')).not.toContainText('$1.500')
  await press(page, 'Record bid')
  await expect(field(page, 'Price submitted')).toHaveValue('')
  await press(page, 'Save bid')
  await expect(field(page, 'Price submitted')).toHaveAttribute('aria-invalid', 'true')
  await press(page, 'Cancel')

  const strict = readSample('contractor')
  strict.tenders[0].valueAtRisk.limit = -strict.tenders[0].estimate
  await app.openPortfolio(strict, 'next-bid')
  await expect(region(app, 'Advice')).toContainText('Do not bid: keeping your loss limit')
  await press(page, 'Record result')
  await press(page, 'Save result')
  await expect(region(app, 'Advice')).toContainText(strict.tenders[1].name)
  expect((await savedPortfolio(app)).tenders[0].outcome.result).toBe('not-bid')
  await goTo(page, 'Log')
  await expect(rowOf(app, 'Advice, bids and results', strict.tenders[0].name)).toContainText(
    /Do not bid.*Not bid/,
  )
})

test('the owner, synergies, caution, effort and warnings show in the explanation', async ({ app }) => {
  const portfolio = {
    ...readCase('crews'),
    riskTolerance: 4e6,
    estimating: readSample('estimating').estimating,
  }
  portfolio.calendar.closed = 2
  Object.assign(portfolio.tenders[0], {
    ceiling: 9_500_000,
    budget: { mean: 9e6, sd: 5e5 },
    effort: 'careful',
  })
  await app.openPortfolio(portfolio, 'next-bid')
  await expect(app.page.getByRole('table', { name: BUILD_UP }).getByRole('rowheader')).toContainText([
    'Owner’s ceiling or budget',
    'Synergies',
    'Attitude to risk',
  ])
  for (const text of [
    '$9,500,000',
    'about $9,000,000',
    'from a careful estimate',
    'saves $90,000',
    'cautious',
  ]) {
    await expect(region(app, 'What this rests on')).toContainText(text)
  }
  await expect(app.page.getByRole('note', { name: 'Warnings' })).toContainText('periods that are over')
})

test('twenty bids of one day fit one screen, and each can be explained and recorded', async ({ app }) => {
  const portfolio = readCase('dense-24')
  for (const tender of portfolio.tenders.slice(0, 20)) tender.bidDate = '2027-01-12'
  await app.openPortfolio(portfolio, 'next-bid')
  const { page } = app
  await page.setViewportSize({ width: 1280, height: 720 })
  const day = region(app, 'Same-day bids')
  const { next, dayOverloadChance } = await app.call('solver.overview', { portfolio })

  await expect(day.getByRole('rowheader')).toHaveCount(20)
  await expect(day).toBeInViewport({ ratio: 1 })
  await expect(day).toContainText(`more than the crews can carry: ${percent(dayOverloadChance, 0)}`)
  const last = next.findLast(({ reason }) => reason === 'best')
  const { name } = portfolio.tenders.find(({ id }) => id === last.tender)
  await expect(rowOf(app, 'The day’s bids', name)).toContainText(dollars(last.price))
  await press(day, name)
  await expect(region(app, 'Advice')).toContainText(dollars(last.price))
  await expect(region(app, 'Advice')).toBeInViewport()
  await app.expectAccessible()

  await press(day, `Record bid for ${name}`)
  await press(page, 'Save bid')
  await expect(day.getByRole('rowheader')).toHaveCount(19)
  await expect(region(app, 'Awaiting results')).toContainText(name)
})

test('input that cannot be planned gets its cause and a retry, and no advice', async ({ app }) => {
  const portfolio = readCase('contractor-12')
  Object.assign(portfolio.tenders[2], { mustBid: true, valueAtRisk: { confidence: 0.95, limit: -1e9 } })
  await app.openPortfolio(portfolio, 'next-bid')
  const failure = app.page.getByRole('main').getByRole('alert')
  await expect(failure).toContainText('Tender 3')
  await expect(failure.getByRole('button', { name: 'Try again' })).toBeVisible()
  await expect(region(app, 'Advice')).toBeHidden()
  await app.expectAccessible()
})
