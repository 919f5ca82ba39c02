import type { Command } from 'commander'
import { greatest, group, range } from 'd3-array'
import { InputError } from '../feedback/problem'
import { basisOf, learnOwnerRatio, ownerEstimateOf } from '../history/estimate-basis'
import type { BackTest } from '../history/fit/back-test'
import { evidenceOf, type SourcedResult } from '../history/fit/evidence'
import { Firm } from '../history/fit/firm'
import { forecast, type Forecast } from '../history/fit/forecast'
import { Market } from '../history/fit/market'
import { LEAST_FOR_BACK_TEST, MODEL_TITLES } from '../history/fit/models'
import { checkQuestionsSize, readQuestions, type AskedTender } from '../history/questions-file'
import { readFile } from './files'
import { percent, printTable } from './output'
import { addOwnHistoryOptions, readOwnHistory, type OwnHistoryOptions } from './own-history'

interface FitOptions extends OwnHistoryOptions {
  for?: string
}

const ratiosFrom = (first: number, last: number, step: number) =>
  range(first, last + 1, step).map((hundredths) => hundredths / 100)

const RATIOS = ratiosFrom(50, 200, 1)
const TABLE_RATIOS = ratiosFrom(70, 150, 10)
const MOST_LISTED = 200

const chancesAt = ({ curve }: Forecast, ratios: number[]): number[] => curve.winChance(ratios.map(Math.log))

function warnOfGaps(tenders: number, withoutEstimate: number): void {
  if (withoutEstimate) console.error(`Tenders left out for want of an estimate: ${withoutEstimate}.`)
  if (!tenders)
    console.error('No tender has both an estimate and a rival’s bid, so the curve is only a default.')
  else if (tenders < LEAST_FOR_BACK_TEST) {
    console.error(
      `Tenders to learn from: ${tenders}. That is too few for a back-test, and the curve leans on defaults.`,
    )
  }
}

/** Against the estimates that came with the results. */
function marketOf(results: SourcedResult[]): Market {
  const market = new Market(evidenceOf(results), ownerEstimateOf(learnOwnerRatio(results).ratio ?? 1))
  warnOfGaps(market.observations.length, market.withoutEstimate)
  return market
}

function firmOf(
  results: SourcedResult[],
  { ourMarkup: usualMarkup = null }: { ourMarkup?: number | null },
): Firm {
  const { ask, markup } = basisOf(results, { statedOwnerRatio: null, usualMarkup })
  if (ask === 'markup')
    throw new InputError(
      'These results have your bids but not your estimates. Give your usual markup, as in --our-markup 0.1.',
    )
  const firm = Firm.from(results, { markup, stated: null })
  warnOfGaps(firm.own.length + firm.market.observations.length, firm.market.withoutEstimate)
  if (!firm.own.length && firm.market.observations.length) {
    console.error(
      'None of these bids is known to be yours, so the curve is the whole market’s. Where an entry has no estimate of the owner’s, that is taken to equal yours.',
    )
  }
  return firm
}

function printChoice({ name }: Forecast, backTest: BackTest | null): void {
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

function printTypical(typical: Forecast): void {
  const ratios = ratiosFrom(70, 150, 5)
  const rows = chancesAt(typical, ratios).map((chance, k) => [
    ratios[k].toFixed(2),
    percent(chance),
    typical.curve.band(Math.log(ratios[k])).map(percent).join(' to '),
  ])
  printTable([['Price ÷ estimate', 'Chance of winning', '90% band'], ...rows])
}

function printEach(listed: AskedTender[], forecasts: Forecast[]): void {
  const rows = forecasts
    .slice(0, MOST_LISTED)
    .map((each, at) => [listed[at].label, ...chancesAt(each, TABLE_RATIOS).map(percent)])
  console.log('Chance of winning at each price ÷ estimate')
  printTable([['Tender', ...TABLE_RATIOS.map((ratio) => ratio.toFixed(2))], ...rows])
  if (forecasts.length > MOST_LISTED)
    console.log(`Only the first ${MOST_LISTED} are shown; --json lists them all.`)
}

async function fit(paths: string[], options: FitOptions): Promise<void> {
  const listed =
    options.for === undefined ? undefined : readFile(options.for, checkQuestionsSize, readQuestions)
  const typical = { againstOurs: options.ourMarkup !== undefined, tender: {} }
  const asked = listed ?? [typical]
  const aboutUs = [typical, ...asked].some(({ againstOurs }) => againstOurs)
  const { results, firms } = await readOwnHistory(paths, options, aboutUs)

  let firm: Firm | undefined
  let market: Market | undefined
  function answer({ againstOurs, tender }: Omit<AskedTender, 'label'>) {
    const learnt = againstOurs ? (firm ??= firmOf(results, options)) : (market ??= marketOf(results))
    return { learnt, ...forecast(learnt, firms.inKnownNames(tender)) }
  }
  const forecasts = asked.map(answer)
  if (forecasts.some(({ countIgnored }) => countIgnored))
    console.error('These results do not list all who bid, so counting or naming rivals changes nothing.')
  // Knowing the rivals can favour another model, so name the one that answers most.
  const byModel = group(forecasts, ({ name, knows }) => `${name} ${knows.rivals}`)
  const main = greatest(byModel.values(), ({ length }) => length)?.[0] ?? answer(typical)

  if (options.json) {
    const winChance = forecasts.map((each) =>
      chancesAt(each, RATIOS).map((chance) => Math.round(chance * 1e6) / 1e6),
    )
    // Not indented: thousands of curves would take a line for each number.
    return console.log(JSON.stringify({ model: main.name, ratios: RATIOS, winChance }))
  }
  printChoice(main, main.learnt.backTest(main.knows))
  if (listed) printEach(listed, forecasts)
  else printTypical(main)
}

export function register(program: Command): void {
  addOwnHistoryOptions(program.command('fit'))
    .description('the chance of winning at each price, learnt from bid results')
    .option('--for <tenders.json>', 'the tenders to predict: [{"estimate": 1800000, "rivalCount": 4}, …]')
    .action(fit)
}
