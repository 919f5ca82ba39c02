import { bisectRight } from 'd3-array'
import type { Random } from './random'

/**
 * One period of a Poisson process with several kinds of event. `cumulativeRates` holds the running sum of their
 * mean numbers. `arrive` is given each event's kind, and the share of the period that has passed.
 */
export function drawArrivals(
  cumulativeRates: Float64Array,
  random: Random,
  arrive: (kind: number, elapsed: number) => void,
): void {
  const last = cumulativeRates.length - 1
  const total = cumulativeRates[last]
  for (let elapsed = 0; (elapsed -= Math.log(random.uniform()) / total) < 1;)
    arrive(bisectRight(cumulativeRates, random.uniform() * total, 0, last), elapsed)
}
