// Loaded into main before the app. Has the page do numbered steps without end, and prints each that was acknowledged.
const { readFileSync, writeSync } = require('node:fs')
const { app } = require('electron')

const { work, first, portfolioPath } = JSON.parse(process.env.BIDPATH_CRASH)

/** Runs in the page. */
async function step(work, n, portfolio) {
  async function call(name, input) {
    const reply = await window.bidpath.invoke(-1, name, input)
    if (!reply.ok) throw new Error(reply.failure.message)
    return reply.value
  }
  const bytesOf = (text) => new TextEncoder().encode(text)
  const named = { ...portfolio, name: `step ${n}` }

  if (work === 'save')
    return void (await call('portfolios.save', {
      id: 1,
      portfolio: named,
      keepAs: n % 5 ? undefined : 'Kept',
    }))
  if (n % 2) return void (await call('portfolios.import', { bytes: bytesOf(JSON.stringify(named)) }))

  const rows = Array.from({ length: 300 }, (_, row) => {
    const [tender, bidder] = [Math.floor(row / 3), row % 3]
    const estimate = 1e6 + 1000 * n + tender
    return `S${n}-${tender},2026-03-14,${estimate},Firm ${'ABC'[bidder]},${estimate + 20_000 * bidder}`
  })
  const bytes = bytesOf(['Tender,Date,Estimate,Bidder,Amount', ...rows].join('\n'))
  const { id } = await call('imports.add', { name: `step ${n}.csv`, bytes })
  await call('imports.read', { id, answers: {}, mappings: {} })
  await call('imports.commit', { ids: [id], mappings: {} })
}

async function drive(page) {
  writeSync(1, 'ready\n')
  if (!work) return
  await page.executeJavaScript(
    `window.step = ${step}; window.portfolio = ${readFileSync(portfolioPath, 'utf8')}; 0`,
  )
  for (let n = first; ; n++) {
    await page.executeJavaScript(`step('${work}', ${n}, portfolio)`)
    writeSync(1, `acknowledged ${n}\n`)
  }
}

app.once('web-contents-created', (_event, page) =>
  page.on('did-finish-load', () => {
    if (page.getURL().startsWith('bidpath:')) drive(page).catch((error) => writeSync(1, `failed: ${error}\n`))
  }),
)
