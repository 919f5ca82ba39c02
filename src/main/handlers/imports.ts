import { basename } from 'node:path'
import { TABLE_EXTENSIONS } from '../../importing/file-names'
import { checkFileSize } from '../../importing/limits'
import type { importCommands, PickedFile } from '../../ipc/commands/imports'
import { InputError } from '../../feedback/problem'
import type { HandlersFor } from '../context'
import { DroppedFiles } from '../dropped-files'
import { loadMappings, saveMappings } from '../store/mappings'
import type { RunOptions } from '../utility/host'
import type { ReadOrder } from '../utility/tasks/open-files'

const FILTERS = [{ name: 'Spreadsheets, tables and PDFs', extensions: TABLE_EXTENSIONS }]
const TITLES = { results: 'Import bid results', tenders: 'Import a list of tenders' }

function labelOf(names: string[]): string {
  return names.length > 2 ? `${names[0]} and ${names.length - 1} more files` : names.join(' and ')
}

export const importHandlers: HandlersFor<typeof importCommands> = ({ store, dialogs, utility, send }) => {
  const files = new Map<number, ReadOrder>()
  const dropped = new DroppedFiles()
  let lastId = 0

  function keep(name: string, path: string, pasted = false): PickedFile {
    files.set(++lastId, { id: lastId, name, path, pasted, options: {} })
    return { id: lastId, name }
  }

  function fileOf(id: number): ReadOrder {
    const file = files.get(id)
    if (!file) throw new InputError('The file is no longer open. Import it again.')
    return file
  }

  /** The utility process loses what it holds when it restarts, and the file is then read again. */
  async function held<Answer>(
    id: number,
    call: RunOptions,
    ask: () => Promise<Answer | undefined>,
  ): Promise<Answer> {
    const answer = (await ask()) ?? (await utility.run('imports.read', fileOf(id), call).then(ask))
    if (answer === undefined) throw new InputError('The file could not be kept open. Import it again.')
    return answer
  }

  async function pick(kind: keyof typeof TITLES, folder?: boolean): Promise<string[]> {
    if (!folder)
      return dialogs.open({ purpose: 'bid-files', title: TITLES[kind], filters: FILTERS, many: true })
    const path = await dialogs.pickFolder(TITLES[kind], 'bid-files')
    return path ? [path] : []
  }

  return {
    async 'imports.choose'({ kind, folder }, call) {
      const paths = await pick(kind, folder)
      if (!paths.length) return { files: [], passedOver: [] }
      const found = await utility.run('imports.list', { paths }, call)
      return {
        files: found.files.map((path) => keep(basename(path), path)),
        passedOver: found.passedOver.map((path) => basename(path)),
      }
    },
    async 'imports.add'({ name, bytes, pasted }) {
      checkFileSize(bytes.length)
      return keep(name, await dropped.keep(bytes), pasted)
    },
    'imports.read'({ id, answers, mappings, portfolio }, call) {
      const remembered = loadMappings(store.db, portfolio ? 'tenders' : 'results')
      const order = {
        ...fileOf(id),
        portfolio,
        options: { ...answers, mappings: { ...remembered, ...mappings } },
      }
      files.set(id, order)
      return utility.run('imports.read', order, call)
    },
    'imports.bids': (asked, call) => held(asked.id, call, () => utility.run('imports.bids', asked, call)),
    'imports.skipped': (asked, call) =>
      held(asked.id, call, () => utility.run('imports.skipped', asked, call)),
    'imports.source': (asked, call) => held(asked.id, call, () => utility.run('imports.source', asked, call)),
    async 'imports.commit'({ ids, mappings }, { onProgress }) {
      const label = labelOf(ids.map((id) => fileOf(id).name))
      // It takes no signal: a cancel could arrive after the commit, and then be untrue.
      const outcome = await store.writeElsewhere((dataFile) =>
        utility.run('imports.commit', { dataFile, label, files: ids.map(fileOf), mappings }, { onProgress }),
      )
      send('historyChanged')
      return outcome
    },
    'imports.rememberListMappings': ({ mappings }) =>
      store.write((db) => saveMappings(db, 'tenders', mappings)),
    async 'imports.release'({ ids }, call) {
      const paths = ids.flatMap((id) => files.get(id)?.path ?? [])
      for (const id of ids) files.delete(id)
      await utility.run('imports.release', { ids }, call)
      await dropped.discard(paths)
    },
  }
}
