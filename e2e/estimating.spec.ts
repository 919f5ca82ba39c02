import { dollars, readSample, region } from './support/advice'
import { expect, readCase, test } from './support/fixture'
import { fillIn, goTo, press, savedPortfolio } from './support/forms'

const efforts = async (app) => (await savedPortfolio(app)).tenders.map(({ effort }) => effort)

test('estimating hours are shared out, applied to the advice, and cleared', async ({ app }) => {
  const original = readSample('contractor')
  await app.openPortfolio(original, 'estimating')
  const { page } = app
  const answer = region(app, 'Where to spend them')
  await press(page, 'Start from defaults')
  await expect(page.getByText('only defaults')).toBeVisible()
  await fillIn(page, { 'Careful estimate: hours': 10 })
  await expect(page.getByRole('alert')).toContainText('must take longer than a rough one')
  await fillIn(page, { 'Careful estimate: hours': 60, 'Budget of hours': 300 })

  const plan = await app.call('study.effort', { portfolio: await savedPortfolio(app) })
  await expect(answer).toContainText(`Gain over an even split${dollars(plan.value - plan.evenSplit.value)}`)
  await app.expectAccessible()
  await press(page, 'Apply to the plan')
  await expect(answer.getByText('Applied')).toBeVisible()
  expect(await efforts(app)).toEqual(plan.tenders.map(({ effort }) => effort))
  await goTo(page, 'Next bid')
  const words = {
    none: 'no estimate is made',
    rough: 'from a rough estimate',
    careful: 'from a careful estimate',
  }
  await expect(region(app, 'What this rests on')).toContainText(words[plan.tenders[0].effort])

  await goTo(page, 'Estimating')
  await press(page, 'Clear from the plan')
  expect((await efforts(app)).filter(Boolean)).toEqual([])
  await press(page, 'Stop planning hours')
  expect(await savedPortfolio(app)).toEqual(original)
})

test('a long search shows its progress, and can be cancelled and started again', async ({ app }) => {
  await app.openPortfolio(readCase('wide-300'), 'estimating')
  const answer = region(app, 'Where to spend them')
  await press(app.page, 'Start from defaults')
  await expect(answer.getByRole('progressbar')).toHaveAttribute('value', /\d/)
  await press(answer, 'Cancel')
  await expect(answer).toContainText('Cancelled')
  await expect(answer.getByRole('button', { name: 'Apply to the plan' })).toBeDisabled()
  await press(answer, 'Work it out')
  await expect(answer.getByRole('progressbar')).toBeVisible()
})
