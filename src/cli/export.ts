import { extname } from 'node:path'
import type { Command } from 'commander'
import { HELD_FILE } from '../files/held-files'
import { writeWhole } from '../files/write-whole'
import { InputError } from '../feedback/problem'
import { noProgress } from '../feedback/progress'
import { writeSpreadsheet, type SpreadsheetFormat } from '../reports/spreadsheet'
import { solverQueries } from '../solver/queries'
import { plain, printJson } from './output'
import { loadPortfolio } from './portfolio-file'

const CAUSES: [code: RegExp, cause: string][] = [
  [/^(ENOENT|ENOTDIR)$/, 'Its folder does not exist.'],
  [/^(EISDIR|ENOTEMPTY)$/, 'This is a folder, not a file.'],
  [/^EBUSY$/, HELD_FILE],
  [/^(EACCES|EPERM|EROFS)$/, 'It is read-only, or closed to you.'],
  [/^(ENOSPC|EDQUOT|EFBIG)$/, 'The disk is full.'],
]

function formatOf(path: string): SpreadsheetFormat {
  const format = extname(path).slice(1).toLowerCase()
  if (format === 'xlsx' || format === 'csv') return format
  throw new InputError(`--out ${path}: the name must end in .xlsx or .csv.`)
}

async function save(path: string, bytes: Uint8Array): Promise<void> {
  try {
    await writeWhole(path, bytes)
  } catch (error) {
    const { code = '', syscall } = error as NodeJS.ErrnoException
    if (!syscall) throw error
    const cause = CAUSES.find(([known]) => known.test(code))?.[1] ?? `The system refused (${code}).`
    throw new InputError(`--out ${path}: nothing was written. ${cause}`)
  }
}

export function register(program: Command): void {
  program
    .command('export')
    .description('the tenders and their advice, as a spreadsheet')
    .argument('<file>', 'a portfolio file')
    .requiredOption('--out <path>', 'where to write: a name ending in .xlsx or .csv')
    .option('--json', 'print one JSON value')
    .action(async (file: string, { out, json }: { out: string; json?: boolean }) => {
      const format = formatOf(out)
      const portfolio = loadPortfolio(file)
      // Asked as the app asks, so that the plan is solved once and both write the same figures.
      const overview = solverQueries['solver.overview']({ portfolio }, noProgress)
      const year =
        portfolio.overhead === undefined
          ? undefined
          : solverQueries['solver.simulate']({ portfolio }, noProgress)
      await save(out, writeSpreadsheet(portfolio, overview, format, year?.coverChance))
      const tenders = portfolio.tenders.length
      if (json) printJson({ out, tenders })
      else console.log(plain(`Wrote ${tenders} ${tenders === 1 ? 'tender' : 'tenders'} to ${out}`))
    })
}
