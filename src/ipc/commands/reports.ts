import { z } from 'zod'
import { portfolioSchema as portfolio } from '../../portfolio/schema'
import { command } from '../command'
import { replayChoices } from './history'

/** That of the window, so that paper and screen spell numbers alike. */
const locale = z.string().max(100)
const format = z.enum(['xlsx', 'csv'])

const saves = <Shape extends z.ZodRawShape>(shape: Shape) =>
  command(z.strictObject(shape)).answers<string | null>()

/** Each asks where to save, and answers with the file's name, or `null` if the user closed the dialog. */
export const reportCommands = {
  /** `tender` is one of the plan's `next` or `pending`. */
  'reports.bidPdf': saves({ portfolio, tender: z.string(), locale }),
  'reports.portfolioPdf': saves({ portfolio, locale }),
  'reports.spreadsheet': saves({ portfolio, format }),
  'reports.replay': saves({ choices: replayChoices, format }),
  'reports.picture': saves({ title: z.string(), png: z.instanceof(Uint8Array) }),
}
