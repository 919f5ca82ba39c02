import { existsSync } from 'node:fs'
import { basename, dirname, extname, join } from 'node:path'
import { app, dialog, type BrowserWindow, type FileFilter } from 'electron'
import { codeOf, FailureError, failureOf } from './failure'
import { fileNameOf } from './file-name'
import type { Preferences } from './preferences'
import { writeWhole } from '../files/write-whole'

interface Request {
  /** Each purpose remembers a folder of its own. */
  purpose: 'portfolios' | 'bid-files' | 'reports' | 'backups'
  title: string
  filters: FileFilter[]
}

/** `name` is any text. It is made safe, and given the first filter's extension. */
type SaveRequest = Request & { name: string }

type Contents = Uint8Array | string

/** The only source of file paths: the window never names one. */
export class FileDialogs {
  constructor(
    private readonly window: BrowserWindow,
    private readonly preferences: Preferences,
  ) {}

  /** The chosen paths; none if the user cancels. */
  async open({
    purpose,
    title,
    filters,
    many,
    folder,
  }: Request & { many?: boolean; folder?: string }): Promise<string[]> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      title,
      defaultPath: folder ?? this.folderFor(purpose),
      filters: [...filters, { name: 'All files', extensions: ['*'] }],
      properties: many ? ['openFile', 'multiSelections'] : ['openFile'],
    })
    if (canceled || !filePaths.length) return []
    if (!folder) this.preferences.merge('folders', { [purpose]: dirname(filePaths[0]) })
    return filePaths
  }

  async pickFolder(title: string, purpose?: Request['purpose']): Promise<string | undefined> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      title,
      defaultPath: purpose && this.folderFor(purpose),
      properties: ['openDirectory', 'createDirectory'],
    })
    if (canceled || !filePaths.length) return undefined
    if (purpose) this.preferences.merge('folders', { [purpose]: filePaths[0] })
    return filePaths[0]
  }

  /** Asks where, then makes the contents and writes them whole. Answers with the file's name, or `null` if the user cancels. */
  async save(request: SaveRequest, contents: () => Contents | Promise<Contents>): Promise<string | null> {
    const path = await this.pickSavePath(request)
    if (!path) return null
    const data = await contents()
    try {
      await writeWhole(path, data)
    } catch (error) {
      const cause = failureOf(error).message
      // A held file's cause says what to do.
      const advice = codeOf(error) === 'EBUSY' ? '' : ' Try another folder.'
      throw new FailureError('storage', `"${basename(path)}" was not saved. ${cause}${advice}`)
    }
    return basename(path)
  }

  async pickSavePath({ purpose, title, filters, name }: SaveRequest): Promise<string | null> {
    const [extension] = filters[0].extensions
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      title,
      defaultPath: join(this.folderFor(purpose), fileNameOf(name, extension)),
      filters,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    })
    if (canceled || !filePath) return null
    this.preferences.merge('folders', { [purpose]: dirname(filePath) })
    // Linux's dialog adds no extension. Ours must not replace a file that the user was never asked about.
    const extended = `${filePath}.${extension}`
    return extname(filePath) || existsSync(extended) ? filePath : extended
  }

  /** Not checked: a look at a share that is down would freeze the app, and the dialogs cope with a missing folder. */
  private folderFor(purpose: Request['purpose']): string {
    return this.preferences.get('folders')?.[purpose] ?? app.getPath('documents')
  }
}
