import { Inflate } from 'fflate'
import { InputError } from '../../feedback/problem'
import { checkUnzippedSize } from '../limits'

export interface ZipEntry {
  size: number
  /** Hands over the content piece by piece, so that it is never in memory whole. */
  stream(onPiece: (piece: Uint8Array) => void): void
}

export const damagedWorkbook = (cause: string): InputError =>
  new InputError(`The workbook is damaged: ${cause}. Open it in a spreadsheet program and save it again.`)

export const encryptedWorkbook = (): InputError =>
  new InputError(
    'The workbook is encrypted with a password. Save a copy without the password and import that.',
  )

const END_OF_DIRECTORY = 0x06054b50
const DIRECTORY_ENTRY = 0x02014b50
const IN_ZIP64 = 0xffffffff
/** Deflate packs about 1,000 to 1 at most, so one piece unzips to 16 MB at most. */
const PIECE = 16 * 1024

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1
  return crc
})

/** Unzip libraries trust the stated size and skip the checksum. A changed byte could be a changed price. */
function unzip(packed: Uint8Array, deflated: boolean, size: number, crc: number): ZipEntry['stream'] {
  return (onPiece) => {
    let [seen, sum] = [0, -1]
    const pieces: Uint8Array[] = []
    const inflate = new Inflate((piece) => pieces.push(piece))
    for (let at = 0; at < packed.length; at += PIECE) {
      const input = packed.subarray(at, at + PIECE)
      try {
        if (deflated) inflate.push(input, at + PIECE >= packed.length)
        else pieces.push(input)
      } catch {
        throw damagedWorkbook('a part of it cannot be unzipped')
      }
      for (const piece of pieces.splice(0)) {
        if ((seen += piece.length) > size) throw damagedWorkbook('a part unzips to more than its stated size')
        for (let k = 0; k < piece.length; k++) sum = CRC_TABLE[(sum ^ piece[k]) & 0xff] ^ (sum >>> 8)
        onPiece(piece)
      }
    }
    if (seen < size || ~sum >>> 0 !== crc) throw damagedWorkbook('a part of it fails its checksum')
  }
}

function directoryStart(view: DataView): number {
  const earliest = Math.max(0, view.byteLength - 66_000)
  for (let at = view.byteLength - 22; at >= earliest; at--) {
    if (view.getUint32(at, true) !== END_OF_DIRECTORY) continue
    const start = view.getUint32(at + 16, true)
    if (start !== IN_ZIP64) return start
    return Number(view.getBigUint64(Number(view.getBigUint64(at - 12, true)) + 48, true))
  }
  throw damagedWorkbook('it is cut off')
}

/** Unzipped size, packed size and offset. Those too large for their field follow in an extra one. */
function measures(view: DataView, entry: number, extra: number, extraEnd: number): number[] {
  while (extra < extraEnd && view.getUint16(extra, true) !== 1) extra += 4 + view.getUint16(extra + 2, true)
  let next = extra - 4
  return [24, 20, 42]
    .map((field) => view.getUint32(entry + field, true))
    .map((value) =>
      value === IN_ZIP64 && extra < extraEnd ? Number(view.getBigUint64((next += 8), true)) : value,
    )
}

/** Entries by lower-case path. Nothing is unzipped until it is streamed. */
export function openZip(bytes: Uint8Array): Map<string, ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const short = (at: number) => view.getUint16(at, true)
  const entries = new Map<string, ZipEntry>()
  let total = 0
  try {
    for (let at = directoryStart(view); view.getUint32(at, true) === DIRECTORY_ENTRY;) {
      if (short(at + 8) & 1) throw encryptedWorkbook()
      const extra = at + 46 + short(at + 28)
      const [size, packedSize, offset] = measures(view, at, extra, extra + short(at + 30))
      checkUnzippedSize((total += size))
      const start = offset + 30 + short(offset + 26) + short(offset + 28)
      const packed = bytes.subarray(start, start + packedSize)
      const path = new TextDecoder().decode(bytes.subarray(at + 46, extra))
      const stream = unzip(packed, short(at + 10) !== 0, size, view.getUint32(at + 16, true))
      entries.set(path.toLowerCase().replaceAll('\\', '/').replace(/^\//, ''), { size, stream })
      at = extra + short(at + 30) + short(at + 32)
    }
  } catch (error) {
    throw error instanceof RangeError ? damagedWorkbook('its list of parts points outside the file') : error
  }
  if (!entries.size) throw damagedWorkbook('it has no list of parts')
  return entries
}
