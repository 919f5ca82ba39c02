import { fitLowestBid, type Knowledge } from './lowest-bid'
import type { ModelName } from './models'
import type { Observation, WinModel } from './observation'
import type { Observed } from './observe'
import { fitPoissonGamma } from './poisson-gamma'

export interface Candidate {
  name: ModelName
  fit(observations: Observation[]): WinModel
}

/** The models to try. The first stands unless another clearly beats it. */
export function candidatesFor({ observations, dated }: Observed, knows: Knowledge): Candidate[] {
  const lowestBid = (name: ModelName, bySize: boolean, halfLifeShare: number): Candidate => ({
    name,
    fit: (seen) => fitLowestBid(seen, { knows, bySize, halfLife: halfLifeShare * observations.length }),
  })
  const recent = [
    lowestBid('lowest-bid-leaning-recent', true, 1),
    lowestBid('lowest-bid-recent', true, 0.15),
    lowestBid('lowest-bid-latest', true, 0.04),
  ]
  const paper: Candidate = { name: 'poisson-gamma', fit: fitPoissonGamma }
  return [
    ...(dated ? recent : []),
    lowestBid('lowest-bid-by-size', true, Infinity),
    lowestBid('lowest-bid', false, Infinity),
    // The paper's rivals are all alike, so it has no use for their names.
    ...(knows === 'names' ? [] : [paper]),
  ]
}
