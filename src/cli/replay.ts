import type { Command } from 'commander'
import { InputError } from '../feedback/problem'
import { noProgress } from '../feedback/progress'
import { DEFAULT_ACCURACY, type Replay } from '../history/replay/answers'
import { replay } from '../history/replay/replay'
import { ourBid } from '../history/result'
import {
  CREWS_LEFT_OUT,
  hasFairTotals,
  leanInWords,
  REPLAY_VERDICTS,
  TENDENCY_GROUPS,
} from '../reports/replay-words'
import { percent, printJson, printTable } from './output'
import { addOwnHistoryOptions, readOwnHistory, shareOption, type OwnHistoryOptions } from './own-history'

interface ReplayCommandOptions extends OwnHistoryOptions {
  accuracy: number
  withoutOwnerEstimate?: boolean
}

const money = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0, signDisplay: 'negative' }).format

function printTotals(replayed: Replay): void {
  const { assumed } = replayed
  const rows = [{ ...replayed, markup: assumed?.markup }, ...(assumed?.alternatives ?? [])].map((totals) => [
    totals.markup === undefined ? 'Your own estimates' : `With a markup of ${percent(totals.markup)} assumed`,
    ...[totals.actualProfit, totals.advisedProfit, totals.advisedProfit - totals.actualProfit].map(money),
    `±${money(totals.luck)}`,
  ])
  printTable([['Profit', 'Your prices', 'The advice', 'Difference', 'What luck could make'], ...rows])
  console.log()
}

function printReplay(replayed: Replay): void {
  const { tenders, verdict, unscored, differenceRange, assumed, calibration, tendencies } = replayed
  console.log(`Bids replayed: ${tenders.length}, from ${tenders[0].date} to ${tenders.at(-1)?.date}`)
  console.log(`${REPLAY_VERDICTS[verdict]}\n`)
  const fair = hasFairTotals(replayed)
  if (fair) printTotals(replayed)
  console.log(CREWS_LEFT_OUT)
  if (assumed) console.log(`Bids whose estimate rests on the assumed markup: ${assumed.bids}.`)
  if (unscored) {
    console.log(`Bids left out of the totals, as the record cannot tell how both prices fare: ${unscored}.`)
    console.log(`With them, the difference is from ${differenceRange.map(money).join(' to ')}.`)
  }
  if (calibration.length) {
    console.log()
    const rows = calibration.map(({ said, won, bids }) => [percent(said), percent(won), String(bids)])
    printTable([['Chance given', 'Share won', 'Bids'], ...rows], 0)
  }
  if (tendencies.length) {
    console.log()
    const rows = tendencies.map((group) => [
      TENDENCY_GROUPS[group.by],
      group.label ?? group.sizes?.map(money).join(' to ') ?? '',
      leanInWords(group, replayed),
      String(group.bids),
      percent(group.ourMarkup),
      percent(group.advisedMarkup),
      fair ? money(group.difference) : '',
    ])
    printTable([['By', 'Group', 'Finding', 'Bids', 'Your markup', 'Advised', 'Difference'], ...rows], 3)
  }
}

async function run(paths: string[], options: ReplayCommandOptions): Promise<void> {
  const { results } = await readOwnHistory(paths, options, true)
  const ours = results.filter(ourBid)
  if (!ours.length) throw new InputError('None of these bids is known to be yours. Name your firm with --us.')
  if (options.ourMarkup === undefined && !ours.some(({ ourEstimate }) => ourEstimate))
    throw new InputError(
      'These results have your bids but not your estimates. Give your usual markup, as in --our-markup 0.1.',
    )

  const { accuracy, ourMarkup: usualMarkup = null, withoutOwnerEstimate = false } = options
  const replayed = replay(results, { usualMarkup, accuracy, withoutOwnerEstimate }, noProgress)
  const { undated, withoutEstimate } = replayed.leftOut
  if (undated) console.error(`Bids left out for want of a date: ${undated}.`)
  if (withoutEstimate)
    console.error(`Bids left out for want of your estimate: ${withoutEstimate}. --our-markup would give it.`)
  if (options.json) printJson(replayed)
  else printReplay(replayed)
}

export function register(program: Command): void {
  addOwnHistoryOptions(program.command('replay'))
    .description('the advice on each of our past bids, from what was known before its day')
    .option(
      '--accuracy <share>',
      'the standard deviation of our estimate ÷ the true cost',
      shareOption(0, 0.5, '0.05 for 5%'),
      DEFAULT_ACCURACY,
    )
    .option(
      '--without-owner-estimate',
      'for owners who publish their estimate only after the bids are opened',
    )
    .action(run)
}
