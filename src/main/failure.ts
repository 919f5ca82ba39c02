import { HELD_FILE } from '../files/held-files'
import type { Failure } from '../ipc/bridge'
import { InputError, type Problem } from '../feedback/problem'

/** Reaches the window with its kind and message as they are. */
export class FailureError extends Error {
  override readonly name = 'FailureError'

  constructor(
    readonly kind: Failure['kind'],
    message: string,
    readonly problems: Problem[] = [],
  ) {
    super(message)
  }
}

export const cancelled = (): FailureError => new FailureError('cancelled', 'Cancelled.')

/** Codes of the file system and of SQLite, and what each means to the user. */
const STORAGE_CAUSES: [code: RegExp, cause: string][] = [
  [/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)/, 'The disk is full.'],
  [/^(EROFS|EACCES|EPERM|SQLITE_(READONLY|PERM))/, 'The file or its folder is read-only, or closed to you.'],
  [/^SQLITE_CANTOPEN/, 'The data file cannot be opened: its folder may be read-only or missing.'],
  [/^EBUSY/, HELD_FILE],
  [/^SQLITE_(BUSY|LOCKED)/, 'Another program, or Bidpath on another computer, is using the data file.'],
  [/^(ENOENT|ENOTDIR)/, 'The file or its folder is no longer there.'],
  [/^EISDIR/, 'That is a folder, not a file.'],
  [/^EEXIST/, 'A file stands where a folder should be.'],
  [/^SQLITE_(CORRUPT|NOTADB)/, 'The data file is damaged. Restore a backup from the File menu.'],
  [/^ENAMETOOLONG/, 'The name of the file, with its folders, is too long.'],
  [/^(ESTALE|ENOTCONN|ETIMEDOUT|ECONN|EHOST|ENET)/, 'The network folder is out of reach.'],
  // Node has no code but UNKNOWN for most of Windows' network and cloud-drive errors.
  [
    /^(EIO|ENXIO|ENODEV|UNKNOWN|SQLITE_IOERR)/,
    'The disk could not be read or written. It may be full, unplugged, or out of reach on the network.',
  ],
]

export const codeOf = (error: unknown): string =>
  error instanceof Error && 'code' in error ? String(error.code) : ''

export function failureOf(error: unknown): Failure {
  if (error instanceof FailureError)
    return { kind: error.kind, message: error.message, problems: error.problems }
  if (error instanceof InputError) return { kind: 'input', message: error.message, problems: error.problems }
  const storage = STORAGE_CAUSES.find(([code]) => code.test(codeOf(error)))
  if (storage) return { kind: 'storage', message: storage[1], problems: [] }
  const detail = error instanceof Error ? error.message : String(error)
  return { kind: 'fault', message: `Bidpath ran into a fault of its own: ${detail}`, problems: [] }
}

/** An error's type, code and stack frames, for the log. Its message may hold prices and names. */
export function traceOf(error: unknown): string {
  if (!(error instanceof Error)) return typeof error
  const stack = error.stack ?? ''
  const start = stack.indexOf(error.message)
  const frames = start < 0 ? [] : (stack.slice(start + error.message.length).match(/^ {4}at .*$/gm) ?? [])
  // Folders are left out too: they usually hold the user's own name.
  const places = frames.map((frame) => frame.replace(/(file:\/\/|[A-Za-z]:\\|\\\\|\/).*[\\/]/, ''))
  return [`${error.name} ${codeOf(error)}`.trim(), ...places].join('\n')
}
