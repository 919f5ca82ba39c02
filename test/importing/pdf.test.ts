import { existsSync, readFileSync } from 'node:fs'
import { deflateSync } from 'node:zlib'
import { range } from 'd3-array'
import fc from 'fast-check'
import { PDFDocument } from 'pdf-lib'
import { describe, expect, test, vi } from 'vitest'
import { readAnyFile } from '../../src/importing/read-file'
import { readResults } from '../../src/importing/results/read-results'
import { cardReport, madeUpReport, rankingReport, totalOf } from './owner-reports'
import { tablePages, writePdf } from './pdf-writer'
import { asListing, madeUpPrint } from './printed-layouts'
import { tryReadAny } from './read'

const TITLE = [
  ['Contract No:', '26-7'],
  ['Bid date:', '17 March 2026'],
]
const ROWS = [
  ['Harrow Civil', '$100,250.00'],
  ['Quill Paving', '$110,500.00'],
]
const pagesOf = (table = {}) =>
  tablePages({ title: TITLE, headings: ['Bidder', 'Total bid'], rows: ROWS, ...table })
const BIDS = [
  { bidder: 'Harrow Civil', amount: 100_250 },
  { bidder: 'Quill Paving', amount: 110_500 },
]

const stopOf = async (content) => (await tryReadAny(await content)).stop?.message
async function bidsIn(content, options = {}) {
  const { tenders, stop } = await tryReadAny(await content, options)
  return stop?.message ?? tenders.flatMap(({ bids }) => bids)
}

/** A PDF of one page, written by hand, with more in its catalogue or trailer than the library would write. */
function rawPdf(content: Buffer | string, { filter = '', catalogue = '', trailer = '' } = {}) {
  const objects = [
    `<</Type/Catalog/Pages 2 0 R${catalogue}>>`,
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    '<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents 4 0 R/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>',
    `<<${filter}/Length ${content.length}>>\nstream\n${content.toString('latin1')}\nendstream`,
  ]
  const body = objects.map((object, at) => `${at + 1} 0 obj\n${object}\nendobj\n`).join('')
  return Buffer.from(`%PDF-1.4\n${body}trailer\n<</Root 1 0 R${trailer}>>\n%%EOF\n`, 'latin1')
}
const CONTENT = pagesOf()[0]
  .map(({ text, x, y }) => `BT /F 9 Tf ${x.toFixed()} ${792 - y} Td (${text}) Tj ET`)
  .join('\n')

const REAL = '../shared/bid-data/pdf'
const present = existsSync(`${REAL}/expected.json`)
if (!present) console.warn(`Skipping the owners' own PDFs: ${REAL} is absent.`)

test.each(present ? JSON.parse(readFileSync(`${REAL}/expected.json`, 'utf8')) : [])(
  '$file reconciles with no question',
  async ({ file, tenders }) => {
    const reading = await tryReadAny(readFileSync(`${REAL}/${file}`))
    expect(reading.stop).toBeUndefined()
    expect(
      reading.tenders.map(({ date, estimate, bids }) => ({
        date,
        estimate,
        amounts: bids.map(({ amount }) => amount),
      })),
    ).toEqual(tenders)
    expect(reading.account.verdict).toBe('reconciled')
  },
  60_000,
)

describe('a PDF that cannot be read says why', () => {
  test('a scan, also with a stamp on it', async () => {
    expect(await stopOf(writePdf(['scan', 'scan']))).toMatch(/no text.*Ask the owner.*OCR/)
    expect(await stopOf(writePdf([[{ text: 'RECEIVED', x: 50, y: 50 }]]))).toMatch(/no text/)
  })

  test('a password', async () => {
    const key = `<${'ab'.repeat(32)}>`
    const trailer = `/ID[<00><00>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O${key}/U${key}>>`
    expect(await stopOf(rawPdf(CONTENT, { trailer }))).toMatch(/locked with a password/)
  })

  test('damage', async () => {
    expect(await stopOf((await writePdf(pagesOf())).slice(0, -300))).toMatch(/damaged: its end is missing/)
    expect(await stopOf('%PDF-1.7\nnothing\n%%EOF')).toMatch(/damaged: its pages cannot be read/)
  })

  test('too many pages', async () => {
    const document = await PDFDocument.create()
    for (let page = 0; page <= 2000; page++) document.addPage()
    expect(await stopOf(document.save())).toMatch(/limit of 2,000 pages/)
  })

  test('too large, as it is or once unpacked', async () => {
    const large = Buffer.alloc(101 * 2 ** 20).fill('%PDF-1.7\n', 0, 9)
    expect(await stopOf(large)).toMatch(/limit of 100 MB/)
    const packed = deflateSync(Buffer.alloc(70 * 2 ** 20, ' '), { level: 1 })
    expect(await stopOf(rawPdf(packed, { filter: '/Filter/FlateDecode' }))).toMatch(/too large once unpacked/)
  })
})

