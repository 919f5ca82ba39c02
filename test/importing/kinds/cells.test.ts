import { describe, expect, test } from 'vitest'
import { read, tryRead } from '../read'
import { BOTH, figures } from './figures'

const quote = (text) => `"${text.replaceAll('"', '""')}"`
const BIDS = [
  [
    ['Harrow Civil', 1187450],
    ['Quill Paving, Inc.', 1302800],
  ],
  [
    ['A1 Paving 2000 Ltd', 83900],
    ['Harrow Civil', 91250],
  ],
]
const table = (headings, cells) =>
  [
    `Tender,Date,Estimate,${headings}`,
    ...['K-1,2026-03-17,1240000', 'K-2,2026-04-22,86000'].map((start, at) => [
      start,
      ...[cells(BIDS[at])].flat().map((cell) => quote(String(cell))),
    ]),
  ].join('\n')
const dollars = (amount) => `$${amount.toLocaleString('en-US')}.00`

describe('all of a tender’s bids in one cell', () => {
  test.each(
    [
      [(name, sum) => `${name}: ${sum}`, '; '],
      [(name, sum) => `${name}:${sum}`, '|'],
      [(name, sum) => `${name}=${sum}`, ';'],
      [(name, sum) => `${name} (${dollars(sum)})`, ', '],
      [(name, sum) => `${name} - ${dollars(sum)}`, '\n'],
      [(name, sum) => `${name} ${dollars(sum)}`, ' / '],
      [(name, sum) => `${name} ${sum}`, '\n'],
      [(name, sum) => `${name}, ${sum}`, '; '],
      [(name, sum) => `${dollars(sum)} ${name}`, '; '],
      [(name, sum) => `${dollars(sum)} (${name})`, ', '],
      [(name, sum) => `${name} ${sum.toLocaleString('de-DE')},00 €`, '; '],
      [(name, sum, at) => `${at + 1}. ${name} – ${dollars(sum)}`, '\n'],
      [(name, sum, at) => `${at + 1}) ${name} @ ${sum}`, ' '],
      [(name, sum, at) => `${name}|${sum}|${at + 1}`, ';'],
      [(name, sum) => `${name} [${sum}]`, ' '],
      [(name, sum) => `${name} bid ${dollars(sum)}`, ' and '],
    ].map(([entry, between]) => [BIDS[0].map((bid, at) => entry(...bid, at)).join(between), entry, between]),
  )('%j', (_, entry, between) => {
    const text = table('Bids', (bids) => bids.map((bid, at) => entry(...bid, at)).join(between))
    expect(figures(text)).toEqual(BOTH)
    expect(read(text).tenders.map(({ bids }) => bids.map(({ bidder }) => bidder))).toEqual(
      BIDS.map((bids) => bids.map(([name]) => name)),
    )
  })

  const named = (bids) => bids.map((bid) => bid.join(': ')).join('; ')
  const side = (at, between) => (bids) => bids.map((bid) => bid[at]).join(between)
  test.each([
    ['Results', named],
    ['Bidders', named],
    ['Notes', named],
    ['Tabulation', named],
    ['Bid details', named],
    ['participants', (bids) => JSON.stringify(bids.map(([name, price]) => ({ name, price })))],
    ['bids', (bids) => JSON.stringify(Object.fromEntries(bids))],
    ['bids', (bids) => `[${bids.map(([name, sum]) => `('${name}', ${sum}.0)`).join(', ')}]`],
    ['Bids', side(1, ';')],
    ['Bids', side(1, ' ')],
    ['Bids', side(1, ', ')],
    ['Bids', side(1, ',')],
    ['Bids', (bids) => JSON.stringify(bids.map(([, sum]) => sum))],
    ['Bidders,Amounts', (bids) => [side(0, '; ')(bids), side(1, '; ')(bids)]],
    ['Bidder,Bid', (bids) => [side(0, '\n')(bids), side(1, '\n')(bids)]],
    ['Winner,Winning bid,Other bids', ([first, second]) => [...first, named([second])]],
    ['Winner,Award amount,No. of bids,All bids', (bids) => [...bids[0], 2, named(bids)]],
    [
      'Low bidder,Low bid,Losing bidders',
      ([first, second]) => [...first, `${second[0]} (${dollars(second[1])})`],
    ],
  ])('under %s (%#)', (headings, cells) => expect(figures(table(headings, cells))).toEqual(BOTH))

  test('with a remark', () => {
    const text = table('Bids', ([first, second]) => `${named([first])} (rejected); ${named([second])}`)
    expect(figures(text)).toEqual(BOTH.map((line) => line.replace(/: \d+/, '$&!')))
  })

  test('a count that the cell does not reach is asked about', () => {
    expect(figures(table('Number of bids,Bids', (bids) => [3, named(bids)]))).toMatch(
      /counts 3 bids for K-1, but 2 were read/,
    )
  })

  test('a long list is read whole', () => {
    const bids = Array.from({ length: 30 }, (_, at) => [
      `Tamarack General Contracting of the North ${String.fromCharCode(65 + (at % 26), 65 + at / 26)}`,
      1200000 + at,
    ])
    expect(read(`Tender,Bids\nK-1,${named(bids)}`).tenders[0].bids).toHaveLength(30)
  })
})

describe('a mark inside the text is no separator', () => {
  const ROWS = [
    ['K-1', '2026-03-17', 'Harrow Civil', 1187450, 1240000],
    ['K-1', '2026-03-17', 'Quill Paving', 1302800, 1240000],
    ['K-2', '2026-04-22', 'Harrow Civil', 83900, 86000],
    ['K-2', '2026-04-22', 'Quill Paving', 91250, 86000],
  ]
  const file = (separator, heading, tags) =>
    [['Tender', 'Date', 'Bidder', 'Bid', 'Estimate', heading], ...ROWS.map((row) => [...row, tags])]
      .map((row) => row.join(separator))
      .join('\n')
  test.each([
    [',', 'Tags', 'road;drain'],
    [',', 'Tags', 'a;b;c;d;e;f;g;h;i'],
    [',', 'Tags', 'road | drain | kerb | fence | gate | wall | path'],
    [',', 'Tags', 'road\tdrain'],
    [',', 'Kind;trade', 'road;drain'],
    [',', 'Kind|trade', 'road|drain'],
    [',', 'Tags', '"road;drain|kerb"'],
    [';', 'Tags', 'road, drain, kerb, fence, gate, wall, path'],
    [';', 'Tags', 'road|drain'],
    [';', 'Kind, trade', 'road, drain'],
    ['\t', 'Tags', 'road;drain,kerb|wall'],
    ['|', 'Tags', 'road;drain,kerb'],
  ])('%j with %j over %j', (...parts) => {
    expect(figures(file(...parts))).toEqual(BOTH)
    expect(figures(`Results; spring | 2026\n\n${file(...parts)}`)).toEqual(BOTH)
  })

  test('the user may name any separator', () => {
    expect(tryRead(file('~', 'Tags', 'road')).stop).toBeDefined()
    expect(figures(file('~', 'Tags', 'road'), { separator: '~' })).toEqual(BOTH)
  })
})
