import { InputError } from '../feedback/problem'
import type { Edge, Scoring } from './schema'

/** A price is divided by 1 + edge, which must stay above 0 to this many standard deviations. */
const SAFE_DEVIATIONS = 3

export const isTooWide = ({ mean, sd }: Edge): boolean => SAFE_DEVIATIONS * sd > 1 + mean

/** A lead of this share of the marks for price outweighs a price three times the rival's. */
const DECISIVE_LEAD = 2 / 3

/**
 * The edge that a lead in marks is worth, where a bid's marks for price are lowest price ÷ its own price.
 * `lead` is in shares of the full marks for price. With our price p and the rival's r, the totals are level when
 * - ahead, so that r is the lowest: 1 − r/p = lead, and p/r = 1 ÷ (1 − lead);
 * - behind, so that p is the lowest: 1 − p/r = −lead, and p/r = 1 + lead.
 */
const edgeOfLead = (lead: number): number => (lead > 0 ? lead / (1 - lead) : lead)

/** The normal edge with the same median, and the same width at one standard deviation, as the scores give. */
export function scoredEdge(scoring: Scoring): Edge {
  const { qualityWeight, ourScore, rivalScore, gapSd } = scoring
  const [low, middle, high] = [-gapSd, 0, gapSd].map(
    (shift) => ((ourScore - rivalScore + shift) * qualityWeight) / (1 - qualityWeight),
  )
  const rounded = (share: number) => Number(share.toFixed(4)) || 0
  const edge = {
    mean: rounded(edgeOfLead(middle)),
    sd: rounded((edgeOfLead(high) - edgeOfLead(low)) / 2),
    scoring,
  }
  if (Math.max(high, -low) >= DECISIVE_LEAD || isTooWide(edge)) {
    throw new InputError(
      'With these figures quality would decide the tender at almost any price. Check the weight and the scores.',
    )
  }
  return edge
}
