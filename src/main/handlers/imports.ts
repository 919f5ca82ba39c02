import { basename } from 'node:path'
import type { PastTender } from '../../history/past-tender'
import { checkFileSize } from '../../importing/limits'
import type { importCommands, PickedFile } from '../../ipc/commands/imports'
import { InputError } from '../../feedback/problem'
import type { HandlersFor } from '../context'
import { addImport } from '../store/history/imports'
import { loadMappings, saveMappings } from '../store/mappings'
import type { RunOptions } from '../utility/host'
import type { ReadOrder } from '../utility/tasks/imports'

const FILTERS = [
  { name: 'Spreadsheets and tables', extensions: ['csv', 'tsv', 'txt', 'xlsx', 'xlsm', 'xls'] },
]
const TITLES = { results: 'Import bid results', tenders: 'Import a list of tenders' }

function labelOf(names: string[]): string {
  return names.length > 2 ? `${names[0]} and ${names.length - 1} more files` : names.join(' and ')
}

export const importHandlers: HandlersFor<typeof importCommands> = ({ store, dialogs, utility, send }) => {
  const files = new Map<number, ReadOrder>()
  let lastId = 0

  function keep(name: string, content: ReadOrder['content']): PickedFile {
    files.set(++lastId, { id: lastId, name, content, options: {} })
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

  return {
    async 'imports.choose'({ kind }) {
      const paths = await dialogs.open({
        purpose: 'bid-files',
        title: TITLES[kind],
        filters: FILTERS,
        many: true,
      })
      return paths.map((path) => keep(basename(path), path))
    },
    'imports.add'({ name, bytes }) {
      checkFileSize(bytes.length)
      return keep(name, bytes)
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
    async 'imports.commit'({ ids, mappings }, call) {
      const parts: PastTender[][] = []
      for (const id of ids)
        parts.push(
          JSON.parse(await held(id, call, () => utility.run('imports.take', { id }, call))) as PastTender[],
        )
      const outcome = store.write((db) => {
        saveMappings(db, 'results', mappings)
        return addImport(db, labelOf(ids.map((id) => fileOf(id).name)), parts.flat())
      })
      send('historyChanged')
      return outcome
    },
    'imports.rememberListMappings': ({ mappings }) =>
      store.write((db) => saveMappings(db, 'tenders', mappings)),
    async 'imports.release'({ ids }, call) {
      for (const id of ids) files.delete(id)
      await utility.run('imports.release', { ids }, call)
    },
  }
}
