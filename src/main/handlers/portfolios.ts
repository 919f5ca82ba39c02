import { readFile, stat } from 'node:fs/promises'
import type { Database } from 'better-sqlite3'
import type { portfolioCommands, StoredPortfolio } from '../../ipc/commands/portfolios'
import { checkPortfolioSize, writePortfolioFile } from '../../portfolio/file'
import type { Portfolio } from '../../portfolio/schema'
import type { HandlersFor } from '../context'
import { listSamples, loadSample } from '../samples'
import { syncOutcomes } from '../store/history/outcomes'
import * as portfolios from '../store/portfolios'
import * as versions from '../store/versions'

const FILTERS = [{ name: 'Bidpath portfolio', extensions: ['json'] }]

export const portfolioHandlers: HandlersFor<typeof portfolioCommands> = ({
  store,
  dialogs,
  utility,
  send,
}) => {
  /** The results recorded in a portfolio join the bid history in the same transaction. */
  function writeWithResults(action: (db: Database) => StoredPortfolio): StoredPortfolio {
    const { stored, historyChanged } = store.write((db) => {
      const stored = action(db)
      return { stored, historyChanged: syncOutcomes(db, stored.id, stored.portfolio) }
    })
    if (historyChanged) send('historyChanged')
    return stored
  }

  const create = (portfolio: Portfolio) => writeWithResults((db) => portfolios.createPortfolio(db, portfolio))

  async function pickFile(): Promise<Uint8Array | undefined> {
    const [path] = await dialogs.open({
      purpose: 'portfolios',
      title: 'Import a portfolio',
      filters: FILTERS,
    })
    if (!path) return undefined
    checkPortfolioSize((await stat(path)).size)
    return readFile(path)
  }

  return {
    'portfolios.list': () => portfolios.listPortfolios(store.db),
    'portfolios.open': ({ id }) => portfolios.openPortfolio(store.db, id),
    'portfolios.create': ({ portfolio }) => create(portfolio),
    'portfolios.save'({ id, portfolio, keepAs }) {
      writeWithResults((db) => {
        if (keepAs) versions.createVersion(db, id, keepAs, portfolios.openPortfolio(db, id).portfolio)
        portfolios.savePortfolio(db, id, portfolio)
        return { id, portfolio }
      })
    },
    'portfolios.duplicate': ({ id }) => writeWithResults((db) => portfolios.duplicatePortfolio(db, id)),
    'portfolios.delete': ({ id }) => store.write((db) => portfolios.binPortfolio(db, id)),
    'portfolios.undelete': ({ id }) => store.write((db) => portfolios.unbinPortfolio(db, id)),
    'portfolios.purge': ({ id }) => store.write((db) => portfolios.purgePortfolio(db, id)),
    async 'portfolios.import'(dropped, call) {
      const bytes = dropped.bytes ?? (await pickFile())
      if (!bytes) return null
      checkPortfolioSize(bytes.length)
      return create(await utility.run('portfolios.read', bytes, call))
    },
    'portfolios.export': ({ portfolio }) =>
      dialogs.save(
        { purpose: 'portfolios', title: 'Export the portfolio', name: portfolio.name, filters: FILTERS },
        () => writePortfolioFile(portfolio),
      ),
    'samples.list': listSamples,
    async 'samples.add'({ key }) {
      const sample = await loadSample(key)
      return store.write((db) => portfolios.createPortfolio(db, sample))
    },
    'versions.list': ({ portfolioId }) => versions.listVersions(store.db, portfolioId),
    'versions.create': ({ portfolioId, name, portfolio }) =>
      store.write((db) => versions.createVersion(db, portfolioId, name, portfolio)),
    'versions.open': ({ id }) => versions.openVersion(store.db, id),
    'versions.delete': ({ id }) => store.write((db) => versions.deleteVersion(db, id)),
  }
}