describe('a PDF that may be misread asks', () => {
  test('a changed digit fails its checksum', async () => {
    const packed = deflateSync(CONTENT, { level: 0 })
    const filter = '/Filter/FlateDecode'
    expect(await bidsIn(rawPdf(packed, { filter }))).toEqual(BIDS)
    packed.write('7', packed.indexOf('110,500'))
    expect(await bidsIn(rawPdf(packed, { filter }))).toMatch(/part of the PDF is damaged/)
  })

  test('a scanned page among the others, but not a blank one', async () => {
    const mixed = writePdf([...pagesOf(), 'scan'])
    expect(await bidsIn(mixed)).toMatch(/Page 2 is a picture/)
    expect(await bidsIn(mixed, { doubts: 'accept' })).toEqual(BIDS)
    expect(await bidsIn(writePdf([...pagesOf(), []]))).toEqual(BIDS)
  })

  test('a stamp that rejects, but not a watermark', async () => {
    const stamped = (text) => writePdf([[...pagesOf()[0], { text, x: 60, y: 130, size: 30, slant: 40 }]])
    expect(await bidsIn(stamped('REJECTED'))).toMatch(/at an angle.*REJECTED/)
    expect(await bidsIn(stamped('DRAFT'))).toEqual(BIDS)
  })

  test('a note that rejects a bidder by name', async () => {
    const footnotes = ['The bid of Quill Paving was rejected by the board.']
    expect(await bidsIn(writePdf(pagesOf({ footnotes })))).toMatch(/may mean that a bid does not count/)
  })

  test('a page of the ranking, or of the cards, is missing', async () => {
    const report = range(100)
      .map(madeUpReport)
      .find(({ bids }) => bids.length === 16 && bids.every(({ irregular }) => !irregular))
    // The items still show every bid. Without them, the stated count shows that some are missing.
    const pages = rankingReport(report)
    const recovered = await bidsIn(writePdf(pages.toSpliced(2, 1)))
    expect(recovered.map(({ amount }) => amount).sort((a, b) => a - b)).toEqual(
      report.bids.map(({ prices }) => totalOf(prices)),
    )
    expect(await stopOf(writePdf(pages.slice(0, 2)))).toMatch(/counts 16 bids/)
    const [first, ...rest] = cardReport(report)
    const card = first.find(({ text }) => text === 'Bidder 3')
    const without = first.filter(({ y }) => y < card.y || y > card.y + 75)
    expect(await stopOf(writePdf([without, ...rest]))).toMatch(/bidder 5 follows bidder 2/)
  })
})

describe('print', () => {
  const typeset = (...texts) => writePdf([[...pagesOf({ rows: [ROWS[0]] })[0], ...texts]])
  const { x, y } = pagesOf()[0].find(({ text }) => text === ROWS[1][1])
  const quill = { text: 'Quill Paving', x: 50, y }

  test('a raised footnote number is no digit of the amount', async () => {
    const mark = { text: '1', x: x + 0.3, y: y - 3, size: 6 }
    const amount = { text: '$110,500', x, y, align: 'right' }
    expect((await bidsIn(typeset(quill, amount, mark)))[1].amount).toBe(110_500)
  })

  test('text that is printed twice for boldness counts once', async () => {
    const amount = { text: ROWS[1][1], x, y, align: 'right' }
    expect(await bidsIn(typeset(quill, amount, { ...quill, x: 50.3 }, { ...amount, x: x + 0.3 }))).toEqual(
      BIDS,
    )
  })

  test('a heading over rejected bids marks those under it', async () => {
    const rows = [ROWS[0], ['Rejected bids', ''], ROWS[1]]
    expect(await bidsIn(writePdf(pagesOf({ rows })))).toEqual([
      BIDS[0],
      { ...BIDS[1], flag: 'non-responsive' },
    ])
  })

  test('bidders that run over to a second page belong to the same tender', async () => {
    const half = (firms, prices) =>
      tablePages({
        title: ['Mill Road'],
        headings: ['Item', ...firms],
        rows: ['Grading', 'Paving'].map((item) => [item, ...prices]),
      })
    const pages = [
      ...half(['Acme Ltd', 'Birch Ltd'], ['$1,000.00', '$1,100.00']),
      ...half(['Cole Ltd', 'Dunn Ltd'], ['$1,200.00', '$1,300.00']),
    ]
    const { tenders } = await tryReadAny(await writePdf(pages))
    expect(tenders.map(({ bids }) => bids.map(({ amount }) => amount))).toEqual([[2000, 2200, 2400, 2600]])
  })

  test('an address under a name is no part of it, nor of the next', async () => {
    const listing = [
      'Contractor              Total bid',
      'Harrow Civil          $100,250.00',
      '1200 Mill Road',
      'Fenwick, OH 44001',
      'Quill Paving          $110,500.00',
      'PO Box 12',
    ]
    expect(await bidsIn(listing.join('\n'))).toEqual(BIDS)
  })

  test('bare lists under their contracts are separate tenders', async () => {
    const list = (id, ...firms) => [
      `Contract: ${id}`,
      ...firms.map((firm, at) => `   ${firm} Ltd     $10${at},000.00`),
      '',
    ]
    const { tenders } = await tryReadAny(
      [...list('26-1', 'Acme', 'Cole'), ...list('26-2', 'Dunn', 'Eden')].join('\n'),
    )
    expect(tenders.map(({ id, bids }) => `${id} ${bids.map(({ bidder }) => bidder)}`)).toEqual([
      '26-1 Acme Ltd,Cole Ltd',
      '26-2 Dunn Ltd,Eden Ltd',
    ])
  })

  test('a listing with rules and dot leaders, and a padded comma file that is no listing', async () => {
    const listing = [
      'BIDDER                  TOTAL BID',
      '======================  ===========',
      'Harrow Civil .......... $100,250.00',
      'Quill Paving .......... $110,500.00',
      '',
      'END  OF  REPORT   2026',
    ]
    expect(await bidsIn(listing.join('\n'), { separator: 'fixed' })).toEqual(BIDS)
    expect(await bidsIn(listing.join('\n').replace('Quill', '\x1b[1mQuill\x1b[0m'))).toEqual(BIDS)
    expect(await bidsIn(listing.slice(0, 4).join('\n'))).toEqual(BIDS)
    expect(await bidsIn('Bidder        ,Bid\nHarrow  Civil ,100250\nQuill  Paving ,110500')).toEqual(BIDS)
  })
})

