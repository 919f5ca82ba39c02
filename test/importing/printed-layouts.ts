// Made-up tabulations, printed in layouts that a seed decides.
import { max, range, sum } from 'd3-array'
import { randomLcg } from 'd3-random'
import { widthOf, wrap, type Paper, type PlacedText } from './pdf-writer'

const FIRMS = [
  'Harrow Civil',
  'Quill Paving Ltd',
  'Tamarack Works, Inc.',
  'KSQ, LLC',
  '3 Rivers Construction Co.',
  'Total Site Solutions',
  'Budget Paving',
  'Best Contractors',
  'Price Brothers Company',
  'A-1 Striping & Signs',
  'Béton Rivière',
  'Page & Low Inc.',
  'Route 66 Builders',
  'Orchard Valley Heavy Highway and Bridge Constructors Limited',
  'NORTHERN AGGREGATE SUPPLY COMPANY, LLC. dba NAS Mountain West',
  'Fenwick-Marsh / Alder Point Infrastructure, a Joint Venture',
  'WEST FORK TRAFFIC CONTROL - SIGNAL SPECIALISTS, INC.',
  'Estes Engineering Corp',
]

export function dice(seed: number) {
  const random = randomLcg(((seed + 1) * 0.6180339887) % 1)
  const between = (low: number, high: number) => low + Math.floor(random() * (high - low + 1))
  return {
    between,
    chance: (share: number) => random() < share,
    pick: <Item>(...items: Item[]) => items[between(0, items.length - 1)],
    firms: (count: number) =>
      FIRMS.map((firm) => ({ firm, order: random() }))
        .sort((a, b) => a.order - b.order)
        .slice(0, count)
        .map(({ firm }) => firm),
  }
}
type Dice = ReturnType<typeof dice>

function madeUpTender({ between, chance, firms }: Dice, number: number) {
  const size = between(40, 9000) * 100_000
  let cents = size
  const bids = firms(between(2, 9)).map((bidder, at) => ({
    bidder,
    // Some bids lie within a few cents of each other.
    amount: (cents += chance(0.2) ? between(1, 90) : between(1000, size / 10)) / 100,
    flag: at > 0 && chance(0.1) ? 'non-responsive' : undefined,
  }))
  return {
    id: `26-${101 + number}`,
    date: `2026-0${between(1, 9)}-${between(13, 28)}`,
    estimate: Math.round(size / 100_000) * 1050,
    bids,
  }
}
type Tender = ReturnType<typeof madeUpTender>

interface Grid {
  title: string[][]
  /** Each spans two columns, from the right. */
  names?: string[]
  headings: string[]
  rows: string[][]
  notes: string[]
}

