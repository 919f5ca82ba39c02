import { deviation, mean } from 'd3-array'
import type { EstimateError } from '../portfolio/schema'

export interface FinishedJob {
  name: string
  estimated: number
  actual: number
}

export interface KeptJob extends FinishedJob {
  id: number
}

export const LEAST_JOBS = 3
/** An actual cost this many times the estimate, or this small a part of it, was typed in other units. */
const MOST_COST_RATIO = 10

export const implausibleCosts = ({ estimated, actual }: FinishedJob): string | undefined =>
  Math.max(estimated / actual, actual / estimated) > MOST_COST_RATIO
    ? `One cost is over ${MOST_COST_RATIO} times the other. Check the units.`
    : undefined

/** The mean and spread of estimate ÷ actual cost (paper, section 2.3). `null` with too few jobs to tell. */
export function estimateErrorOf(jobs: FinishedJob[]): Extract<EstimateError, { sd: number }> | null {
  if (jobs.length < LEAST_JOBS) return null
  const ratios = jobs.map(({ estimated, actual }) => estimated / actual)
  const [centre, sd] = [mean(ratios), deviation(ratios)].map((value = 0) => Number(value.toFixed(4)))
  // A normal error this wide would often give a negative estimate.
  return { kind: sd < centre / 4 ? 'normal' : 'lognormal', mean: centre, sd }
}
