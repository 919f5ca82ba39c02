import { z } from 'zod'
import type { PastTender } from '../../history/past-tender'
import { answersSchema, mappingSchema } from '../../importing/options'
import type { TablePreview } from '../../importing/preview'
import type { AnswerChoice } from '../../importing/question'
import type { ReadingAccount, SkippedRow } from '../../importing/report'
import type { SourceSheet } from '../../importing/source-view'
import type { ListedTender } from '../../importing/tender-list/add'
import { portfolioSchema } from '../../portfolio/schema'
import { command } from '../command'

const kind = z.enum(['results', 'tenders'])
export type ImportKind = z.infer<typeof kind>

/** Main keeps the file. The window knows it by `id`, never by its path. */
export interface PickedFile {
  id: number
  name: string
}

/** What the window is told of a file that has been read. The rows themselves come a page at a time. */
export interface FilePreview {
  tables: TablePreview[]
  notes: string[]
  account: ReadingAccount
  /** Equal for files that are laid out alike. Empty where no table was found. */
  layoutKey: string
  /** What a text file was split at. */
  separator?: string
  counts: { tenders: number; bids: number; flagged: number; skipped: number }
  /** All the tenders of a list of coming ones. */
  listed: ListedTender[]
  /** Why nothing was read. `choices` is there for a question, and empty where columns must be mapped. */
  stop?: { place: string; cause: string; choices?: AnswerChoice[] }
}

/** One bid, with its tender. */
export type BidRow = Omit<PastTender, 'bids'> & PastTender['bids'][number] & { first: boolean }

const id = z.int()
const page = z.int().min(0)
/** The user's corrections to the columns, by the signature of the table. */
const mappings = z.record(z.string().max(4000), mappingSchema)

export const importCommands = {
  /** Asks the user for files, or for a folder. `passedOver` names the files in it that are no tables. */
  'imports.choose': command(z.strictObject({ kind, folder: z.boolean().optional() })).answers<{
    files: PickedFile[]
    passedOver: string[]
  }>(),
  /** Takes a dropped file, or pasted text. */
  'imports.add': command(
    z.strictObject({
      name: z.string().max(1000),
      bytes: z.instanceof(Uint8Array),
      pasted: z.boolean().optional(),
    }),
  ).answers<PickedFile>(),
  /** With a portfolio, as a list of tenders for it; without, as bid results. `mappings` override those remembered. */
  'imports.read': command(
    z.strictObject({ id, answers: answersSchema, mappings, portfolio: portfolioSchema.optional() }),
  ).answers<FilePreview>(),
  'imports.bids': command(z.strictObject({ id, page, flaggedOnly: z.boolean() })).answers<BidRow[]>(),
  'imports.source': command(z.strictObject({ id })).answers<SourceSheet[]>(),
  'imports.skipped': command(z.strictObject({ id, page })).answers<SkippedRow[]>(),
  /** Adds the files' results, as last read, to the history, and remembers the mappings: one transaction. */
  'imports.commit': command(z.strictObject({ ids: z.array(id).min(1), mappings })).answers<{
    importId: number | null
    added: number
    duplicates: number
  }>(),
  /** For lists of tenders, which the window adds to the portfolio itself. */
  'imports.rememberListMappings': command(z.strictObject({ mappings })).answers<void>(),
  /** Lets go of these files. */
  'imports.release': command(z.strictObject({ ids: z.array(id) })).answers<void>(),
}