function gridsOf(tenders: Tender[], { pick, chance }: Dice): Grid[] {
  const [locale, sign] = pick(
    ['en-US', '$'],
    ['en-US', '$'],
    ['en-US', ''],
    ['en-US', '$ '],
    ['de-DE', ''],
    ['fr-FR', ''],
  )
  const money = (amount: number) =>
    sign +
    amount.toLocaleString(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 }).replace(/\s/g, ' ')
  const shape = pick('ranking', 'ranking', 'list', 'across', 'items')
  const mark = shape === 'ranking' || shape === 'list' ? pick('column', 'star', 'bracket') : 'star'
  const [bidder, bid] = [
    pick('Bidder', 'Contractor', 'Vendor Name', 'Name of Bidder'),
    pick('Total Bid', 'Bid Amount', 'Amount', 'Total Bid Price'),
  ]
  const [ranks, percents, cities, inOneCell] = range(4).map(() => chance(0.5))
  const name = (one: Tender['bids'][number]) =>
    one.bidder + (one.flag && mark === 'bracket' ? ' (non-responsive)' : '')
  const price = (one: Tender['bids'][number]) => money(one.amount) + (one.flag && mark === 'star' ? '*' : '')
  const notesOf = (some: Tender[]) =>
    mark === 'star' && some.some(({ bids }) => bids.some(({ flag }) => flag)) ? ['* Non-responsive bid'] : []
  const kept = (...cells: (string | false)[]) => cells.filter((cell) => cell !== false)
  const remark = (one: Tender['bids'][number]) => mark === 'column' && (one.flag ? 'Rejected' : '')
  if (shape === 'list') {
    const rows = tenders.flatMap(({ id, date, estimate, bids }) =>
      bids.map((one, at) =>
        kept(
          ...[id, date, money(estimate)].map((cell) => (at && inOneCell ? '' : cell)),
          name(one),
          price(one),
          remark(one),
        ),
      ),
    )
    const headings = kept(
      'Contract No.',
      'Bid Date',
      "Engineer's Estimate",
      bidder,
      bid,
      mark === 'column' && 'Remarks',
    )
    return [
      { title: [['Alder County Public Works'], ['Bid Results']], headings, rows, notes: notesOf(tenders) },
    ]
  }
  return tenders.map((tender) => {
    const { id, date, estimate, bids } = tender
    const facts = [
      ['Contract No:', id],
      ['Bid Date:', date],
      ["Engineer's Estimate:", money(estimate)],
    ]
    const grid = {
      title: [['Alder County Public Works'], ...facts.map((fact) => (inOneCell ? [fact.join(' ')] : fact))],
      notes: notesOf([tender]),
    }
    if (shape === 'ranking') {
      const headings = kept(
        ranks && 'Rank',
        bidder,
        cities && 'City',
        bid,
        percents && 'Percent of Estimate',
        mark === 'column' && 'Remarks',
      )
      const share = (amount: number) => `${((100 * amount) / estimate).toFixed(2)}%`
      const rows = bids.map((one, at) =>
        kept(
          ranks && String(at + 1),
          name(one),
          cities && (at % 2 ? 'Alder Point' : 'Fenwick'),
          price(one),
          percents && share(one.amount),
          remark(one),
        ),
      )
      return { ...grid, headings, rows }
    }
    const lump = (amount: number, item: number) =>
      item < 2 ? Math.round(amount / 40) * 10 : amount - 20 * Math.round(amount / 40)
    const works = ['Mobilization', 'Removal of the existing asphalt surface and its base', 'Paving']
    if (shape === 'across') {
      const rows = works.map((work, item) => [work, ...bids.map(({ amount }) => money(lump(amount, item)))])
      return {
        ...grid,
        headings: ['Item', ...bids.map(name)],
        rows: [...rows, ['Total', ...bids.map(price)]],
      }
    }
    const rows = works.map((work, item) => {
      const quantity = item < 2 ? 10 : 1
      return [
        String(item + 1),
        work,
        String(quantity),
        ...bids.flatMap(({ amount }) => [money(lump(amount, item) / quantity), money(lump(amount, item))]),
      ]
    })
    const headings = ['Item', 'Description', 'Quantity', ...bids.flatMap(() => ['Unit Price', 'Amount'])]
    return {
      ...grid,
      names: bids.map(name),
      headings,
      rows: [...rows, ['', 'Total', '', ...bids.flatMap((one) => ['', price(one)])]],
    }
  })
}

