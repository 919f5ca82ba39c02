import { InputError } from '../../feedback/problem'
import {
  byFileName,
  checkFileCount,
  isSystemFile,
  isTableFile,
  NO_TABLE_FILE,
} from '../../importing/file-names'

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader()
  const entries: FileSystemEntry[] = []
  // Chromium gives a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    )
    if (!batch.length) return entries.filter(({ name }) => !isSystemFile(name)).sort(byFileName)
    entries.push(...batch)
  }
}

const fileOf = (entry: FileSystemFileEntry) =>
  new Promise<File | undefined>((resolve) => entry.file(resolve, () => resolve(undefined)))

/** The tables and PDFs in these folders and below them, and the names of all else, or of what cannot be opened. */
export async function filesIn(
  folders: FileSystemDirectoryEntry[],
): Promise<{ files: File[]; passedOver: string[] }> {
  const files: File[] = []
  const passedOver: string[] = []
  async function add(entry: FileSystemEntry): Promise<void> {
    const inside =
      entry.isDirectory && (await entriesOf(entry as FileSystemDirectoryEntry).catch(() => undefined))
    const file = entry.isFile && isTableFile(entry.name) && (await fileOf(entry as FileSystemFileEntry))
    if (file) checkFileCount(files.push(file))
    else if (inside) for (const child of inside) await add(child)
    else passedOver.push(entry.name)
  }
  for (const folder of folders) await add(folder)
  if (folders.length && !files.length) throw new InputError(`${folders[0].name}: ${NO_TABLE_FILE}`)
  return { files, passedOver }
}
