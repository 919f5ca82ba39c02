// Made-up tabulations in the two styles that highway departments print: a ranking before pages of items, and cards.
import { range, sum } from 'd3-array'
import { wrap, type PlacedText } from './pdf-writer'
import { dice } from './printed-layouts'

interface ReportBid {
  bidder: string
  /** For each item. */
  prices: number[]
  /** Where the report says that the bid is irregular. */
  irregular?: 'for-amount' | 'for-percent' | 'for-rank' | 'under-name' | 'after-name'
}

interface OwnerReport {
  id: string
  date: string
  estimate: number[]
  /** In the order of their totals. */
  bids: ReportBid[]
  sections: number
  description: string
  /** The estimate's row takes up a rank, though it is printed as 0. */
  estimateRanks?: boolean
}

export const totalOf = (prices: number[]): number => Math.round(100 * sum(prices)) / 100
const figure = (amount: number) =>
  amount.toLocaleString('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 })
const dollars = (amount: number) => `${amount < 0 ? '-' : ''}$${figure(Math.abs(amount))}`
const percent = (amount: number, base: number) => `${figure((100 * amount) / base)}%`
const chunks = <Item>(items: Item[], size: number) =>
  range(0, items.length, size).map((at) => items.slice(at, at + size))

const left = (text: string, x: number, y: number, size = 9): PlacedText => ({ text, x, y, size })
const right = (text: string, x: number, y: number): PlacedText => ({ text, x, y, align: 'right' })
const centred = (lines: string[], x: number, y: number, size = 9): PlacedText[] =>
  lines.map((text, at) => ({ text, x, y: y + at * 1.15 * size, align: 'centre', size }))
const heading = (text: string, x: number, y: number) =>
  centred(text.split('\n'), x, text.includes('\n') ? y - 10.4 : y)
const sectionsOf = ({ estimate, sections }: OwnerReport) =>
  chunks(range(estimate.length), Math.ceil(estimate.length / sections))

/** A summary of the low bid, a ranking, and the items of three bidders at a time. */
export function rankingReport(report: OwnerReport): PlacedText[][] {
  const { id, bids, description } = report
  const date = new Date(report.date).toLocaleDateString('en-US', {
    month: 'long',
    day: '2-digit',
    year: 'numeric',
    timeZone: 'UTC',
  })
  const estimate = totalOf(report.estimate)
  const winner = bids.find(({ irregular }) => !irregular) ?? bids[0]
  const low = totalOf(winner.prices)
  const head = (name: string) => [
    ...centred(['Northland Department Of Transportation'], 396, 83, 10),
    right('01/02/2030', 719, 82),
    ...centred([name], 400, 101, 10),
    right('Page 1 of 9', 719, 101),
  ]
  const facts = [
    ...[left('Letting No:', 83, 128, 10), left(report.date.replaceAll('-', ''), 155, 128, 10)],
    ...[
      left('Contract ID:', 306, 128, 10),
      left(id, 378, 128.4, 10),
      left('Project(s):', 561, 128, 10),
      left('NH 0703-412', 612, 128.5, 10),
    ],
    ...[
      left('Letting Date:', 83, 142, 10),
      left(date, 155, 142, 10),
      left('Region:', 306, 142, 10),
      left('3', 378, 142.5, 10),
    ],
    ...[left('Counties:', 561, 157, 10), left('ASH, BIRCH,', 612, 157, 10), left('CEDAR', 612, 168.5, 10)],
  ]
  const sums = (y: number) => [
    right(dollars(estimate), 513, y),
    right(dollars(low), 585, y),
    right(percent(low, estimate), 640, y),
    right(dollars(low - estimate), 714, y),
  ]
  const summary = [
    ...head('Low Bid Summary'),
    ...[left('Letting Date:', 73, 116, 10), left(date, 145, 116, 10)],
    ...Object.entries({
      88: 'Call\nOrder',
      135: 'Contract ID',
      201: 'Project(s)',
      248: '# of\nBids',
      342: 'Low Bidder',
      470: 'Estimated Cost',
      552: 'Corrected Bid',
      616: 'Percent of\nEstimate',
      678: 'Overrun (+)\nUnderrun (-)',
    }).flatMap(([x, text]) => heading(text, +x, 174)),
    ...[
      left('004', 73, 189.5),
      left(id, 104, 189.5),
      ...centred([String(bids.length)], 248, 189.5),
      ...sums(189.5),
    ],
    ...['NH0703-412', ...(report.sections > 1 ? ['STA0061-088'] : [])].map((text, at) =>
      left(text, 169, 188.5 + 10.4 * at),
    ),
    ...centred(wrap(winner.bidder, 155), 341, 188.5),
    ...[left('Letting Totals', 82, 250), ...centred([String(bids.length)], 247, 250), ...sums(250)],
  ]

  const owner: ReportBid = { bidder: "Engineer's Estimate", prices: report.estimate }
  const ranked = [...bids, owner].sort((a, b) => totalOf(a.prices) - totalOf(b.prices))
  const prose = wrap(description, 380)
  let rank = 0
  const ranking = chunks(ranked, 8).map((some) => {
    let y = 235 + 11.5 * prose.length
    const texts = [
      ...head('Vendor Ranking'),
      ...facts,
      left('Contract Description:', 83, 185, 10),
      ...prose.map((text, at) => left(text, 83, 200 + 11.5 * at, 10)),
      ...Object.entries({
        93: 'Rank',
        160: 'Vendor ID',
        336: 'Vendor Name',
        542: 'Total Bid',
        621: 'Percent Of\nLow Bid',
        684: 'Percent Of\nEstimate',
      }).flatMap(([x, text]) => heading(text, +x, y)),
    ]
    y += 37
    for (const bid of some) {
      const { irregular, prices } = bid
      if (bid === owner ? report.estimateRanks : !irregular) rank++
      const name = wrap(bid.bidder + (irregular === 'after-name' ? ' (IRREGULAR)' : ''), 270).concat(
        irregular === 'under-name' ? ['Non-Responsive'] : [],
      )
      texts.push(
        left(bid === owner ? '0' : irregular === 'for-rank' ? 'IRR' : irregular ? '' : String(rank), 82, y),
        left(bid === owner ? '-EST-' : `${100 + 37 * ranked.indexOf(bid)}A`, 138, y),
        ...name.map((text, at) => left(text, 205, y + 10.4 * at)),
        right(irregular === 'for-amount' ? 'IRREGULAR' : dollars(totalOf(prices)), 588, y),
        right(
          irregular === 'for-percent' ? 'Rejected' : irregular ? '' : percent(totalOf(prices), low),
          647,
          y,
        ),
        right(irregular ? '' : percent(totalOf(prices), estimate), 710, y),
      )
      y += 9.8 + 10.4 * name.length
    }
    return texts
  })

  const items = chunks([owner, ...bids], 3).flatMap((three) => {
    const edges = [503, 611, 719]
    const totals = (label: string, some: number[]) => (y: number) => [
      left(label, 73, y + 1),
      ...three.map(({ prices }, at) =>
        right(dollars(totalOf(some.map((item) => prices[item]))), edges[at] - 6, y),
      ),
    ]
    const line = (item: number) => (y: number) => [
      ...[
        left(`202-0${1000 + item}`, 73, y),
        left(item % 5 ? 'Removal of Pipe' : 'Contract Labor', 123, y),
        right('1.000', 368, y),
        right('HOUR', 397, y),
      ],
      ...three.flatMap(({ prices }, at) => [
        right(`${figure(prices[item])}000`, edges[at] - 50, y),
        right(figure(prices[item]), edges[at], y),
      ]),
    ]
    const rows = sectionsOf(report).flatMap((section, at) => [
      (y: number) => [
        left('SECTION:', 73, y, 8),
        left(`000${at + 1}`, 132, y, 8),
        left('ROADWAY', 193, y, 8),
      ],
      ...section.map(line),
      totals('Section Totals:', section),
    ])
    const pages = chunks([...rows, totals('Contract Grand Totals', range(report.estimate.length))], 13).map(
      (some) => [
        ...head('Tabulation of Bids'),
        ...facts,
        ...three.flatMap((bid, at) =>
          centred(
            [
              bid === owner ? '(0) -EST-' : `(${bids.indexOf(bid) + 1}) 162A`,
              ...wrap(bid.bidder, 105).slice(0, 3),
            ],
            edges[at] - 55,
            200,
            8,
          ),
        ),
        ...[left('Item Code', 73, 248), left('Description', 158, 248), left('Quantity', 349, 249)],
        ...edges.flatMap((edge) => [
          ...heading('Unit Price', edge - 75, 249),
          ...heading('Ext\nAmount', edge - 24, 249),
        ]),
        ...some.flatMap((row, at) => row(269 + 18 * at)),
      ],
    )
    return [...pages, [...head('Tabulation of Bids'), ...facts]]
  })
  return [summary, ...ranking, ...items].map((texts) => texts.filter(({ text }) => text))
}

/** Address cards, two abreast, and then items that name the bidders by number. */
export function cardReport(report: OwnerReport): PlacedText[][] {
  const { id, bids, date } = report
  const pages: PlacedText[][] = [[]]
  let y = 48
  const line = (cells: Record<number, string>, below = 12) => {
    if (y > 720) [y] = [48, pages.push([])]
    for (const [x, text] of Object.entries(cells))
      if (text)
        pages
          .at(-1)
          ?.push({ text, x: +x, y, size: 8, align: text[0] === '$' && pages.length > 1 ? 'right' : 'left' })
    y += below
  }
  const [year, month, day] = date.split('-').map(Number)
  line({ 235: 'Lakeland Department of Transportation' }, 18)
  line({ 268: 'Official Bid Tabulation' }, 50)
  for (const text of [
    `Project No. ${id}`,
    'PID 99001',
    'ASH-SR 12-04.10',
    'Non-Federal',
    'Type: BRIDGE REPAIR',
    `Letting Date: ${month}/${day}/${year}`,
  ])
    line({ 281: text })
  line({ 281: `Completion Date: 9/1/${year + 1}` }, 39)
  line({ 200: 'Contract Awarded To:', 288: bids[0].bidder })
  line({ 200: 'Award Amount:', 280: dollars(totalOf(bids[0].prices)) }, 21)
  line({ 200: "Engineer's Estimate:", 280: dollars(totalOf(report.estimate)) }, 30)
  const cards = bids.map(({ bidder, prices, irregular }, at) => [
    `Bidder ${at + 1}`,
    ...wrap(bidder, 230),
    ['170 MILL RD', 'P O BOX 12', 'ONE QUARRY PLAZA'][at % 3],
    at % 4 === 3 ? '' : 'Ash',
    'ASHTON, OH 44001',
    irregular === 'for-amount' ? 'Bid Rejected' : `Bid ${dollars(totalOf(prices))}`,
    ...(irregular && irregular !== 'for-amount' ? ['Non-Responsive'] : []),
  ])
  for (const [first, second = []] of chunks(cards, 2)) {
    for (const at of range(Math.max(first.length, second.length))) line({ 42: first[at], 310: second[at] })
    y += 9
  }
  y = Infinity
  const amounts = (items: number[], unit: boolean) =>
    bids.forEach(({ prices }, at) => {
      const amount = dollars(totalOf(items.map((item) => prices[item])))
      line({
        [(at ? 146 : 141) + (unit ? 0 : 6)]: at ? String(at + 1) : 'Awd',
        254: unit ? amount : '',
        [unit ? 361 : 367]: amount,
      })
    })
  sectionsOf(report).forEach((section, at) => {
    for (const item of section) {
      line(
        { 67: `Ref #${item + 1}`, 137: `209E6${1000 + item}`, 200: 'CONTRACT BOND, AS PER PLAN, (LUMP SUM)' },
        15,
      )
      amounts([item], true)
    }
    line({ 54: `Section ${at + 1} - ROADWAY - Totals` }, 15)
    amounts(section, false)
    y += 24
  })
  return pages.map((texts, at) => [...texts, left(`${id} - Page ${at + 1}`, 259, 750, 8)])
}

const DESCRIPTIONS = [
  'Resurfacing of 4.25 miles.',
  'This project in Region 2 follows Project No. 17-044, which had a bid date of March 3, 2011 and an estimate of $2,500,000.00 for the work. It places 41,500 tons of asphalt, with a budget of $310,000.00',
]

export function madeUpReport(seed: number): OwnerReport {
  const { between, chance, pick, firms } = dice(seed)
  const sizes = range(between(1, 30)).map(() => between(1000, pick(90_000, 900_000, 9_000_000)))
  const prices = () => sizes.map((size) => (size * between(70, 140)) / 100)
  const bids = firms(between(1, 16)).map((bidder) => ({ bidder, prices: prices() }))
  bids.sort((a, b) => totalOf(a.prices) - totalOf(b.prices))
  if (bids.length > 1 && chance(0.5))
    Object.assign(bids[between(0, bids.length - 1)], {
      irregular: pick('for-amount', 'for-percent', 'for-rank', 'under-name', 'after-name'),
    })
  const date = `2026-0${between(1, 9)}-${pick('01', '08', '22')}`
  return {
    id: pick('C24117', '260114'),
    date,
    estimate: prices(),
    bids,
    sections: between(1, 3),
    description: pick(...DESCRIPTIONS),
    estimateRanks: chance(0.5),
  }
}
