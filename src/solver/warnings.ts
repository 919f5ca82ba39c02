import type { Overview } from './answers'
import type { Lot, Model } from './model/model'

/** The most by which the model's chance of winning may miss a curve from history, unremarked. */
const ALLOWED_MISS = 0.02

const TOO_LOOSE =
  'The estimate accuracy is looser than the bid history allows: past lowest bids lie closer to the estimates than such errors would leave them. Check the accuracy; the chance of winning may be off.'

const missesCurve = ({ real: { competition } }: Lot): boolean =>
  competition.errorTooLarge === true || (competition.miss ?? 0) > ALLOWED_MISS

function warningsOn(lot: Lot, closed: number): string[] {
  const { tender } = lot
  const warnings = missesCurve(lot) ? [TOO_LOOSE] : []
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
export function warningsOf({ lots, waves, portfolio }: Model): Overview['warnings'] {
  const onTenders = lots.flatMap((lot) =>
    warningsOn(lot, portfolio.calendar.closed ?? 0).map((message) => ({ tender: lot.tender.id, message })),
  )
  const streams = new Set(
    waves.flatMap(({ arrivals }) => arrivals.filter(missesCurve).map(({ stream }) => stream.id)),
  )
  return [
    ...onTenders,
    ...[...streams].map((id) => ({ tender: id, isStream: true as const, message: TOO_LOOSE })),
  ]
}
