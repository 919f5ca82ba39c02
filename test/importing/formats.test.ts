import { utils } from '@e965/xlsx'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { lines, read, tryRead, workbook } from './read'

const table = (...names) =>
  `Tender,Bidder,Bid\n${names.map((name, at) => `T,${name},${100 + at}`).join('\n')}`
const bidders = (content, options = {}) => read(content, options).tenders[0].bids.map(({ bidder }) => bidder)

describe('encodings', () => {
  test.each(['utf8', 'utf16le', 'utf16be', 'utf32le', 'cp1252'])('%s', (encoding) => {
    const names = ['Süd-Straßenbau', 'Béton Rivière', 'O’Neill', 'Ærø Ås']
    expect(bidders(iconv.encode(table(...names), encoding, { addBOM: encoding === 'utf32le' }))).toEqual(
      names,
    )
  })

  test.each([
    ['windows-1251', 'Дорстрой'],
    ['windows-1250', 'Budowa Dróg Wrocław'],
    ['gb18030', '中国建筑'],
    ['gb18030', '春俊框蔡'.repeat(3)],
    ['macintosh', 'Süd-Straßenbau'],
  ])('%s is offered, with a sample of how it reads', (encoding, name) => {
    const bytes = iconv.encode(table(name), encoding)
    expect(tryRead(bytes).stop.choices).toContainEqual({
      label: expect.stringContaining(name.slice(-3)),
      answer: { encoding },
    })
    expect(bidders(bytes, { encoding })).toEqual([name])
  })

  test('a short Shift-JIS file is recognised without a question', () => {
    expect(bidders(iconv.encode(table('東京建設'), 'shift_jis'))).toEqual(['東京建設'])
  })

  test('a long Japanese file is recognised without a question', () => {
    const names = Array.from({ length: 60 }, (_, at) => `株式会社さくらコンストラクション${at}`)
    expect(bidders(iconv.encode(table(...names), 'shift_jis'))).toEqual(names)
  })

  test('one Windows letter in a UTF-8 file', () => {
    expect(bidders(Buffer.concat([Buffer.from(table('Süd')), Buffer.from('\nT,Béton,5', 'latin1')]))).toEqual(
      ['Süd', 'Béton'],
    )
  })
})

describe('separators and quotes', () => {
  test.each([
    ['a sep= line', 'sep=^\nTender^Bidder^Bid\nT^Acme, Inc.^100'],
    ['a Markdown table', '| Tender | Bidder | Bid |\n|---|---|---|\n| T | Acme, Inc. | 100 |'],
    ['spaces around quotes', 'Tender, Bidder, Bid\nT, "Acme, Inc." , 100'],
    ['a line break in a name', 'Tender,Bidder,Bid\rT,"Acme,\nInc.",100'],
    ['short and long rows', 'Tender;Bidder;Bid;Note\nT;Acme, Inc.;100\n;;;;;;'],
  ])('%s', (_, text) => expect(lines(text)).toEqual(['T | null | null | Acme, Inc.=100']))

  test('stray quotes swallow no rows', () => {
    expect(bidders(table('"Big Al', '12" Pipe Co', '"Red" Earth', '"Birch, Ltd"', '"Say ""Go"""'))).toEqual([
      'Big Al',
      '12" Pipe Co',
      '"Red" Earth',
      'Birch, Ltd',
      'Say "Go"',
    ])
  })

  test('rows are numbered as a spreadsheet shows them', () => {
    expect(read('Tender,Bidder,Bid\n\nT,"Acme\nInc",100\n\nT,Birch,').skipped).toMatchObject([{ row: 5 }])
  })
})

describe('workbooks', () => {
  test.each(['xlsx', 'biff8'])('%s keeps leading zeros, and reads dates and errors', (format) => {
    const sheet = utils.aoa_to_sheet([
      ['Tender', 'Date', 'Bidder', 'Bid'],
      [{ t: 'n', v: 42, z: '00000' }, { t: 'n', v: 46095, z: 'd/m/yy' }, '=1+2', 100],
      ['', '', 'Birch', { t: 'e', v: 0x17 }],
    ])
    const { tenders, skipped } = read(workbook({ sheet }, format))
    expect(tenders).toEqual([
      { id: '00042', date: '2026-03-14', estimate: null, bids: [{ bidder: '=1+2', amount: 100 }] },
    ])
    expect(skipped).toMatchObject([{ sheet: 'sheet', row: 3, reason: expect.stringContaining('#') }])
  })

  test('a bare count of days follows the workbook’s date system', () => {
    const bytes = workbook(
      {
        Bids: [
          ['Tender', 'Date', 'Bidder', 'Bid'],
          ['T', 44633, 'Acme', 100],
        ],
      },
      'xlsx',
      true,
    )
    expect(read(bytes).tenders[0].date).toBe('2026-03-14')
  })

  test('a web page saved as .xls', () => {
    const page = `<html><head><title>x</title><style>td{}</style></head><body><h1>Contract No. 007</h1><p>Bid date: 14 March 2026
<table border=1><tr><th rowspan=2>Item<th rowspan=2>Qty<th colspan=2>Acme &amp; Co<th colspan=2>B&eacute;ton<br>SA
<tr><th>Unit price<th>Total<th>Unit price<th>Total
<tr><td>1<td>2<td>5<td><b>$10.00</b>&nbsp;<td>6</td><td>12</td></tr></table></body></html>`
    expect(lines(page, { name: 'export.xls' })).toEqual([
      '007 | 2026-03-14 | null | Acme & Co=10, Béton SA=12',
    ])
  })
})
