// Writes made-up bid results in random layouts, each with what a right reading finds.
import { groups, max, mean, min, range, shuffler, sum } from 'd3-array'
import { randomLcg } from 'd3-random'

const FIRMS = (
  'Harrow Civil|Quill Paving, Inc.|Tamarack Works|Osprey Builders LLC|Béton Rivière|D & E|Delta|Summit|Best Engineering|' +
  'Budget Asphalt|Total Site Solutions|Page|Price Brothers|Bond Civil|Key|Grand|A1|3M Paving|County Line|First Place Paving|' +
  'Apex Estimating|Paving 2000 Ltd|Long|Award Roofing|Unit Construction|O’Neill & Sons'
).split('|')
const TITLES = ['School repairs', 'Ring road; phase 2', 'Total hip clinic', 'Depot fence', 'Low Street kerbs']
const WORK = [
  'Asphalt',
  'Kerb',
  'Culvert',
  'Total station survey',
  'Aggregate base',
  'Fence',
  'Seeding',
  'Signs',
]
const HEADINGS = {
  id: ['Tender', 'Contract No.', 'project_id', 'pid', 'Ref'],
  title: ['Title', 'Project name', 'Description'],
  date: ['Date', 'Bid date', 'let_date', 'Opened'],
  estimate: ['Estimate', "Engineer's Estimate", 'reserve_price', 'Budget'],
  bidder: ['Bidder', 'Contractor', 'vendor_name', 'Company'],
  bid: ['Bid', 'Total bid', 'bid_amount', 'Amount', 'Price'],
}
const RULED_OUT = ['Rejected: no bond', 'Non-responsive', 'Withdrawn']
const STANDING = ['', '', 'Not rejected', 'No irregularities', 'Irregularity waived']

function dice(seed) {
  const random = randomLcg(seed / 2 ** 20 + 0.123)
  for (let left = 5; left > 0; left--) random()
  const whole = (least, most) => least + Math.floor(random() * (most - least + 1))
  return {
    whole,
    chance: (share = 0.5) => random() < share,
    pick: (items) => items[whole(0, items.length - 1)],
    shuffled: (items) => shuffler(random)([...items]),
  }
}

/** Bids often lie within a percent or two of each other and of the estimate, and now and then tie. */
function history({ whole, chance, pick, shuffled }, count) {
  const market = shuffled(FIRMS).slice(0, whole(3, 6))
  return range(count).map((at) => {
    const estimate = whole(40, 3000) * 1000
    const spread = pick([10, 30, 200])
    const bids = shuffled(market)
      .slice(0, whole(2, market.length))
      .map((name) => ({
        name,
        amount: Math.round((estimate * whole(1000 - spread, 1000 + spread)) / 20_000) * 20,
      }))
    if (bids.length > 2 && chance(0.1)) bids[2].amount = bids[1].amount
    const date = new Date(Date.UTC(2024, whole(0, 23), whole(1, 28)))
    return { id: `K-${101 + at}`, title: pick(TITLES), date, estimate, bids }
  })
}

function styleOf({ pick }) {
  const named = Object.fromEntries(Object.entries(HEADINGS).map(([role, words]) => [role, pick(words)]))
  const spelt = (locale, options) => (date) =>
    date.toLocaleDateString(locale, { ...options, timeZone: 'UTC' })
  const written = [
    (date) => date.toISOString().slice(0, 10),
    spelt('en-US', { dateStyle: 'long' }),
    spelt('en-US', {}),
    spelt('en-GB', {}),
    spelt('en-GB', { dateStyle: 'medium' }),
  ]
  return {
    named,
    titleDate: pick(written),
    date: pick([
      ...written,
      (date) => String(date.getTime() / 1000 + 40_000),
      (date) => `R${date.getUTCFullYear() - 2018}.${date.getUTCMonth() + 1}.${date.getUTCDate()}`,
      (date) => date.toISOString().slice(2, 10).replaceAll('-', '/'),
    ]),
    money: pick([
      String,
      (amount) => amount.toFixed(2),
      (amount) => amount.toLocaleString('en-US', { style: 'currency', currency: 'USD' }),
      (amount) => amount.toLocaleString('de-DE', { minimumFractionDigits: 2 }),
      (amount) => `Rs. ${amount.toLocaleString('en-IN')}/-`,
    ]),
  }
}

const amountsOf = ({ bids }) => bids.map(({ amount }) => amount)
const rankOf = (tender, bid) => 1 + amountsOf(tender).filter((amount) => amount < bid.amount).length

/** A table from columns, each a heading and the function that gives its cells. */
const tableOf = (columns, records) => ({
  headings: columns.map(([heading]) => heading),
  rows: records.map((record) => columns.map(([, cell]) => String(cell(...record)))),
})

