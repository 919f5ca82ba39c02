import type { Command } from 'commander'
import type { PastTender } from '../history/past-tender'
import { placeOf } from '../importing/report'
import { addBidFileOptions, readBidFiles, type BidFileOptions, type BidFiles } from './bid-files'
import { plain, printJson, printTable } from './output'

const MOST_LISTED = 200

const money = (amount: number | null | undefined): string =>
  amount?.toLocaleString('en-US', { minimumFractionDigits: 2 }) ?? ''

/** Where a file gives only the firm's own estimate, that is its estimate. */
const withEstimate = (tender: PastTender): PastTender => ({
  ...tender,
  estimate: tender.estimate ?? tender.ourEstimate ?? null,
})

const VERDICTS = {
  reconciled: 'Reconciled with its own figures',
  unchecked: 'Read, with nothing to check against',
  'needs-a-look': 'Needs a look',
}

function printAccount({ verdict, checks, unused }: BidFiles['files'][number]): void {
  console.log(`\n${VERDICTS[verdict]}.`)
  for (const { claim, passed, failed } of checks) console.log(`  ${claim}: ${passed} of ${passed + failed}`)
  for (const { sheet, column, reason } of unused.slice(0, MOST_LISTED)) {
    const part = [sheet && `sheet "${sheet}"`, column && `column ${column.letter} (${column.heading})`]
    console.log(plain(`  Not used: ${part.filter(Boolean).join(', ')}: ${reason}`))
  }
}

/** Counts the files by how they fared, and names those that need a look. */
function printVerdicts(files: BidFiles['files']): void {
  console.log()
  for (const [verdict, words] of Object.entries(VERDICTS)) {
    const some = files.filter((file) => file.verdict === verdict)
    if (some.length) console.log(`${words}: ${some.length} of ${files.length} files.`)
  }
  for (const { file, verdict, error, warnings } of files)
    if (verdict === 'needs-a-look') console.log(plain(`  ${file}: ${error ?? warnings[0]}`))
}

function printHistory({ tenders, skipped, files }: Omit<BidFiles, 'fileOf'>): void {
  const manyFiles = files.length > 1
  const rows = tenders
    .slice(0, MOST_LISTED)
    .flatMap(({ id, date, estimate, bids }) =>
      bids
        .slice(0, MOST_LISTED)
        .map(({ bidder, amount, flag }, at) => [
          ...(at ? ['', ''] : [id, date ?? '']),
          flag ? `${bidder} (${flag})` : bidder,
          money(amount),
          at ? '' : money(estimate),
        ]),
    )
  printTable([['Tender', 'Date', 'Bidder', 'Bid', 'Estimate'], ...rows], 3)
  const bids = tenders.reduce((count, tender) => count + tender.bids.length, 0)
  console.log(`\nTenders: ${tenders.length}. Bids: ${bids}. Rows skipped: ${skipped.length}.`)
  for (const { file, sheet, row, reason } of skipped.slice(0, MOST_LISTED)) {
    console.log(plain(`  ${manyFiles ? `${file}, ` : ''}${placeOf(sheet, row)}: ${reason}`))
  }
  if (Math.max(tenders.length, skipped.length) > MOST_LISTED) {
    console.log(`Only the first ${MOST_LISTED} are shown; --json lists them all.`)
  }
  if (manyFiles) printVerdicts(files)
  else printAccount(files[0])
}

export function register(program: Command): void {
  const command = program
    .command('history')
    .description('read bid results from CSV, Excel, ODS, PDF or fixed-width files')
    .argument('<files...>', 'bid results or tabulations, or folders of them')
    .option('--json', 'print one JSON value')
  addBidFileOptions(command).action(async (paths: string[], options: BidFileOptions & { json?: boolean }) => {
    const { tenders, skipped, notes, files } = await readBidFiles(paths, options)
    const history = { tenders: tenders.map(withEstimate), skipped, notes, files }
    if (options.json) printJson(history)
    else printHistory(history)
  })
}
