// What recording a bid or a result keeps. The advice of the day is frozen, so that the log can be trusted later.
import { min } from 'd3-array'
import { portfolioSchema, type Outcome, type Portfolio, type Submission, type Tender } from '../schema'

type FrozenInputs = NonNullable<Submission['inputs']>
type AdviceOfTheDay = Omit<NonNullable<Submission['advice']>, 'winChanceAtPrice'>

/** Asks the solver for the chance that a price wins a tender of a portfolio. */
type WinChanceOf = (asked: { portfolio: Portfolio; tender: string; price: number }) => Promise<number>

const { submitted } = portfolioSchema.shape.tenders.element.shape
const INPUT_FIELDS: ReadonlySet<string> = new Set(submitted.unwrap().shape.inputs.unwrap().keyof().options)

const inputsOf = (tender: Tender) =>
  Object.fromEntries(Object.entries(tender).filter(([field]) => INPUT_FIELDS.has(field))) as FrozenInputs

/** The chance of winning depends on no other tender, so a portfolio of this one alone answers even after its result. */
function aloneIn(portfolio: Portfolio, inputs: FrozenInputs): Portfolio {
  const { mustBid, chance, ...terms } = inputs
  const effort = portfolio.estimating && inputs.effort !== 'none' ? inputs.effort : undefined
  const tenders = [{ ...terms, id: 'alone', effort, work: [] }]
  return { ...portfolio, tenders, synergies: [], unadvertised: undefined }
}

/**
 * A first submission freezes `advice` and the tender's inputs. A correction changes the price and date alone:
 * what was advised on the day must not be rewritten by what is known now.
 */
export async function submissionFor(
  portfolio: Portfolio,
  tender: Tender,
  bid: { price: number; date?: string; advice?: AdviceOfTheDay },
  winChanceOf: WinChanceOf,
): Promise<Submission> {
  const { inputs, advice, estimating } = tender.submitted ?? {
    inputs: inputsOf(tender),
    advice: bid.advice,
    estimating: tender.effort && portfolio.estimating,
  }
  const submission: Submission = { price: bid.price }
  if (bid.date) submission.date = bid.date
  if (inputs) submission.inputs = inputs
  if (estimating) submission.estimating = estimating
  if (advice) {
    const { markup, price, winChance, costOfWinning } = advice
    const alone = aloneIn(
      { ...portfolio, estimating: estimating ?? portfolio.estimating },
      inputs ?? inputsOf(tender),
    )
    const winChanceAtPrice = await winChanceOf({
      portfolio: alone,
      tender: alone.tenders[0].id,
      price: bid.price,
    })
    submission.advice = { markup, price, winChance, winChanceAtPrice, costOfWinning }
  }
  return submission
}

/** `advice` is today's, where no submission keeps it. A corrected result keeps the advice that it was first given. */
export function outcomeFor(
  tender: Tender,
  { result, rivalBids, allBids }: Omit<Outcome, 'advice'>,
  advice: Outcome['advice'],
): Outcome {
  const outcome: Outcome = { result }
  if (rivalBids?.length) Object.assign(outcome, { rivalBids, allBids })
  const given = tender.outcome?.advice ?? advice
  if (given) outcome.advice = { markup: given.markup, price: given.price, winChance: given.winChance }
  return outcome
}

/** The result goes too, since it was that bid's. */
export function withdrawBid(draft: Tender): void {
  delete draft.submitted
  delete draft.outcome
}

/** Catches 1.2 typed for 1.2m, and a lost or added zero. */
export const isFarFrom = (estimate: number, price: number | undefined): boolean =>
  price !== undefined && (price < estimate / 2 || price > estimate * 3)

/** Why a won or lost result looks mistyped. It may still be true: not every job goes to the lowest price. */
export function doubtAboutResult(
  { estimate }: Tender,
  { result, rivalBids = [] }: Omit<Outcome, 'advice'>,
  price: number | undefined,
): string | undefined {
  if ((result !== 'won' && result !== 'lost') || !price) return undefined
  if (isFarFrom(estimate, price)) return 'Your price is far from the estimate.'
  const lowest = min(rivalBids, ({ amount }) => amount)
  if (lowest === undefined) return undefined
  if (result === 'won' && lowest < price) return 'You won, yet a rival’s price is below yours.'
  return result === 'lost' && lowest > price ? 'You lost, yet yours is the lowest price here.' : undefined
}
