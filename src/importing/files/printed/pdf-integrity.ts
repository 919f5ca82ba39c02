// pdf.js shows what it can of a damaged file and says nothing, and it unpacks streams without a limit. So both are
// checked first.
import { inflateSync } from 'node:zlib'
import { InputError } from '../../../feedback/problem'
import { FILE_LIMITS } from '../../limits'

/** A page's text and fonts are far smaller than this. Pictures are never unpacked. */
const LARGEST_STREAM = 64 * 1024 * 1024
const DICTIONARY_LENGTH = 1000

export const damagedPdf = (how: string): InputError =>
  new InputError(`The PDF is damaged: ${how}. Download it again, or ask its sender for a new copy.`)

const tooLarge = (): InputError =>
  new InputError(
    'The PDF is too large once unpacked. Print the pages with the bids to a new PDF, and import that.',
  )

/** Refuses a file that is cut short or unpacks beyond the limits. Says whether its packed parts pass their checksums. */
export function checkIntegrity(bytes: Uint8Array): boolean {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  if (file.lastIndexOf('%%EOF') <= file.lastIndexOf(' obj')) throw damagedPdf('its end is missing')
  // The streams of a file that restricts printing or copying are encrypted.
  if (file.includes('/Encrypt')) return true
  let [unpacked, sound] = [0, true]
  for (let at = file.indexOf('stream'); at >= 0;) {
    const end = file.indexOf('endstream', at)
    if (end < 0) break
    const before = file.toString('latin1', Math.max(0, at - DICTIONARY_LENGTH), at)
    const dictionary = before.slice(Math.max(0, before.lastIndexOf(' obj')))
    const isStart = /^stream[\r\n]/.test(file.toString('latin1', at, at + 7)) && />>\s*$/.test(dictionary)
    const data = file.subarray(at + (file[at + 6] === 13 && file[at + 7] === 10 ? 8 : 7), end)
    if (
      isStart &&
      data.length > 8 &&
      /\/Filter\s*\[?\s*\/FlateDecode/.test(dictionary) &&
      !/\/Image\b|\/EmbeddedFile/.test(dictionary)
    ) {
      try {
        // Some writers declare a smaller window than they use.
        unpacked += inflateSync(data, { windowBits: 15, maxOutputLength: LARGEST_STREAM }).length
      } catch (error) {
        if (error instanceof RangeError) throw tooLarge()
        sound = false
      }
      if (unpacked > FILE_LIMITS.unzippedBytes) throw tooLarge()
    }
    at = file.indexOf('stream', isStart ? end + 'endstream'.length : at + 1)
  }
  return sound
}
