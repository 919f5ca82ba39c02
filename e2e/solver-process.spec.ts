import { expect, readCase, test } from './support/fixture'
import { press } from './support/forms'
import { expectCapacity, expectPlanned, planStatus, setCapacity } from './support/sample'

/** As many overlapping tenders as a portfolio may hold, over several crews: far too long a solve to end by itself. */
function longSolve() {
  const wide = readCase('wide-300')
  const crews = Array.from({ length: 12 }, (_, at) => ({ ...wide.crews[0], id: `crew ${at}` }))
  const tenders = Array.from({ length: 1000 }, (_, at) => {
    const tender = wide.tenders[at % 300]
    const work = crews.flatMap(({ id }) => tender.work.map((span) => ({ ...span, crew: id })))
    return { ...tender, id: `T${at}`, bidDate: undefined, estimate: tender.estimate + at, work }
  })
  return { ...wide, crews, committed: [], tenders }
}

const solverPid = (app) =>
  app.electron.evaluate(({ app }) => app.getAppMetrics().find(({ name }) => name === 'Bidpath solver')?.pid)

/** Starts a call, and waits for its first progress. `window.ending` is then the promise of its reply. */
const startCall = (page, id, name, input) =>
  page.evaluate(
    ([id, name, input]) =>
      new Promise((started) => {
        window.bidpath.on('progress', ({ call }) => call === id && started(true))
        window.ending = window.bidpath.invoke(id, name, input)
        window.ending.then(() => started(false))
      }),
    [id, name, input],
  )

test('a season is planned, and planned again after the solver dies with a call waiting', async ({ app }) => {
  const season = readCase('season-60')
  await app.openPortfolio(season)
  await setCapacity(app.page, '9,876')
  await expectPlanned(app.page)
  await expect(planStatus(app.page)).toContainText(/within [\d.]+% of the best possible/i)
  const planned = await planStatus(app.page).innerText()

  expect(await startCall(app.page, -1, 'study.strategies', { portfolio: season, runs: 1_000_000 })).toBe(true)
  const first = await solverPid(app)
  process.kill(first, 'SIGKILL')
  expect(await app.page.evaluate(() => window.ending)).toMatchObject({
    failure: { kind: 'fault', message: expect.stringContaining('has been restarted') },
  })
  await expect.poll(async () => ![first, undefined].includes(await solverPid(app))).toBe(true)

  await app.loadingAnew(() => app.page.reload())
  await expectCapacity(app.page, '9,876')
  await expectPlanned(app.page)
  await expect(planStatus(app.page)).toHaveText(planned, { useInnerText: true })
})

test('a long solve shows progress, is cancelled, and tells of the solver’s death', async ({ app }) => {
  const { page } = app
  await app.openPortfolio(longSolve(), 'portfolios')
  const banner = page.getByRole('banner')
  await expect(banner.getByRole('progressbar')).toBeVisible()
  await press(banner, 'Cancel')
  await expect(banner).toContainText('cancelled')
  // The same thread answers this, so the long solve has really stopped.
  const pid = await solverPid(app)
  expect((await app.call('solver.overview', { portfolio: readCase('paper-equal') })).exact).toBe(true)
  expect(await solverPid(app)).toBe(pid)

  await press(banner, 'Plan again')
  await expect(banner.getByRole('progressbar')).toBeVisible()
  process.kill(pid, 'SIGKILL')
  await expect(banner).toContainText('The solver stopped unexpectedly')
})

test('a long study does not hold up the advice', async ({ app }) => {
  const { page } = app
  expect(await startCall(page, -1, 'study.lossLimits', { portfolio: longSolve() })).toBe(true)
  await setCapacity(page, '4,321')
  await expectPlanned(page)
  await page.evaluate(() => window.bidpath.cancel(-1))
  expect(await page.evaluate(() => window.ending)).toMatchObject({ failure: { kind: 'cancelled' } })
})

test('the solver’s refusal reaches the window with its field', async ({ app }) => {
  const portfolio = readCase('paper-equal')
  Object.assign(portfolio.tenders[3], { mustBid: true, valueAtRisk: { confidence: 0.99, limit: -100 } })
  await expect(app.call('solver.overview', { portfolio })).rejects.toMatchObject({
    kind: 'input',
    problems: [{ path: expect.arrayContaining(['tenders', 3]) }],
  })
})
