import type { Command } from 'commander'
import { greatest, group, range } from 'd3-array'
import { learnOwnerRatio, ownerEstimateOf } from '../history/estimate-basis'
import { Market, type Forecast, type Question } from '../history/fit/market'
import { LEAST_FOR_BACK_TEST, MODEL_TITLES } from '../history/fit/models'
import { OUR_NAME, type PastTender } from '../history/past-tender'
import { checkQuestionsSize, readQuestions } from '../history/questions-file'
import { plainKey, type Result } from '../history/result'
import { InputError } from '../feedback/problem'
import { addBidFileOptions, readBidFiles, type BidFileOptions } from './bid-files'
import { readFile } from './files'
import { percent, printTable } from './output'

interface FitOptions extends BidFileOptions {
  for?: string
  us?: string[]
  includeFlagged?: boolean
  json?: boolean
}

const ratiosFrom = (first: number, last: number, step: number) =>
  range(first, last + 1, step).map((hundredths) => hundredths / 100)

const RATIOS = ratiosFrom(50, 200, 1)
const TABLE_RATIOS = ratiosFrom(70, 150, 10)
const MOST_LISTED = 200

function resultsOf(tenders: PastTender[], { us = [], includeFlagged }: FitOptions): Result[] {
  const bidders = new Set(tenders.flatMap(({ bids }) => bids.map(({ bidder }) => plainKey(bidder))))
  const absent = us.find((name) => !bidders.has(plainKey(name)))
  if (absent !== undefined)
    throw new InputError(`--us: no bidder is called "${absent}". "bidpath history" lists them.`)
  if (!us.length && bidders.has(plainKey(OUR_NAME))) {
    console.error(`Your own bids count as a rival's. To leave them out, add --us ${OUR_NAME}.`)
  }
  const ours = new Set(us.map(plainKey))
  return tenders.map((tender) => ({
    ...tender,
    bids: tender.bids.map((bid) => ({
      ...bid,
      ours: ours.has(plainKey(bid.bidder)),
      included: includeFlagged,
    })),
  }))
}

function warnOfGaps({ observed: { observations, withoutEstimate } }: Market): void {
  if (withoutEstimate) console.error(`Tenders left out for want of an estimate: ${withoutEstimate}.`)
  if (!observations.length)
    console.error('No tender has both an estimate and a rival’s bid, so the curve is only a default.')
  else if (observations.length < LEAST_FOR_BACK_TEST) {
    console.error(
      `Tenders to learn from: ${observations.length}. That is too few for a back-test, and the curve leans on defaults.`,
    )
  }
}

function printChoice({ name, backTest }: Forecast): void {
  console.log(`Model: ${MODEL_TITLES[name]}\n`)
  if (!backTest) return
  const rows = backTest.scores.map(({ model, brier, worstMiss }) => [
    MODEL_TITLES[model],
    brier.toFixed(4),
    percent(worstMiss),
  ])
  printTable([[`Back-test on ${backTest.tenders} tenders`, 'Brier score', 'Worst miss'], ...rows])
  console.log()
}

function printTypical(forecast: Forecast): void {
  const ratios = ratiosFrom(70, 150, 5)
  const rows = forecast
    .winChance(ratios)
    .map((chance, k) => [
      ratios[k].toFixed(2),
      percent(chance),
      forecast.band(chance).map(percent).join(' to '),
    ])
  printTable([['Price ÷ estimate', 'Chance of winning', '90% band'], ...rows])
}

function printEach(labels: string[], forecasts: Forecast[]): void {
  const rows = forecasts
    .slice(0, MOST_LISTED)
    .map((forecast, at) => [labels[at], ...forecast.winChance(TABLE_RATIOS).map(percent)])
  console.log('Chance of winning at each price ÷ estimate')
  printTable([['Tender', ...TABLE_RATIOS.map((ratio) => ratio.toFixed(2))], ...rows])
  if (forecasts.length > MOST_LISTED)
    console.log(`Only the first ${MOST_LISTED} are shown; --json lists them all.`)
}

async function fit(paths: string[], options: FitOptions): Promise<void> {
  const listed =
    options.for === undefined ? undefined : readFile(options.for, checkQuestionsSize, readQuestions)
  const results = resultsOf((await readBidFiles(paths, options)).tenders, options)
  const market = new Market(results, ownerEstimateOf(learnOwnerRatio(results).ratio ?? 1))
  warnOfGaps(market)

  const questions: Question[] = listed ?? [{}]
  const forecasts = questions.map((question) => market.forecast(question))
  // Knowing the rivals can favour another model, so name the one that answers most.
  const byModel = group(forecasts, ({ model }) => model)
  const main = greatest(byModel.values(), ({ length }) => length)?.[0] ?? market.forecast({})

  if (options.json) {
    const winChance = forecasts.map((forecast) =>
      forecast.winChance(RATIOS).map((chance) => Math.round(chance * 1e6) / 1e6),
    )
    // Not indented: thousands of curves would take a line for each number.
    return console.log(JSON.stringify({ model: main.name, ratios: RATIOS, winChance }))
  }
  printChoice(main)
  if (listed)
    printEach(
      listed.map(({ label }) => label),
      forecasts,
    )
  else printTypical(main)
}

export function register(program: Command): void {
  const command = program
    .command('fit')
    .description('the chance of winning at each price, learnt from bid results')
    .argument('<files...>', 'bid results or tabulations')
    .option('--for <tenders.json>', 'the tenders to predict: [{"estimate": 1800000, "rivalCount": 4}, …]')
    .option('--us <bidder>', 'our own name in the results; may be repeated', (name, names: string[] = []) => [
      ...names,
      name,
    ])
    .option('--include-flagged', 'also count non-responsive bids and absurd ratios')
    .option('--json', 'print one JSON value')
  addBidFileOptions(command).action(fit)
}
