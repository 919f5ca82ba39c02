// A sheet with a country's own formats is saved by Calc in each type of file, and must import as the plain file does.
import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import { beforeAll, describe, expect, test } from 'vitest'
import { noProgress } from '../../src/feedback/progress'
import { readTableFile } from '../../src/importing/read-file'
import { readResults } from '../../src/importing/results/read-results'
import { readTenderList } from '../../src/importing/tender-list/read-list'
import { newPortfolio } from '../../src/portfolio/edits/new-portfolio'
import { workbook } from '../importing/read'
import { calcIn, csvFilter } from './calc'

const firm = {
  ...newPortfolio('Firm', new Date(2027, 0, 5)),
  crews: ['Paving', 'Earthworks'].map((name) => ({ id: name, name, capacity: 100, outsourcingRate: 1 })),
}

const PLAIN = {
  results: { path: 'test/fixtures/typed/clean.csv', reader: readResults },
  tenders: { path: 'test/fixtures/tender-list.csv', reader: readTenderList(firm) },
}

function imported(kind, name, bytes) {
  const reading = readTableFile({ name, bytes }, PLAIN[kind].reader, {}, noProgress)
  if (reading.stop) throw reading.stop
  return reading.tenders
}

const daysSince1900 = (date) => (Date.parse(date) - Date.UTC(1899, 11, 30)) / 86_400_000

/** The plain file as a sheet of real dates, money and percentages. Its format for dates is the locale's own. */
function formatted(path, moneyFormat) {
  function cellOf(text) {
    if (/^\d{4}-\d\d-\d\d$/.test(text)) return { t: 'n', v: daysSince1900(text), z: 'm/d/yy' }
    if (/^\d+\.\d+$/.test(text)) return { t: 'n', v: Number(text), z: moneyFormat }
    if (/^\d+%$/.test(text)) return { t: 'n', v: parseInt(text) / 100, z: '0.0%' }
    return /^[1-9]\d*$/.test(text) ? { t: 'n', v: Number(text), z: '#,##0' } : text
  }
  return workbook({ Sheet: parse(readFileSync(path)).map((row) => row.map(cellOf)) })
}

describe.each([
  ['en-US', ',', '[$$-409]#,##0.00', '3/14/2026,Süd-Straßenbau GmbH,"$1,355,900.50"'],
  ['de-DE', ';', '#,##0.00 [$€-407]', '14.03.2026;Süd-Straßenbau GmbH;1.355.900,50 €'],
])('saved by Calc in %s', (locale, separator, moneyFormat, shown) => {
  const calc = calcIn(locale)
  const TYPES = {
    'a workbook': 'xlsx',
    'an old workbook': 'xls',
    'an OpenDocument workbook': 'ods',
    'a web page': 'html',
    'CSV as shown': `csv:${csvFilter({ separator })}`,
    'CSV without formats, in Windows-1252': `csv:${csvFilter({ separator, characters: 'Windows-1252', asShown: false })}`,
    'text with tabs, in UTF-16': `txt:${csvFilter({ separator: '\t', characters: 'UTF-16' })}`,
  }
  const saved = {}

  beforeAll(() => {
    const sheets = Object.entries(PLAIN).map(([kind, { path }]) => [
      `${kind}.xlsx`,
      formatted(path, moneyFormat),
    ])
    for (const [type, as] of Object.entries(TYPES)) saved[type] = calc.convert(Object.fromEntries(sheets), as)
  })

  test('Calc writes dates and money in that country’s way', () => {
    expect(String(saved['CSV as shown']['results.xlsx'])).toContain(shown)
  })

  describe.each(Object.keys(PLAIN))('%s', (kind) => {
    test.each(Object.keys(TYPES))('as %s', (type) => {
      const plain = imported(kind, `${kind}.csv`, readFileSync(PLAIN[kind].path))
      expect(plain).toHaveLength(3)
      const name = `${kind}.${TYPES[type].split(':')[0]}`
      expect(imported(kind, name, saved[type][`${kind}.xlsx`])).toEqual(plain)
    })
  })
})
