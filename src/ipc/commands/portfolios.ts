import { z } from 'zod'
import { portfolioSchema, type Portfolio } from '../../portfolio/schema'
import { command } from '../command'

export interface PortfolioSummary {
  id: number
  name: string
  currency: string
  openTenders: number
  openEstimates: number
  /** ISO times. */
  updatedAt: string
  deletedAt: string | null
}

export interface StoredPortfolio {
  id: number
  portfolio: Portfolio
}

export interface VersionSummary {
  id: number
  name: string
  createdAt: string
}

export interface SampleSummary {
  key: string
  name: string
  shows: string
}

const id = z.int()
const byId = z.strictObject({ id })
const name = z.string().min(1).max(1000)

/** Each is one transaction, and answers only after the commit. `null` means that the user closed a dialog. */
export const portfolioCommands = {
  /** Those in the bin too. */
  'portfolios.list': command(z.undefined()).answers<PortfolioSummary[]>(),
  'portfolios.open': command(byId).answers<StoredPortfolio>(),
  'portfolios.create': command(z.strictObject({ portfolio: portfolioSchema })).answers<StoredPortfolio>(),
  /** With `keepAs`, what was stored until now becomes a version of that name. */
  'portfolios.save': command(
    z.strictObject({ id, portfolio: portfolioSchema, keepAs: name.optional() }),
  ).answers<void>(),
  'portfolios.duplicate': command(byId).answers<StoredPortfolio>(),
  /** Moves it to the bin. */
  'portfolios.delete': command(byId).answers<void>(),
  'portfolios.undelete': command(byId).answers<void>(),
  /** Removes it from the bin for good. */
  'portfolios.purge': command(byId).answers<void>(),
  /** From a dropped file's bytes, or without them from a file that the user picks. */
  'portfolios.import': command(
    z.strictObject({ bytes: z.instanceof(Uint8Array).optional() }),
  ).answers<StoredPortfolio | null>(),
  /** Needs no database, so it also rescues work that cannot be saved. Answers with the file's name. */
  'portfolios.export': command(z.strictObject({ portfolio: portfolioSchema })).answers<string | null>(),
  'samples.list': command(z.undefined()).answers<SampleSummary[]>(),
  'samples.add': command(z.strictObject({ key: z.string() })).answers<StoredPortfolio>(),
  'versions.list': command(z.strictObject({ portfolioId: id })).answers<VersionSummary[]>(),
  'versions.create': command(
    z.strictObject({ portfolioId: id, name, portfolio: portfolioSchema }),
  ).answers<VersionSummary>(),
  'versions.open': command(byId).answers<Portfolio>(),
  'versions.delete': command(byId).answers<void>(),
}
