import { expect, readCase, test } from './support/fixture'
import { cell, field, fillIn, goTo, press } from './support/forms'
import { capacityField, expectCapacity } from './support/sample'

async function expectQuitToAsk(app) {
  await app.willAnswer('Go back')
  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close())
  await app.expectMessage('not saved')
}

async function typeUnreadableHours(app) {
  await app.openPortfolio({ ...readCase('contractor-12'), name: 'Spring' }, 'pipeline')
  await cell(app.page, 0, 5).click()
  await app.page.keyboard.type('lots\n')
}

test('a red cell is counted on every screen, and quitting asks about it from another portfolio', async ({
  app,
}) => {
  await typeUnreadableHours(app)
  const { page } = app
  await goTo(page, 'Next bid')
  await app.expectAccessible()
  await press(page, '1 cell left out')
  await expect(cell(page, 0, 5)).toHaveText('lots')

  await goTo(page, 'Portfolios')
  await press(page, "Sample: a road contractor's year")
  await expect(page.getByText('1 cell left out')).toBeHidden()
  await expectQuitToAsk(app)
  await expect(page.getByText('are not saved: Spring.')).toBeVisible()
})

test('a red cell that was mended in the form no longer holds up a quit', async ({ app }) => {
  await typeUnreadableHours(app)
  await expect(app.page.getByText('1 cell left out')).toBeVisible()
  await cell(app.page, 0, 0).click()
  await press(app.page, 'Open tender')
  await fillIn(app.page.getByRole('dialog'), { 'Total hours': 1234 })
  await app.restart()
  await expect(cell(app.page, 0, 5)).toHaveText('1,234')
})

test('a refused field holds up a quit, and is reported when its screen is left', async ({ app }) => {
  await (await capacityField(app.page)).fill('lots')
  await expectQuitToAsk(app)
  await app.clickMenu('go:log')
  await expect(app.page.getByText(/^Man-hours a month was not changed\..*lots/)).toBeVisible()
})

test('a half-filled form holds up a quit', async ({ app }) => {
  await goTo(app.page, 'Pipeline')
  await press(app.page, 'Add tender')
  await app.page.keyboard.type('Bridge')
  await expectQuitToAsk(app)
  await expect(field(app.page, 'Name')).toHaveValue('Bridge')
})

/** Electron emits this only on Windows, so the test does. Answers with whether Windows was asked to wait. */
const announceShutdown = (app) =>
  app.electron.evaluate(({ BrowserWindow }) => {
    const event = { reasons: ['shutdown'], waits: false, preventDefault: () => (event.waits = true) }
    BrowserWindow.getAllWindows()[0].emit('query-session-end', event)
    return event.waits
  })

test('when Windows announces a shutdown, the field being typed is saved and the app ends', async ({
  app,
}) => {
  await (await capacityField(app.page)).fill('4,321')
  expect(await announceShutdown(app)).toBe(true)
  await app.exited
  await app.launch()
  await expectCapacity(app.page, '4,321')
})

test('at a shutdown, a field that cannot be saved is asked about once', async ({ app }) => {
  await (await capacityField(app.page)).fill('lots')
  await announceShutdown(app)
  await app.expectMessage('not saved')
  await announceShutdown(app)
  // A round trip through the page, after which a second question would have come.
  await app.call('portfolios.list')
  expect(await app.dialogsShown()).toHaveLength(1)
  await app.willAnswer('Quit anyway')
  await app.exited
})
