import type { Overview } from './answers'
import type { Lot, Model } from './model/model'

const ALLOWED_MISS = 0.02

function warningsOn({ tender, real }: Lot, closed: number): string[] {
  const warnings: string[] = []
  if (real.competition.errorTooLarge || (real.competition.miss ?? 0) > ALLOWED_MISS) {
    warnings.push(
      'The estimate accuracy is looser than the bid history allows: past lowest bids lie closer to the estimates than such errors would leave them. Check the accuracy; the chance of winning may be off.',
    )
  }
  if (tender.work.some(({ from, hours }) => hours.some((amount, k) => amount > 0 && from + k <= closed))) {
    warnings.push(
      'Some of its hours fall in periods that are over, and are not counted against the crews. Move its start.',
    )
  }
  if (tender.submitted && tender.submitted.price > (tender.ceiling ?? Infinity)) {
    warnings.push(
      "The submitted price is above the owner's published ceiling. If the bid is rejected, record it as lost.",
    )
  }
  return warnings
}

/** Input that can be planned with, but is probably not what the estimator meant. */
export const warningsOf = ({ lots, portfolio }: Model): Overview['warnings'] =>
  lots.flatMap((lot) =>
    warningsOn(lot, portfolio.calendar.closed ?? 0).map((message) => ({ tender: lot.tender.id, message })),
  )
