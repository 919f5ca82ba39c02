import { checkFileSize } from '../../importing/limits'
import type { Answers } from '../../importing/options'
import type { FilePreview, ImportKind, PickedFile } from '../../ipc/commands/imports'
import { call } from '../bridge'
import { messageOf } from '../components/toasts'

export interface ImportFile extends PickedFile {
  answers: Answers
  /** It has yet to be read with the present answers and mappings. */
  stale: boolean
  preview?: FilePreview
  /** Why it could not be opened at all. */
  error?: string
}

/** Main numbers the files that it takes from 1 up, so those that never reached it count down. */
let lastRefused = 0

const toBeRead = (file: PickedFile): ImportFile => ({ ...file, answers: {}, stale: true })

async function handOver(file: File): Promise<ImportFile> {
  try {
    checkFileSize(file.size)
    return toBeRead(
      await call('imports.add', { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }),
    )
  } catch (error) {
    const cause =
      error instanceof DOMException
        ? 'It cannot be read. It may be a folder, or have been moved.'
        : messageOf(error)
    return { id: --lastRefused, name: file.name, answers: {}, stale: false, error: cause }
  }
}

export async function openFiles(kind: ImportKind, given?: File[] | string): Promise<ImportFile[]> {
  if (given === undefined) return (await call('imports.choose', { kind })).map(toBeRead)
  const opened: ImportFile[] = []
  for (const file of typeof given === 'string' ? [new File([given], 'Pasted text')] : given)
    opened.push(await handOver(file))
  return opened
}
