import { analyse } from 'chardet'
import iconv from 'iconv-lite'
import { InputError } from '../../feedback/problem'
import { Question } from '../question'
import { quoted } from '../report'

const WESTERN = 'windows-1252'
const CODE_PAGES = [
  WESTERN,
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1257',
  'macintosh',
  'cp850',
  'gb18030',
  'big5',
  'shift_jis',
  'euc-kr',
]
const SURE_CONFIDENCE = 90
/** The detector's confidence in a Latin code page rests on the plain letters, which all of them share. */
const TELLING = /shift|gb|big5|euc|koi|125[1356]|8859-[5678]/i
const LETTERS_TO_BE_SURE = 400
const SAMPLE_BYTES = 200_000

const decodeAs = (bytes: Uint8Array, encoding: string): string => iconv.decode(bytes, encoding)
const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe)
    return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  // Without a mark, UTF-16 shows by the zero in every other byte of digits and separators.
  const start = bytes.subarray(0, 2000)
  const zeros = [0, 0]
  start.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0))
  if (zeros[1] > start.length / 4 && zeros[0] < zeros[1] / 8) return 'utf-16le'
  if (zeros[0] > start.length / 4 && zeros[1] < zeros[0] / 8) return 'utf-16be'
  return undefined
}

const UTF8_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g

/** UTF-8, also where an edit in another program has left some Windows-1252 letters in it. */
function decodeUtf8(bytes: Uint8Array): string | undefined {
  const text = decodeAs(bytes, 'utf-8')
  if (!text.includes('\ufffd')) return text
  const sample = text.slice(Math.max(0, text.indexOf('\ufffd') - SAMPLE_BYTES)).slice(0, 2 * SAMPLE_BYTES)
  if (countOf(sample, /[\u0080-\ufffc]/g) < countOf(sample, /\ufffd/g)) return undefined
  const mended = decodeAs(bytes, 'latin1').replace(UTF8_OR_STRAY, (found, stray) =>
    decodeAs(iconv.encode(found, 'latin1'), stray ? WESTERN : 'utf-8'),
  )
  // Two-byte code pages also hold sequences that pass for UTF-8, but leave strays side by side.
  return /\ufffd{2}/.test(sample) && !looksWestern(mended) ? undefined : mended
}

/** Another code page read as Western leaves signs and capitals inside words, and runs of accented letters. */
const NOT_WESTERN =
  /\ufffd|[¡-¿×÷ˆ˜†‡‰‚](?<![°ºª®©²§«»·´£¥¡¿\u00ad])(?=\p{L})|\p{L}[§£¥©®„“”…™ƒ]\p{Ll}|[\u0080-\uffff](?=[\u0080-\uffff]{2})|\p{Ll}[À-ÞŠŒŽŸ]|\p{L}[À-ÞŠŒŽŸ]\p{Ll}/gu

function looksWestern(text: string): boolean {
  const sample = text.slice(Math.max(0, text.search(/[\u0080-\uffff]/) - 1)).slice(0, SAMPLE_BYTES)
  return countOf(sample, NOT_WESTERN) <= countOf(sample, /[\u0080-\uffff]/g) / 10
}

const JAPANESE_PAGES = ['shift_jis', 'euc-jp']
const JAPANESE_TERMS = /入札|落札|開札|応札|予定価格|金額|業者|工事|株式会社|有限会社/

/**
 * Other code pages, read as Japanese, give broken or rare characters and stray ones among Latin letters. Japanese itself
 * has the words of the trade or, in Shift-JIS, runs of kana and everyday kanji, whose first bytes lie below 0x99.
 */
