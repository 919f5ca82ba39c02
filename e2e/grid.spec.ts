import { existsSync, readFileSync } from 'node:fs'
import { expect, readCase, test } from './support/fixture'
import { cell, pasteRows, press, savedPortfolio, tenderGrid } from './support/forms'

const empty = { ...readCase('contractor-12'), tenders: [] }
const names = async (app) => (await savedPortfolio(app)).tenders.map(({ name }) => name)

async function keys(page, ...list) {
  for (const key of list) await page.keyboard.press(key)
}

test('a paste into an empty grid adds tenders in date order, and undoes as one step', async ({ app }) => {
  await app.openPortfolio(empty, 'pipeline')
  const { page } = app
  await expect(tenderGrid(page)).toBeVisible()
  await pasteRows(app, [
    ['Ring road', '2/9/2027', '$1,250,000', 'Apr-27', 'Jun-27', '3,000', '4%'],
    ['Depot', '2027-01-12', '850k', '', '', '', 'tight'],
    ['Bridge', '', 'TBC'],
  ])
  await expect(cell(page, 1, 2)).toHaveText('1,250,000')
  expect((await savedPortfolio(app)).tenders).toMatchObject([
    { name: 'Depot', estimate: 850_000, estimateError: { sd: 0.05 }, work: [] },
    {
      name: 'Ring road',
      bidDate: '2027-02-09',
      estimateError: { sd: 0.04 },
      work: [{ from: 2, hours: [1000, 1000, 1000] }],
    },
  ])
  await expect(cell(page, 0, 6)).toHaveText('tight')
  await expect(cell(page, 2, 2)).toHaveText('TBC')
  await expect(page.getByRole('alert')).toContainText('Row 1, Accuracy (±): "tight" is not a number')
  await app.screenshot('grid-errors')
  await app.expectAccessible()

  await keys(page, 'ControlOrMeta+Z')
  await expect(page.getByRole('alert')).toHaveCount(0)
  expect(await names(app)).toEqual([])
  await app.clickMenu('redo')
  await cell(page, 2, 2).click()
  await page.keyboard.type('2m\n')
  expect(await names(app)).toEqual(['Depot', 'Ring road', 'Bridge'])

  await cell(page, 0, 6).click()
  await keys(page, 'Escape')
  await expect(cell(page, 0, 6)).toHaveText('5%')
})

test('the keyboard types rows, fills down, copies, reorders and deletes', async ({ app }) => {
  await app.openPortfolio(empty, 'pipeline')
  const { page } = app
  await tenderGrid(page).focus()
  for (const [name, estimate] of [
    ['=1+2', '1m'],
    ['B', '2m'],
    ['C', '3m'],
  ]) {
    await page.keyboard.type(name)
    await keys(page, 'Tab', 'Tab')
    await page.keyboard.type(`${estimate}\n`)
  }
  expect(await names(app)).toEqual(['=1+2', 'B', 'C'])

  await keys(page, 'ControlOrMeta+Home', 'End', 'F2', 'ControlOrMeta+A')
  await page.keyboard.type('22\n')
  await keys(page, 'ArrowUp', 'ControlOrMeta+Shift+ArrowDown', 'ControlOrMeta+D')
  expect((await savedPortfolio(app)).tenders.map(({ rivals }) => rivals.sdRatio)).toEqual([0.22, 0.22, 0.22])

  await cell(page, 0, 0).click()
  await cell(page, 1, 2).click({ modifiers: ['Shift'] })
  await keys(page, 'ControlOrMeta+C')
  await expect
    .poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText()))
    .toMatch(/^'=1\+2\t\t1,000,000\r?\nB\t\t2,000,000/)
  await cell(page, 3, 0).click()
  await keys(page, 'ControlOrMeta+V')
  await expect.poll(() => names(app)).toEqual(['=1+2', 'B', 'C', '=1+2', 'B'])

  await keys(page, 'Alt+ArrowUp')
  expect(await names(app)).toEqual(['=1+2', 'B', '=1+2', 'B', 'C'])
  await keys(page, 'Shift+Space', 'Delete')
  expect(await names(app)).toEqual(['=1+2', 'B', 'C'])

  await keys(page, 'Escape', 'Tab')
  await expect(tenderGrid(page)).not.toBeFocused()
})

test('a paste with headings is read by its headings', async ({ app }) => {
  await app.openPortfolio(empty, 'pipeline')
  await cell(app.page, 0, 0).click()
  await pasteRows(app, [
    ['Estimate', 'Project', 'Bid date'],
    ['1,800,000', 'Ring road', '2027-01-12'],
    ['520,000', 'Depot', '2027-01-26'],
  ])
  await app.page
    .getByRole('dialog')
    .getByRole('button', { name: /^(Add|Import) / })
    .click()
  await expect(cell(app.page, 1, 2)).toHaveText('520,000')
  expect(await names(app)).toEqual(['Ring road', 'Depot'])
})

