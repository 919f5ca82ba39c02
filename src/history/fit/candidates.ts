import type { Candidate } from './back-test'
import { fitLowestBid, type LowestBidOptions } from './lowest-bid'
import type { ModelName } from './models'
import type { Knowledge, Observation } from './observation'
import { mostlyDated } from './observe'
import { fitPoissonGamma } from './poisson-gamma'

/** The variants of the lowest-bid model. `memory` is the half-life of a result's weight, as a share of the history. */
const VARIANTS: { name: ModelName; bySize: boolean; memory: number }[] = [
  { name: 'lowest-bid-leaning-recent', bySize: true, memory: 1 },
  { name: 'lowest-bid-recent', bySize: true, memory: 0.15 },
  { name: 'lowest-bid-latest', bySize: true, memory: 0.04 },
  { name: 'lowest-bid-by-size', bySize: true, memory: Infinity },
  { name: 'lowest-bid', bySize: false, memory: Infinity },
]

const variantsFor = (observations: Observation[]) =>
  mostlyDated(observations) ? VARIANTS : VARIANTS.filter(({ memory }) => memory === Infinity)

/** Those of the named variant, or else of the one that stands by default. */
export function lowestBidOptions(
  observations: Observation[],
  knows: Knowledge,
  name?: ModelName,
): LowestBidOptions {
  const variants = variantsFor(observations)
  const { bySize, memory } = variants.find((variant) => variant.name === name) ?? variants[0]
  return { knows, bySize, halfLife: memory * Math.max(observations.length, 1) }
}

/** The models of a market. The first stands unless another clearly beats it. */
export function candidatesFor(observations: Observation[], knows: Knowledge): Candidate[] {
  const lowestBid = variantsFor(observations).map(({ name }): Candidate => {
    const options = lowestBidOptions(observations, knows, name)
    return { name, fit: (seen) => fitLowestBid(seen, options) }
  })
  // The paper's model learns from every rival's bid. Its rivals are all alike, so it has no use for their names.
  const wholeFields = observations.filter(({ bids }) => bids.length).length
  const paperApplies = knows.rivals !== 'names' && wholeFields > 0.9 * observations.length
  return paperApplies ? [...lowestBid, { name: 'poisson-gamma', fit: fitPoissonGamma }] : lowestBid
}