function readsAsJapanese(bytes: Uint8Array, encoding: string): boolean {
  const first = Math.max(
    0,
    bytes.findIndex((byte) => byte > 127),
  )
  // The sample's end may cut a character in two.
  const text = decodeAs(bytes.subarray(first, first + SAMPLE_BYTES), encoding).slice(0, -1)
  if (text.includes('\ufffd')) return false
  if (JAPANESE_TERMS.test(text)) return true
  const inRuns = (text.match(/[\u3000-\u9fff\uff01-\uff5e]{2,}/g) ?? []).join('')
  const everyday = iconv.encode(inRuns, 'shift_jis').filter((byte, at) => at % 2 === 0 && byte < 0x99).length
  return encoding === 'shift_jis' && everyday >= Math.max(4, 0.8 * countOf(text, /[\u0080-\uffff]/g))
}

function askEncoding(line: Uint8Array, lineNumber: number, likely: string[]): Question {
  const readings = new Map<string, string>()
  for (const encoding of [...likely.filter((name) => CODE_PAGES.includes(name)), ...CODE_PAGES]) {
    const text = decodeAs(line, encoding).trim()
    if (!text.includes('\ufffd') && !readings.has(text)) readings.set(text, encoding)
  }
  if (!readings.size) readings.set(decodeAs(line, WESTERN), WESTERN)
  return new Question(
    `row ${lineNumber}`,
    'The file is not saved as UTF-8, and does not say which encoding it uses. Which of these reads right?',
    Array.from(readings, ([text, encoding]) => ({
      label: `${quoted(text)} (${encoding})`,
      answer: { encoding },
    })),
  )
}

function decodeCodePage(bytes: Uint8Array): string {
  const western = decodeAs(bytes, WESTERN)
  const declared = /(?:charset|encoding)=["']?([\w-]+)/i.exec(western.slice(0, 2000))?.[1]
  if (declared && !/^utf/i.test(declared) && iconv.encodingExists(declared)) return decodeAs(bytes, declared)
  const japanese = JAPANESE_PAGES.find((encoding) => readsAsJapanese(bytes, encoding))
  if (japanese) return decodeAs(bytes, japanese)
  if (looksWestern(western)) return western

  const first = bytes.findIndex((byte) => byte > 127)
  const guesses = analyse(bytes.subarray(first, first + SAMPLE_BYTES)).filter(({ name }) =>
    iconv.encodingExists(name),
  )
  const [best, second] = guesses
  const enough = countOf(western.slice(first, first + SAMPLE_BYTES), /[\u0080-\uffff]/g) >= LETTERS_TO_BE_SURE
  if (
    enough &&
    best?.confidence >= SURE_CONFIDENCE &&
    TELLING.test(best.name) &&
    best.confidence > (second?.confidence ?? 0)
  ) {
    return decodeAs(bytes, best.name)
  }
  const start = Math.max(western.lastIndexOf('\n', first) + 1, first - 15)
  const length = bytes.subarray(first, first + 40).findLastIndex((byte) => byte < 48)
  const line = bytes.subarray(start, first + (length > 0 ? length : 40))
  const likely = guesses.map(({ name }) => name.toLowerCase())
  throw askEncoding(line, countOf(western.slice(0, first), /\n/g) + 1, likely)
}

function looksBinary(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 4000)
  const controls = start.filter((byte) => byte > 0 && byte < 32 && ![9, 10, 12, 13, 26, 27].includes(byte))
  return controls.length > start.length / 25
}

export function decodeText(bytes: Uint8Array, encoding?: string): string {
  if (encoding && !iconv.encodingExists(encoding)) {
    throw new InputError(
      `There is no encoding ${quoted(encoding)}. Try one such as windows-1250 or shift_jis.`,
    )
  }
  const wide = wideEncoding(bytes)
  if (wide) return decodeAs(bytes, wide)
  if (looksBinary(bytes))
    throw new InputError('This is not a CSV, TSV, XLSX, XLS, ODS or PDF file, or it is damaged.')
  if (!encoding) return decodeUtf8(bytes) ?? decodeCodePage(bytes)
  // One answer may serve many files, of which some are plain UTF-8.
  const utf8 = decodeAs(bytes, 'utf-8')
  return utf8.includes('\ufffd') ? decodeAs(bytes, encoding) : utf8
}
