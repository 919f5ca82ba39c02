// The options and the reading that `fit` and `replay` share: bid files, as the history of one firm.
import { InvalidArgumentError, type Command } from 'commander'
import { InputError } from '../feedback/problem'
import { Bidders } from '../history/bidders'
import type { SourcedResult } from '../history/fit/evidence'
import { KnownFirms } from '../history/known-firms'
import { poolOwnResults } from '../history/own-results'
import { OUR_NAME } from '../history/past-tender'
import { plainKey } from '../history/result'
import { addBidFileOptions, readBidFiles, type BidFileOptions } from './bid-files'

export interface OwnHistoryOptions extends BidFileOptions {
  us?: string[]
  ourMarkup?: number
  includeFlagged?: boolean
  json?: boolean
}

/** Reads a share such as 0.1, from `least` to `most`. */
export const shareOption =
  (least: number, most: number, example: string) =>
  (text: string): number => {
    const share = text.trim() ? Number(text) : NaN
    if (share >= least && share <= most) return share
    throw new InvalidArgumentError(`It must be a number from ${least} to ${most}, such as ${example}.`)
  }

export function addOwnHistoryOptions(command: Command): Command {
  command
    .argument('<files...>', 'bid results or tabulations')
    .option('--us <bidder>', 'our own name in the results; may be repeated', (name, names: string[] = []) => [
      ...names,
      name,
    ])
    .option(
      '--our-markup <share>',
      'our usual markup, for bids of ours that have no estimate of ours',
      shareOption(-0.5, 2, '0.1 for 10%'),
    )
    .option('--include-flagged', 'also count non-responsive bids and absurd ratios')
    .option('--json', 'print one JSON value')
  return addBidFileOptions(command)
}

/**
 * With our bids marked, and a tender that is both in our log and in a published file counted once. A log's unnamed
 * bid is ours if it is said to be, if the log says how it fared, or if the question is `aboutUs`.
 */
export async function readOwnHistory(
  paths: string[],
  options: OwnHistoryOptions,
  aboutUs: boolean,
): Promise<{ results: SourcedResult[]; firms: KnownFirms }> {
  const { us = [], includeFlagged } = options
  const { tenders, fileOf } = await readBidFiles(paths, options)
  const names = new Set(tenders.flatMap(({ bids }) => bids.map(({ bidder }) => plainKey(bidder))))
  const absent = us.find((name) => !names.has(plainKey(name)))
  if (absent !== undefined)
    throw new InputError(`--us: no bidder is called "${absent}". "bidpath history" lists them.`)

  const read = tenders.map((tender) => ({
    ...tender,
    bids: includeFlagged ? tender.bids.map((bid) => ({ ...bid, included: true })) : tender.bids,
    sources: [{ label: fileOf.get(tender) ?? '' }],
  }))
  const bidders = new Bidders(us.map((name) => ({ name, mergedInto: null, us: true })))
  const firms = new KnownFirms(read, bidders)
  if (!us.length && !aboutUs && !tenders.some(({ fared }) => fared)) {
    if (names.has(plainKey(OUR_NAME)))
      console.error(`Your own bids count as a rival's. To leave them out, add --us ${OUR_NAME}.`)
    return { results: read, firms }
  }
  return { results: poolOwnResults(read, bidders).map((result) => bidders.apply(result)), firms }
}
