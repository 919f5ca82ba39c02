import { strToU8, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { noProgress } from '../../src/feedback/progress'
import { openSpreadsheet } from '../../src/importing/files/open'
import { bytesOf, lines, workbook } from './read'

const open = (content) => openSpreadsheet({ name: 'a', bytes: bytesOf(content) }, {}, noProgress)
const cellsOf = (content) => open(content)[0].rows.map(({ cells }) => cells)

describe('ODS', () => {
  const ods = (body, styles = '', more = {}) =>
    zipSync({
      'content.xml': strToU8(`<office:document-content>${styles}${body}</office:document-content>`),
      ...more,
    })
  const table = (rows, attributes = '') =>
    `<table:table table:name="Bids" ${attributes}>${rows}</table:table>`
  const row = (cells, attributes = '') => `<table:table-row ${attributes}>${cells}</table:table-row>`
  const cell = (text, attributes = '') =>
    `<table:table-cell ${attributes}>${text && `<text:p>${text}</text:p>`}</table:table-cell>`
  const typed = (type, value) => `office:value-type="${type}" office:value="${value}"`

  test('a workbook reads as its XLSX does', () => {
    const sheets = {
      Bids: [
        ['Tender', 'Date', 'Bidder', 'Bid'],
        ['T-1', '2026-03-14', 'Béton & Fils', 1250.75],
        ['T-1', '2026-03-14', 'Acme', 1300],
      ],
    }
    expect(lines(workbook(sheets, 'ods'))).toEqual(lines(workbook(sheets)))
  })

  test('cells give their stored values, not the rounded ones shown', () => {
    const cells = [
      cell('1.235 €', typed('currency', 1234.56)),
      cell('5%', typed('percentage', 0.051)),
      cell('03/04/26', 'office:value-type="date" office:date-value="2026-04-03T10:00:00"'),
      cell('007', typed('float', 7)),
      cell('#DIV/0!', `${typed('float', 0)} calcext:value-type="error"`),
      cell('', 'table:formula="of:=SUM([.A1])"'),
      cell('Acme<text:s/>Ltd</text:p><office:annotation><text:p>Late</text:p></office:annotation><text:p>JV'),
    ]
    expect(cellsOf(ods(table(row(cells.join('')))))).toEqual([
      [1234.56, '5.1%', '2026-04-03', '007', '#ERROR', '=SUM([.A1])', 'Acme Ltd JV'],
    ])
  })

  test('repeated and merged cells keep their neighbours in place, and empty repeats cost nothing', () => {
    const covered = '<table:covered-table-cell><text:p>Gone</text:p></table:covered-table-cell>'
    const padding = cell('', 'table:number-columns-repeated="999999999"')
    const rows = [
      row(cell('A', 'table:number-columns-spanned="2"') + covered + cell('B') + padding),
      row(padding, 'table:number-rows-repeated="999999998"'),
      row(cell('C', 'table:number-columns-repeated="2"'), 'table:number-rows-repeated="2"'),
    ]
    expect(open(ods(table(rows.join(''))))[0].rows).toEqual([
      { number: 1, cells: ['A', '', 'B'] },
      { number: 1e9, cells: ['C', 'C'] },
      { number: 1e9 + 1, cells: ['C', 'C'] },
    ])
  })

  test('filled repeats stop at the limits', () => {
    const endless = (way) => `table:number-${way}-repeated="999999999"`
    expect(() => open(ods(table(row(cell('A', endless('columns'))))))).toThrow(/16,384 columns/)
    expect(() => open(ods(table(row(cell('A'), endless('rows')))))).toThrow(/1,000,000 rows/)
  })

  test('hidden sheets, hidden rows and struck-out cells are marked', () => {
    const styles =
      '<style:style style:name="gone"><style:text-properties style:text-line-through-style="solid"/></style:style>' +
      '<style:style style:name="unseen"><style:table-properties table:display="false"/></style:style>'
    const struck = (text) => `<text:span text:style-name="gone">${text}</text:span>`
    const collapsed = row(cell('A'), 'table:visibility="collapse"')
    const rows = [
      collapsed,
      row(cell('B'), 'table:visibility="filter"'),
      `<table:table-row-group table:display="false">${collapsed}</table:table-row-group>`,
      row(cell('C', 'table:style-name="gone"') + cell(struck('D')) + cell(`${struck('100')} 110`)),
    ]
    const [sheet] = open(ods(table(rows.join(''), 'table:style-name="unseen"'), styles))
    expect(sheet.hidden).toBe(true)
    expect(sheet.rows).toEqual([
      { number: 1, cells: ['A'], hidden: true },
      { number: 2, cells: ['B'] },
      { number: 3, cells: ['A'] },
      { number: 4, cells: ['C', 'D', '110'], struck: [0, 1] },
    ])
  })

  test('a password and a document without tables each have their message', () => {
    const manifest = { 'META-INF/manifest.xml': strToU8('<m><manifest:encryption-data/></m>') }
    expect(() => open(ods('', '', manifest))).toThrow(/password/)
    expect(() => open(ods('<text:p>A letter</text:p>'))).toThrow(/no table/)
  })
})

describe('web pages', () => {
  test('scripts, comments and signs inside attributes give no cells', () => {
    const page = `<html><script>"<td>1"</script><table><!-- <td>2 --><tr><td title="a>b">A &lt; B<td>3 < 4</table>`
    expect(cellsOf(page)).toEqual([['A < B', '3 < 4']])
  })

  test('tags that are never closed do not join rows', () => {
    expect(cellsOf(`<table>${'<tr><td><font>A<td><font>1'.repeat(600)}`)).toEqual(Array(600).fill(['A', '1']))
  })

  test('hidden rows and struck-out cells are marked', () => {
    const page = '<table><tr style="display: none"><td>A<tr><td><s>B</s><td><del>100</del> 110</table>'
    expect(open(page)[0].rows).toEqual([
      { number: 1, cells: ['A'], hidden: true },
      { number: 2, cells: ['B', '110'], struck: [0] },
    ])
  })

  test('endless nesting is refused', () => {
    expect(() => open(`<table>${'<div>'.repeat(100_000)}`)).toThrow(/nested/)
  })
})
