import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readSample, savedBy } from './support/advice'
import { expect, test } from './support/fixture'
import { field, goTo, openTender, press } from './support/forms'
import { startListener } from './support/listener'
import { expectPlanned, setCapacity } from './support/sample'

const SCREENS = [
  'Portfolios',
  'Pipeline',
  'Firm',
  'Plan',
  'Risk',
  'Estimating',
  'Log',
  'Versions',
  'Rivals',
  'Next bid',
]
const RESULTS =
  'Tender,Date,Estimate,Bidder,Amount\nA1,2026-03-14,900000,Quietrival,876543\nA1,2026-03-14,900000,Other,950000'

async function workingCycle(app) {
  const { page } = app
  await expectPlanned(page)
  await setCapacity(page, '76,543')
  // Misspelt, which would wake a spell checker.
  const tender = await openTender(page, 0)
  await field(tender, 'Name').fill('')
  await field(tender, 'Name').pressSequentially('Secrret brigde wurks ')
  await press(tender, 'Done')

  const results = join(app.folder, 'results.csv')
  writeFileSync(results, RESULTS)
  await app.willOpen(results)
  await app.clickMenu('import-results')
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click()
  await expect(page.getByRole('dialog')).toHaveCount(0)
  await app.call('history.predict', {})

  for (const screen of SCREENS) await goTo(page, screen)
  await expectPlanned(page)
  await savedBy(app, 'bid.pdf', () => app.clickMenu('export-bid-pdf'))
  await savedBy(app, 'plan.xlsx', () => app.clickMenu('export-xlsx'))
  await app.willSave('backup.sqlite')
  await app.clickMenu('back-up')
  await app.expectMessage('The backup is saved')

  // A failure, so that the log has something to say. Its message names the file.
  await app.willSave('no such folder/Secrret.json')
  await app.clickMenu('export-portfolio')
  await expect(page.getByText('"Secrret.json" was not saved')).toBeVisible()
}

test('a full working cycle makes no network request, and logs no price or name', async ({
  closedApp: app,
}) => {
  test.slow()
  const { url, port, asked } = await startListener()
  const [netLog, calls] = ['net-log.json', 'system-calls.txt'].map((name) => join(app.folder, name))
  // Chromium's own log misses Node's sockets. strace sees those of every process.
  const strace = `strace --follow-forks --seccomp-bpf -qq -e trace=connect,sendto,sendmsg,sendmmsg -e signal=none -s 0 -o ${calls}`
  const canTrace = process.platform === 'linux' && spawnSync(`${strace} true`, { shell: true }).status === 0
  if (!canTrace) console.log('No strace here, so only Chromium’s requests are watched.')

  await app.launch({ args: [`--log-net-log=${netLog}`], shell: canTrace ? `exec ${strace} "$@"` : '' })
  await workingCycle(app)
  // One request to the test's own server: a trace that misses it sees nothing.
  await app.electron.evaluate(async (_electron, url) => void (await fetch(`${url}/node`)), url)
  await app.quit()
  await app.exited

  expect(asked).toEqual(['/node'])
  const { events } = JSON.parse(readFileSync(netLog, 'utf8'))
  expect(events).not.toEqual([])
  expect(events.flatMap(({ params }) => params?.url ?? params?.host ?? [])).toEqual([])
  if (canTrace) {
    const lines = readFileSync(calls, 'utf8')
      .split('\n')
      .filter((line) => line.includes('AF_INET'))
    const ours = lines.filter((line) => line.includes(`htons(${port})`))
    expect(ours).not.toEqual([])
    expect(lines).toEqual(ours)
  }

  const log = readFileSync(join(app.userData, 'logs/main.log'), 'utf8')
  expect(log).toContain('portfolios.export')
  const { name, tenders } = readSample('contractor')
  const secrets = [
    'Secrret',
    'Quietrival',
    '76543',
    name,
    ...tenders.flatMap((tender) => [tender.name, `${tender.estimate}`]),
  ]
  expect(secrets.filter((secret) => log.includes(secret))).toEqual([])
})