test('a script in a PDF does not run, and nothing is fetched', async () => {
  const fetched = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('offline'))
  const catalogue = '/OpenAction<</S/JavaScript/JS(globalThis.scriptRan = true)>>'
  expect(await bidsIn(rawPdf(CONTENT, { catalogue }))).toEqual(BIDS)
  expect(globalThis).not.toHaveProperty('scriptRan')
  expect(fetched).not.toHaveBeenCalled()
  fetched.mockRestore()
})

test('reading can be cancelled between pages', async () => {
  const bytes = await writePdf(pagesOf({ rowsPerPage: 1 }))
  const cancelled = new Error('cancelled')
  const progress = (done) => {
    if (done > 0) throw cancelled
  }
  await expect(readAnyFile({ name: 'a.pdf', bytes }, readResults, {}, progress)).rejects.toBe(cancelled)
})

describe('fuzzing ends in sound bids or a message', () => {
  const check = (property, numRuns) =>
    fc.assert(property, { seed: 12, numRuns: numRuns * Number(process.env.BIDPATH_FUZZ ?? 1) })
  async function expectSound(content) {
    const { tenders, stop } = await tryReadAny(content)
    expect(Boolean(stop)).toBe(!tenders.length)
    for (const { amount } of tenders.flatMap(({ bids }) => bids)) expect(amount).toBeGreaterThan(0)
    return tenders
  }
  const changesTo = (bytes) =>
    fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 })
  const changed = (bytes, changes) =>
    changes.reduce((copy, [at, value]) => copy.fill(value, at, at + 1), Uint8Array.from(bytes))

  test('changed bytes in a packed PDF never give other amounts', async () => {
    const bytes = await writePdf(pagesOf())
    const property = fc.asyncProperty(changesTo(bytes), async (changes) => {
      for (const { bids } of await expectSound(changed(bytes, changes))) expect(bids).toEqual(BIDS)
    })
    await check(property, 300)
  }, 600_000)

  test('changed bytes in an unpacked PDF', async () => {
    const bytes = rawPdf(CONTENT)
    await check(
      fc.asyncProperty(
        changesTo(bytes),
        async (changes) => void (await expectSound(changed(bytes, changes))),
      ),
      300,
    )
  }, 600_000)

  test('the words of a tabulation, moved, dropped and swapped', async () => {
    const changes = fc.array(
      fc.tuple(fc.nat(), fc.nat(), fc.integer({ min: -8, max: 20 }), fc.integer({ min: -3, max: 3 })),
      { maxLength: 25 },
    )
    const property = fc.asyncProperty(fc.nat(500), changes, async (seed, moves) => {
      const { pages } = madeUpPrint(seed, true)
      const texts = pages.flat()
      const words = [
        '',
        'Bidder 1',
        'Bid $5.00',
        'Description:',
        'Rejected',
        '$',
        '* Note',
        'Total',
        ...texts.map(({ text }) => text),
      ]
      for (const [which, word, across, down] of moves) {
        const text = texts[which % texts.length]
        Object.assign(
          text,
          { x: text.x + 6 * across, y: Math.max(0, text.y + 12 * down) },
          word % 2 && { text: words[(word >> 1) % (word % 3 ? 8 : words.length)] },
        )
      }
      await expectSound(asListing(pages))
    })
    await check(property, 300)
  }, 600_000)
})
