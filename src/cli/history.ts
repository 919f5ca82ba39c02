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

function printHistory({ tenders, skipped }: BidFiles, manyFiles: boolean): void {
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
}

export function register(program: Command): void {
  const command = program
    .command('history')
    .description('read bid results from CSV, TSV, XLSX or XLS files')
    .argument('<files...>', 'bid results or tabulations')
    .option('--json', 'print one JSON value')
  addBidFileOptions(command).action((paths: string[], options: BidFileOptions & { json?: boolean }) => {
    const read = readBidFiles(paths, options)
    const history = { ...read, tenders: read.tenders.map(withEstimate) }
    if (options.json) printJson(history)
    else printHistory(history, paths.length > 1)
  })
}