/** Amounts are in thousands now and then. */
function moneyColumn({ chance }, { money }) {
  const scaled = chance(0.15)
  return (heading, amountOf) => [
    scaled ? `${heading} ($000)` : heading,
    (...record) =>
      amountOf(...record)
        ? scaled
          ? (amountOf(...record) / 1000).toFixed(2)
          : money(amountOf(...record))
        : '',
  ]
}

function tenderColumns(die, { named, date }, inMoney) {
  const parts = ['Year', 'Month', 'Day'].map((heading, at) => [
    heading,
    (one) => +one.date.toISOString().split(/[-T]/)[at],
  ])
  const extras = [
    [named.title, ({ title }) => title],
    ['Number of bids', ({ bids }) => bids.length],
    inMoney('Low bid', (tender) => min(amountsOf(tender))),
    inMoney('Minimum price', ({ estimate }) => estimate * 0.75),
    ['Working days', ({ estimate }) => 20 + (estimate % 97)],
  ]
  return [
    [named.id, ({ id }) => id],
    ...(die.chance(0.15) ? parts : [[named.date, (tender) => date(tender.date)]]),
    inMoney(named.estimate, ({ estimate }) => estimate),
    ...extras.filter(() => die.chance(0.3)),
  ]
}

function rowForEachBid(die, style, tenders) {
  const inMoney = moneyColumn(die, style)
  const sparse = die.chance(0.25)
  const ofTender = tenderColumns(die, style, inMoney).map(([heading, cell]) => [
    heading,
    (tender, bid) => (sparse && bid !== tender.bids[0] ? '' : cell(tender)),
  ])
  const remarked = die.chance(0.4)
  for (const { bids } of remarked ? tenders : []) bids[1].flagged = die.chance()
  const prices = die.pick([
    [inMoney(style.named.bid, (_, { amount }) => amount)],
    [inMoney(style.named.bid, (_, { amount }) => amount)],
    [
      inMoney('Bid as read', (tender, bid) => bid.amount + (bid === tender.bids[0] ? 10 : 0)),
      inMoney('Corrected bid', (_, { amount }) => amount),
    ],
    [
      inMoney('Base bid', (_, { amount }) => amount),
      inMoney('Alternate 1', (_, { amount }) => Math.round(amount / 90) * 10),
    ],
    [
      inMoney('Schedule A', (_, { amount }) => amount / 2 + 100),
      inMoney('Schedule B', (_, { amount }) => amount / 2 - 100),
    ],
  ])
  const extras = [
    ['Rank', rankOf],
    ['vendor_no', (_, { name }) => 700_000 + FIRMS.indexOf(name) * 977],
    ['is_low_bid', (tender, bid) => Number(rankOf(tender, bid) === 1)],
    ['% of estimate', ({ estimate }, { amount }) => `${((100 * amount) / estimate).toFixed(1)}%`],
    ['Tags', () => 'road|drain'],
  ].filter(() => die.chance(0.3))
  if (remarked) extras.push(['Remarks', (_, { flagged }) => die.pick(flagged ? RULED_OUT : STANDING)])
  const columns = [...ofTender, [style.named.bidder, (_, { name }) => name], ...prices, ...extras]
  const records = tenders.flatMap((tender) => tender.bids.map((bid) => [tender, bid]))
  return [tableOf(die.chance(0.4) ? die.shuffled(columns) : columns, records)]
}

const rowForEachTender = (bidColumns) => (die, style, tenders) => {
  const inMoney = moneyColumn(die, style)
  const columns = [...tenderColumns(die, style, inMoney), ...bidColumns(die, style, tenders, inMoney)]
  return [
    tableOf(
      columns,
      tenders.map((tender) => [tender]),
    ),
  ]
}

const underFirms = rowForEachTender((die, _, tenders, inMoney) => [
  ...groups(
    tenders.flatMap(({ bids }) => bids),
    (bid: { name: string }) => bid.name,
  ).map(([firm]) => inMoney(firm, ({ bids }) => bids.find(({ name }) => name === firm)?.amount)),
  ...(die.chance(0.2)
    ? [inMoney('Average', (tender) => Math.round(mean(amountsOf(tender)) * 100) / 100)]
    : []),
])

const inPairs = rowForEachTender((die, _, tenders, inMoney) => {
  const [who, what] = die.pick([
    ['Bidder #', 'Bid #'],
    ['firm_#_name', 'firm_#_price'],
    ['bids/@/tenderers/0/name', 'bids/@/value/amount'],
  ])
  const numbered = (heading, at) => heading.replace('#', at + 1).replace('@', at)
  return range(max(tenders, ({ bids }) => +bids.length)).flatMap((at) => [
    [numbered(who, at), ({ bids }) => bids[at]?.name ?? ''],
    inMoney(numbered(what, at), ({ bids }) => bids[at]?.amount),
  ])
})

