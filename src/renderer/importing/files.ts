import { checkFileCount } from '../../importing/file-names'
import { checkFileSize } from '../../importing/limits'
import type { Answers } from '../../importing/options'
import type { FilePreview, ImportKind } from '../../ipc/commands/imports'
import { call } from '../bridge'
import { filesIn } from './dropped-folders'

export interface ImportFile {
  /** Its place in the window's list. */
  key: number
  name: string
  /** Main's number for it. A dropped file has none until its turn comes, and waits as `dropped`. */
  id?: number
  dropped?: File
  pasted?: boolean
  answers: Answers
  /** It has yet to be read with the present answers and mappings. */
  stale: boolean
  preview?: FilePreview
  /** Why it could not be opened at all. */
  error?: string
}

/** Pasted text, what was dropped, or a folder that the user is to pick. */
export type ImportSource =
  string | { dropped: File[]; folders: FileSystemDirectoryEntry[] } | { folder: true }

let lastKey = 0

const toBeRead = (file: Pick<ImportFile, 'name' | 'id' | 'dropped' | 'pasted'>): ImportFile => ({
  ...file,
  key: ++lastKey,
  answers: {},
  stale: true,
})

/** Without a source, the user is asked for files. `passedOver` names the files in folders that are no tables. */
export async function listFiles(
  kind: ImportKind,
  source?: ImportSource,
): Promise<{ files: ImportFile[]; passedOver: string[] }> {
  if (typeof source === 'string') {
    const name = 'Pasted text'
    return { files: [toBeRead({ name, dropped: new File([source], name), pasted: true })], passedOver: [] }
  }
  if (!source || 'folder' in source) {
    const { files, passedOver } = await call('imports.choose', { kind, folder: !!source })
    return { files: files.map(toBeRead), passedOver }
  }
  const { files, passedOver } = await filesIn(source.folders)
  const all = [...source.dropped, ...files]
  checkFileCount(all.length)
  return { files: all.map((dropped) => toBeRead({ name: dropped.name, dropped })), passedOver }
}

/** Gives a dropped file to main, and answers with main's number for it. */
export async function handOver(file: File, pasted?: boolean): Promise<number> {
  checkFileSize(file.size)
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error('It cannot be read. It may have been moved, or be open in another program.')
  })
  return (await call('imports.add', { name: file.name, bytes: new Uint8Array(bytes), pasted })).id
}

/** Where a file stands, in the order in which the summary lists them. */
export const STANDINGS = ['asks', 'unreadable', 'needs-a-look', 'reconciled', 'unchecked', 'waiting'] as const
export type FileStanding = (typeof STANDINGS)[number]

export function standingOf({ preview, error }: ImportFile): FileStanding {
  if (!preview) return error ? 'unreadable' : 'waiting'
  if (preview.stop) return preview.stop.choices ? 'asks' : 'unreadable'
  return preview.counts.tenders ? preview.account.verdict : 'needs-a-look'
}

/** Equal for files of one layout that ask the same thing, whichever cell of theirs prompted it. */
export function questionOf({ preview }: ImportFile): string | undefined {
  const [first] = preview?.stop?.choices ?? []
  if (!preview?.stop || !first) return undefined
  const subjects = Object.keys(first.answer)
  // One answer accepts any kind of doubt, so doubts are told apart by their wording.
  const wording = first.answer.doubts ? preview.stop.cause.replace(/"[^"]*"|[\d.,]+/g, '') : ''
  return JSON.stringify([preview.layoutKey, subjects, wording])
}
