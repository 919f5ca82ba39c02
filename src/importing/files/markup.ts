import sax from 'sax'
import { InputError } from '../../feedback/problem'
import { damagedWorkbook, type ZipEntry } from './zip'

export type Attributes = Partial<Record<string, string>>

/** Tag names come without their namespace prefix. */
export interface Listener {
  open(tag: string, attributes: Attributes): void
  close?(tag: string): void
  text?(text: string): void
}

const DEEPEST = 1000
const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

/** Strict, since a fault in a workbook's XML means that it is damaged. */
export function xmlParser(listener: Listener) {
  const parser = sax.parser(true)
  let depth = 0
  parser.onopentag = ({ name, attributes }) => {
    if (++depth > DEEPEST) throw new InputError(`The file is nested more than ${DEEPEST} levels deep.`)
    listener.open(localName(name), attributes)
  }
  parser.onclosetag = (name) => {
    depth--
    listener.close?.(localName(name))
  }
  parser.ontext = parser.oncdata = (text) => listener.text?.(text)
  parser.onerror = () => {
    throw damagedWorkbook('its XML is not well formed')
  }
  return parser
}

export function streamXml(
  entry: ZipEntry | undefined,
  listener: Listener,
  onBytes?: (n: number) => void,
): void {
  const parser = xmlParser(listener)
  const decoder = new TextDecoder()
  entry?.stream((piece) => {
    parser.write(decoder.decode(piece, { stream: true }))
    onBytes?.(piece.length)
  })
  parser.close()
}