/** `typed` keeps to whole lines and letters of 9-point Courier, so that the pages can be a text file too. */
function print(grids: Grid[], { pick, between, chance }: Dice, typed: boolean) {
  const paper: Paper = typed
    ? { font: 'Courier', size: 10 }
    : {
        font: pick('Helvetica', 'TimesRoman', 'Courier'),
        size: between(7, 11),
        turn: pick(0, 0, 0, 90, 270),
        turnedBack: chance(0.7),
      }
  const size = paper.size ?? 10
  const measure = (text: string) => widthOf(text, paper)
  const leading = typed ? 12 : size * pick(1.15, 1.2, 1.3)
  const padding = typed ? pick(0, 0, 12) : size * pick(0, 0.3, 0.6, 1.1)
  const gutter = typed ? pick(12, 18, 30) : size * pick(0.9, 1.5, 3)
  const [widest, widestHeading] = [size * pick(14, 20, 45), size * pick(6, 30)]
  const [down, headingsDown] = [typed ? pick(0, 0, 1) : pick(0, 0.5, 1), typed ? 1 : pick(0, 0.5, 1)]
  const [centredHeadings, repeatsHeadings, repeatsTitle, pageEach, foot] = range(5).map(() => chance(0.55))
  const pageEnd = pick(300, 540)
  const pages: PlacedText[][] = [[]]
  let y = 48
  const put = (text: string, x: number, down: number, align: PlacedText['align'] = 'left') =>
    text && pages.at(-1)?.push({ text, x, y: y + down, align })
  const turnPage = () => ([y] = [48, pages.push([])])
  for (const [order, { title, names, headings, rows, notes }] of grids.entries()) {
    let edge = 48
    const columns = headings.map((heading, at) => {
      const figures = rows.some((row) => /^[$\d][\d ,.*%]*$/.test(row[at]))
      const head = wrap(heading, Math.max(widestHeading, figures ? 10 * size : 0), measure)
      const cells = rows.map((row) => (figures ? [row[at]] : wrap(row[at], widest, measure)))
      const width = Math.max(names && at > 2 ? 7.2 * size : 0, ...[...head, ...cells.flat()].map(measure))
      edge += width + gutter
      return { head, cells, figures, left: edge - gutter - width, right: edge - gutter }
    })
    const putRow = (cells: string[][], share: number, centred = false) => {
      const height = max(cells, ({ length }) => length) ?? 1
      cells.forEach((lines, at) => {
        const { left, right, figures } = columns[at]
        const x = centred ? (left + right) / 2 : figures ? right : left
        lines.forEach((text, line) =>
          put(
            text,
            x,
            (line + share * (height - lines.length)) * leading,
            centred ? 'centre' : figures ? 'right' : 'left',
          ),
        )
      })
      y += height * leading + padding
    }
    const putTitle = () => {
      for (const cells of title) {
        cells.forEach((text, at) => put(text, 48 + sum(cells.slice(0, at), measure) + at * 1.2 * size, 0))
        y += leading
      }
      y += leading
    }
    const putHeadings = () => {
      const wrapped = (names ?? []).map((name, at) => {
        const [{ left }, { right }] = columns.slice(3 + 2 * at)
        const lines = wrap(name, right - left, measure)
        lines.forEach((text, line) => put(text, (left + right) / 2, line * leading, 'centre'))
        return lines.length
      })
      y += (max(wrapped) ?? 0) * leading
      putRow(
        columns.map(({ head }) => head),
        headingsDown,
        centredHeadings,
      )
    }
    if (order && (pageEach || y > pageEnd - 180)) turnPage()
    putTitle()
    putHeadings()
    rows.forEach((_, row) => {
      if (y > pageEnd) {
        turnPage()
        if (repeatsTitle) putTitle()
        if (repeatsHeadings) putHeadings()
      }
      putRow(
        columns.map(({ cells }) => cells[row]),
        down,
      )
    })
    for (const note of notes) put(note, 48, leading)
    y += 4 * leading
  }
  const footOf = (page: number) => [
    { text: `Page ${page + 1} of ${pages.length}`, x: 480, y: 720 },
    ...(foot ? [{ text: 'Purchasing Division', x: 48, y: 720 }] : []),
  ]
  return { paper, pages: pages.map((texts, page) => [...texts, ...footOf(page)]) }
}

export function madeUpPrint(seed: number, typed = false) {
  const random = dice(seed)
  const tenders = range(random.pick(1, 1, 2, 4)).map((number) => madeUpTender(random, number))
  return { tenders, ...print(gridsOf(tenders, random), random, typed) }
}

/** Typed pages as a text file, with a form feed between them. */
export function asListing(pages: PlacedText[][]): string {
  const typePage = (texts: PlacedText[]) => {
    const lines: string[] = []
    for (const { text, x, y, align = 'left' } of texts.toSorted((a, b) => a.x - b.x)) {
      const start = Math.floor(x / 6 + 0.01 - { left: 0, centre: 0.5, right: 1 }[align] * text.length)
      lines[y / 12] = (lines[y / 12] ?? '').padEnd(start) + text
    }
    return lines.join('\r\n')
  }
  return pages.map(typePage).join('\r\n\f')
}
