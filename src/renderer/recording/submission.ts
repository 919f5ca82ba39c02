import type { Portfolio, Submission, Tender } from '../../portfolio/schema'
import type { Advice } from '../../solver/answers'
import { call } from '../bridge'

type Inputs = NonNullable<Submission['inputs']>

const NOT_INPUTS = new Set(['id', 'name', 'client', 'workType', 'bidDate', 'submitted', 'outcome'])

const inputsOf = (tender: Tender) =>
  Object.fromEntries(Object.entries(tender).filter(([field]) => !NOT_INPUTS.has(field))) as Inputs

/** The chance depends on no other tender, so a portfolio of this one alone answers even after its result. */
async function winChanceAt(price: number, inputs: Inputs, portfolio: Portfolio): Promise<number> {
  const { estimate, estimateError, rivals, markup, ceiling, budget } = inputs
  const effort = portfolio.estimating && inputs.effort !== 'none' ? inputs.effort : undefined
  const alone = { id: 'alone', estimate, estimateError, rivals, markup, ceiling, budget, effort, work: [] }
  const quote = await call('solver.quote', {
    portfolio: { ...portfolio, tenders: [alone], synergies: [] },
    tender: alone.id,
    price,
  })
  return quote.winChance
}

/**
 * A first submission freezes `advice` and the tender's inputs. A correction changes the price and date alone:
 * what was advised on the day must not be rewritten by what is known now.
 */
export async function submissionFor(
  portfolio: Portfolio,
  tender: Tender,
  bid: { price: number; date?: string },
  advice: Advice | undefined,
): Promise<Submission> {
  const inputs = tender.submitted ? tender.submitted.inputs : inputsOf(tender)
  const advised = tender.submitted ? tender.submitted.advice : advice
  const submission: Submission = { price: bid.price }
  if (bid.date) submission.date = bid.date
  if (inputs) submission.inputs = inputs
  const estimating = tender.submitted ? tender.submitted.estimating : tender.effort && portfolio.estimating
  if (estimating) submission.estimating = estimating
  if (advised) {
    const { markup, price, winChance, costOfWinning } = advised
    const winChanceAtPrice = await winChanceAt(bid.price, inputs ?? inputsOf(tender), {
      ...portfolio,
      estimating: estimating ?? portfolio.estimating,
    })
    submission.advice = { markup, price, winChance, winChanceAtPrice, costOfWinning }
  }
  return submission
}

/** The advised price without its long tail of decimals, and never rounded across the limit that it stands on. */
export function roundedPrice({ price, reason }: Advice): number | undefined {
  if (price === null) return undefined
  if (reason === 'at-ceiling') return price
  const scale = price >= 1000 ? 1 : price >= 10 ? 100 : 10_000
  const round = reason === 'at-loss-limit' || reason === 'at-minimum' ? Math.ceil : Math.round
  return round(Number((price * scale).toPrecision(14))) / scale
}