test('quitting with a row that lacks its estimate asks first', async ({ app }) => {
  await app.openPortfolio(empty, 'pipeline')
  await cell(app.page, 0, 0).click()
  await app.page.keyboard.type('Bridge')
  await app.willAnswer('Go back')
  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close())
  await expect
    .poll(() => app.dialogsShown())
    .toMatchObject([{ message: expect.stringContaining('not saved') }])
  await expect(app.page.getByRole('alert')).toContainText('A tender needs an estimate')
})

test('work pasted past the calendar offers to lengthen it', async ({ app }) => {
  await app.openPortfolio(empty, 'pipeline')
  await cell(app.page, 0, 0).click()
  await pasteRows(app, [['Late job', '', '1m', 'Mar 2028', 'Jun 2028', 400]])
  await press(app.page, 'Lengthen the calendar')
  expect(await savedPortfolio(app)).toMatchObject({
    calendar: { periods: 16 },
    tenders: [{ work: [{ from: 13, hours: [100, 100, 100, 100] }] }],
  })
})

test('a thousand tenders draw only the rows in view, and one more is refused', async ({ app }) => {
  await app.openPortfolio(empty, 'pipeline')
  const { page } = app
  await cell(page, 0, 0).click()
  await pasteRows(
    app,
    Array.from({ length: 1000 }, (_, index) => [`Job ${index + 1}`, '', 100_000 + index]),
  )
  await keys(page, 'ControlOrMeta+End', 'Home')
  await expect(cell(page, 999, 0)).toBeInViewport()
  expect(await tenderGrid(page).getByRole('row').count()).toBeLessThan(50)

  await keys(page, 'ArrowDown')
  await pasteRows(app, [['One more', '', '1m']])
  await expect(page.getByRole('alert')).toContainText('the limit is 1,000')
  expect(await names(app)).toHaveLength(1000)
})

test('Gantt bars move and stretch by mouse and keyboard, keeping their hours', async ({ app }) => {
  await app.openPortfolio(readCase('contractor-12'), 'pipeline')
  const { page } = app
  const bar = page.getByRole('slider', { name: 'Tender 1', exact: true })
  const expectSpan = (span) => expect(bar).toHaveAttribute('aria-valuetext', `${span}, 4,623 hours`)

  async function drag(grip, periods, length) {
    await bar.scrollIntoViewIfNeeded()
    const { x, y, width, height } = await bar.boundingBox()
    const from = x + { start: 3, middle: width / 2, end: width - 3 }[grip]
    await page.mouse.move(from, y + height / 2)
    await page.mouse.down()
    await page.mouse.move(from + (periods * width) / length, y + height / 2, { steps: 4 })
    await page.mouse.up()
  }

  await expectSpan('Apr 2027 to Jun 2027')
  await drag('middle', 2, 3)
  await expectSpan('Jun 2027 to Aug 2027')
  await drag('end', 1, 3)
  await expectSpan('Jun 2027 to Sep 2027')
  await drag('start', -1, 4)
  await expectSpan('May 2027 to Sep 2027')

  await keys(page, 'ArrowLeft', 'Shift+ArrowLeft', 'Alt+ArrowRight')
  await expectSpan('May 2027 to Jul 2027')
  expect((await savedPortfolio(app)).tenders[0].work).toEqual([
    { crew: 'labour', from: 3, hours: [1156, 2311, 1156] },
  ])
  await press(page, 'Undo')
  await expectSpan('Apr 2027 to Jul 2027')

  const picture = await app.willSave('gantt.png')
  await press(page, 'Save as PNG: Man-hours by job')
  await expect.poll(() => existsSync(picture) && readFileSync(picture).toString('latin1', 1, 4)).toBe('PNG')

  await bar.focus()
  await keys(page, 'ArrowUp', 'Enter')
  await expect(page.getByRole('dialog', { name: /^Job in hand/ })).toBeVisible()
})

test('columns widen for long figures', async ({ app }) => {
  await app.openPortfolio(empty, 'pipeline')
  await cell(app.page, 0, 0).click()
  await pasteRows(app, [
    [
      'School car park and bus loop',
      '2027-05-28',
      '123,456,789,012',
      'May 2027',
      'Jun 2027',
      '1,234,567.5',
      '4.125%',
      '4.25',
      '18.125%',
      '10.125%',
    ],
  ])
  await expect(cell(app.page, 0, 5)).toHaveText('1,234,567.5')
  const cutOff = () =>
    tenderGrid(app.page)
      .locator('[role=gridcell]:not([aria-readonly])')
      .evaluateAll((cells) =>
        cells.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.textContent),
      )
  await expect.poll(cutOff).toEqual([])
})
