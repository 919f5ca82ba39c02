import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { CFB } from '@e965/xlsx'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { afterAll, describe, expect, test } from 'vitest'
import { workbook } from './read'

const ROWS = [
  ['Tender', 'Bidder', 'Bid'],
  ['T', 'Acme', 100],
]
const SHEET = 'xl/worksheets/sheet1.xml'
const HEAP_MB = 512
/** Only there to catch a hang. */
const TIME_LIMIT_MS = 100_000

const folder = mkdtempSync(join(tmpdir(), 'bidpath-bad-files-'))
afterAll(() => rmSync(folder, { recursive: true }))

function history(content) {
  const file = join(folder, 'results.dat')
  writeFileSync(file, content)
  const command = [`--max-old-space-size=${HEAP_MB}`, 'out/cli/bidpath.js', 'history', file, '--json']
  return spawnSync(process.execPath, command, { encoding: 'utf8', timeout: TIME_LIMIT_MS })
}

/** What the command refuses a file with. Nothing may be printed before it. */
function refusal(content) {
  const { status, signal, stdout, stderr } = history(content)
  expect({ status, signal, stdout }).toEqual({ status: 2, signal: null, stdout: '' })
  expect(stderr.split('\n')[0]).toContain('results.dat')
  return stderr
}

function expectPlainReading(content) {
  const { status, stdout, stderr } = history(content)
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  expect(JSON.parse(stdout).tenders).toMatchObject([{ id: 'T', bids: [{ bidder: 'Acme', amount: 100 }] }])
}

function wrapped(parts) {
  const file = CFB.utils.cfb_new()
  for (const [name, bytes] of Object.entries(parts)) CFB.utils.cfb_add(file, name, bytes)
  return new Uint8Array(CFB.write(file, { type: 'buffer' }))
}

const xlsRecords = () =>
  Buffer.from(CFB.find(CFB.read(workbook({ Bids: ROWS }, 'biff8'), { type: 'array' }), 'Workbook').content)

function edited(change, level = 6) {
  const parts = unzipSync(workbook({ Bids: ROWS }))
  return Buffer.from(zipSync({ ...parts, [SHEET]: strToU8(change(strFromU8(parts[SHEET]))) }, { level }))
}

/** Changes a field of the sheet's entry in the zip's directory. */
function restated(zip, field, value) {
  zip.writeUInt32LE(value, zip.lastIndexOf(SHEET) - 46 + field)
  return zip
}

describe('limits', () => {
  test('bytes', () => expect(refusal(new Uint8Array(100 * 2 ** 20 + 1))).toMatch(/limit of 100 MB/))
  test('rows', () =>
    expect(refusal(`Bidder,Bid\n${'A,1\n'.repeat(1_000_001)}`)).toMatch(/limit of 1,000,000 rows/))
  test('columns', () => expect(refusal('a,'.repeat(20_000))).toMatch(/limit of 16,384 columns/))
  test('one endless line', () => expect(refusal('a'.repeat(2_000_000))).toMatch(/characters in one line/))
  test('a zip that states a size past the limit', () =>
    expect(refusal(restated(edited(String), 24, 501 * 2 ** 20))).toMatch(/500 MB once unzipped/))

  test('a zip that hides its size', () => {
    const bomb = edited((xml) => xml.replace('<sheetData>', `<sheetData>${' '.repeat(20_000_000)}`))
    expect(refusal(restated(bomb, 24, 2000))).toMatch(/more than its stated size/)
  })

  test('a sheet that claims every cell, and has one in its last row, is read as it is', () => {
    const far = '<row r="1048576"><c r="XFD1048576" t="str"><v>x</v></c></row></sheetData>'
    expectPlainReading(edited((xml) => xml.replace('A1:C2', 'A1:XFD1048576').replace('</sheetData>', far)))
  })

  test('so is an XLS that claims every cell', () => {
    const records = xlsRecords()
    const dimensions = records.indexOf(Buffer.from([0, 2, 14, 0])) + 4
    records.writeUInt32LE(0xffffffff, dimensions + 4)
    records.writeUInt16LE(0xffff, dimensions + 10)
    expectPlainReading(wrapped({ Workbook: records }))
  })

  test('a far cell in every row', () => {
    const rows = '<row><c r="XFD1"><v>1</v></c></row>'.repeat(4000)
    expect(refusal(edited((xml) => xml.replace('</sheetData>', `${rows}</sheetData>`)))).toMatch(
      /limit of .* cells/,
    )
  })

  test('endless nesting', () => {
    expect(refusal(edited((xml) => xml.replace('<sheetData>', '<a>'.repeat(100_000))))).toMatch(/nested/)
  })
})

describe('files that cannot be read', () => {
  test.each([
    ['empty', '', /empty/],
    ['blank', '\n,,\n \n', /empty/],
    ['headings only', 'Tender,Bidder,Bid\n', /no rows/],
    ['a picture', Uint8Array.from({ length: 500 }, (_, at) => (at * 37) % 256), /not a CSV/],
    ['another zip', zipSync({ 'a.txt': strToU8('a') }), /not an XLSX/],
    ['a cut-off XLSX', workbook({ Bids: ROWS }).subarray(0, 2000), /damaged: it is cut off/],
    ['a cut-off XLS', workbook({ Bids: ROWS }, 'biff8').subarray(0, 1500), /damaged/],
    ['broken XML', edited((xml) => xml.replace('</row>', '')), /damaged/],
  ])('%s', (_, content, cause) => expect(refusal(content)).toMatch(cause))

  test('a changed digit fails the checksum', () => {
    const zip = edited(String, 0)
    zip.write('9', zip.indexOf('<v>100') + 3)
    expect(refusal(zip)).toMatch(/checksum/)
  })

  test('an XLS whose rows break off inside a sound wrapping', () => {
    const file = CFB.read(workbook({ Bids: [...ROWS, ...Array(300).fill(ROWS[1])] }, 'biff8'), {
      type: 'array',
    })
    CFB.utils.cfb_add(file, 'Workbook', Buffer.from(CFB.find(file, 'Workbook').content).subarray(0, -2000))
    expect(refusal(new Uint8Array(CFB.write(file, { type: 'buffer' })))).toMatch(/damaged/)
  })

  test('an unknown record in an XLS brings no noise from the library', () => {
    const records = xlsRecords()
    const unknown = Buffer.from([0x77, 0x77, 2, 0, 0, 0])
    expectPlainReading(
      wrapped({ Workbook: Buffer.concat([records.subarray(0, -4), unknown, records.subarray(-4)]) }),
    )
  })

  test('an encrypted XLSX, XLS and zip', () => {
    expect(
      refusal(wrapped({ EncryptionInfo: Buffer.alloc(200), EncryptedPackage: Buffer.alloc(200) })),
    ).toMatch(/password/)

    const records = xlsRecords()
    const filePass = Buffer.from([0x2f, 0, 6, 0, 0, 0, 1, 2, 3, 4])
    expect(
      refusal(
        wrapped({ Workbook: Buffer.concat([records.subarray(0, 20), filePass, records.subarray(20)]) }),
      ),
    ).toMatch(/password/)
    expect(refusal(restated(edited(String), 8, 0x00080001))).toMatch(/password/)
  })
})