const inOneCell = rowForEachTender((die, { money }) => {
  const [form, between] = [die.pick(['N: A', 'N | A', 'N (A)']), die.pick(['; ', '\n'])]
  const entry = ({ name, amount }) => form.replace(/[NA]/g, (part) => (part === 'N' ? name : money(amount)))
  return [[die.pick(['Bids', 'all_bids', 'Results']), ({ bids }) => bids.map(entry).join(between)]]
})

function pivot(die, { money }, tenders) {
  for (const tender of tenders) Object.assign(tender, { date: undefined, estimate: undefined })
  const rows = tenders.flatMap((tender) => [
    [tender.id, money(sum(amountsOf(tender)))],
    ...tender.bids.map(({ name, amount }) => [name, money(amount)]),
  ])
  if (die.chance()) rows.push(['Grand Total', money(sum(tenders.flatMap(amountsOf)))])
  return [{ headings: ['Row Labels', 'Sum of Bid'], rows }]
}

const titleOf = ({ titleDate }, { id, date }) => [`Contract No. ${id}`, `Bids opened ${titleDate(date)}`]

const blocks = (die, style, tenders) => {
  const [ranked, counted, posing] = [die.chance(), die.chance(0.3), die.chance()]
  return tenders.map((tender) => {
    const { bids, estimate } = tender
    bids[0].flagged = die.chance(0.3)
    const marksOf = ({ flagged }) => (flagged ? die.pick(['†', '*†']) : die.pick(['', '', '*']))
    const columns = [
      ...(ranked ? [['Rank', (bid) => (bids.includes(bid) ? rankOf(tender, bid) : '')]] : []),
      [style.named.bidder, ({ name }) => name],
      [style.named.bid, (bid) => style.money(bid.amount) + (bids.includes(bid) ? marksOf(bid) : '')],
    ]
    const entrants = posing ? [{ name: "Engineer's Estimate", amount: estimate }, ...bids] : bids
    const title = [
      ...titleOf(style, tender),
      ...(posing ? [] : [`Engineer's estimate: ${style.money(estimate)}`]),
      ...(counted ? [`Number of bids: ${bids.length}`] : []),
    ]
    return {
      title,
      ...tableOf(
        columns,
        entrants.map((bid) => [bid]),
      ),
      footnotes: ['* Sum corrected', '† Non-responsive'],
    }
  })
}

/** One tender, its work in one to three schedules of like size, with the bidders across the top. */
function lineItems(die, style, tenders) {
  tenders.length = 1
  const [tender] = tenders
  const entrants = [{ name: "Engineer's Estimate", amount: tender.estimate }, ...tender.bids]
  const count = die.whole(1, 3)
  const work = die.shuffled(WORK)
  const [totalled, lettered, grand] = [die.chance(0.7), die.chance(), die.chance(0.4)]
  const across = (label, amounts) => [label, '', ...amounts.flatMap((amount) => ['', style.money(amount)])]
  const sums = entrants.map(() => 0)
  const tables = range(count).map((at) => {
    const lines = work.slice(2 * at, 2 * at + 2).map((item) => {
      const quantity = die.pick([1, 10, 100])
      return {
        item,
        quantity,
        prices: entrants.map(({ amount }) => Math.round(amount / count / 2 / quantity) + die.whole(0, 2)),
      }
    })
    const totals = entrants.map((_, who) => sum(lines.map(({ quantity, prices }) => quantity * prices[who])))
    totals.forEach((total, who) => (sums[who] += total))
    return {
      name: lettered ? `Schedule ${'ABC'[at]}` : ['Roadway', 'Drainage', 'Lighting'][at],
      title: titleOf(style, tender),
      headings: ['', '', ...entrants.flatMap(({ name }) => [name, ''])],
      rows: [
        ['Item', 'Quantity', ...entrants.flatMap(() => ['Unit price', 'Amount'])],
        ...lines.map(({ item, quantity, prices }) => [
          item,
          String(quantity),
          ...prices.flatMap((price) => [price, price * quantity].map(style.money)),
        ]),
        ...(totalled ? [across('Total', totals)] : []),
        ...(grand && at === count - 1 ? [across('Grand total', sums)] : []),
      ],
    }
  })
  tender.estimate = sums[0]
  tender.bids.forEach((bid, at) => (bid.amount = sums[at + 1]))
  return tables
}

const LAYOUTS = { rowForEachBid, underFirms, inPairs, inOneCell, pivot, blocks, lineItems }

export function randomTabulation(seed) {
  const die = dice(seed)
  const tenders = history(die, die.whole(1, 5))
  const layout = die.pick(['rowForEachBid', ...Object.keys(LAYOUTS)])
  const tables = LAYOUTS[layout](die, styleOf(die), tenders)
  const truth = tenders.map(({ date, estimate, bids }) => ({
    date: date?.toISOString().slice(0, 10) ?? null,
    estimate: estimate ?? null,
    bids: bids.map(({ name, amount, flagged }) => `${name} ${amount}${flagged ? '!' : ''}`).sort(),
  }))
  return { layout, tables, truth, pick: die.pick }
}
