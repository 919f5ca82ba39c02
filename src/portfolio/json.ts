import { printParseErrorCode, visit } from 'jsonc-parser'
import { InputError } from '../feedback/problem'

const MAX_DEPTH = 32

function encodingOf(bytes: Uint8Array): string {
  // JSON starts with an ASCII character, so UTF-16 shows even without its byte-order mark.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le'
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf-16be'
  return 'utf-8'
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes)
  try {
    // As a stream, so that a file cut off inside a character is reported as cut off.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true })
  } catch {
    const line = new TextDecoder(encoding).decode(bytes).split('\uFFFD', 1)[0].split('\n').length
    throw new InputError(`Line ${line} is not UTF-8 or UTF-16 text. Save the file as UTF-8 and try again.`)
  }
}

const inWords = (code: string): string => code.replace(/\B[A-Z]/g, ' $&').toLowerCase()

/** Reads JSON as editors save it: UTF-8 or UTF-16, comments and trailing commas allowed. */
export function parseJson(bytes: Uint8Array): unknown {
  const text = decode(bytes)
  const end = text.trimEnd().length
  if (!end) throw new InputError('The file is empty.')

  const root: unknown[] = []
  const open: (unknown[] | Record<string, unknown>)[] = [root]
  let key = ''
  const add = (value: unknown): void => {
    const parent = open[open.length - 1]
    if (Array.isArray(parent)) parent.push(value)
    // Defined, not assigned, so that a field named __proto__ stays a field.
    else if (key === '__proto__') Object.defineProperty(parent, key, { value, enumerable: true })
    else parent[key] = value
  }
  const begin = (container: unknown[] | Record<string, unknown>, line: number): void => {
    if (open.length > MAX_DEPTH) {
      throw new InputError(`Line ${line + 1}: the file is nested too deeply (more than ${MAX_DEPTH} levels).`)
    }
    add(container)
    open.push(container)
  }

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({}, line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty(name, _offset, _length, line) {
        if (Object.hasOwn(open[open.length - 1], name)) {
          throw new InputError(`Line ${line + 1}: the field "${name}" is given twice. Keep one.`)
        }
        key = name
      },
      onError(code, offset, length, line, column) {
        const inLastWord = open.length > 1 && offset + length >= end && !'}]'.includes(text[offset])
        if (offset >= end || inLastWord) {
          throw new InputError(`The file is cut off: it ends on line ${line + 1}, before its brackets close.`)
        }
        const cause = inWords(printParseErrorCode(code))
        throw new InputError(`Line ${line + 1}, column ${column + 1}: this is not valid JSON (${cause}).`)
      },
    },
    { allowTrailingComma: true },
  )
  return root[0]
}
