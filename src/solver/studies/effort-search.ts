import { cross, range, sum } from 'd3-array'
import type { Progress } from '../../feedback/progress'
import { bestWithin } from './knapsack'

/** A level for each tender, as a position in its list of levels. */
export type Allocation = number[]

export interface EffortProblem {
  /** By tender and level, rising: the hours beyond its least. */
  hours: number[][]
  budget: number
  /** How many allocations can be valued in a reasonable wait. */
  mostTries: number
  value(allocation: Allocation): number
  /** By tender and level: its worth with the rest of this allocation's plan left as it is. */
  guess(allocation: Allocation): number[][]
}

type Move = [tender: number, level: number]

/** How often the knapsack is filled again from a new plan's guesses. */
const RELINEARISE = 4

const moved = (allocation: Allocation, moves: Move[]): Allocation =>
  moves.reduce((own, move) => own.with(...move), allocation)

/** Changes to one or two tenders, the most promising first. */
function neighbours(allocation: Allocation, guesses: number[][]): Move[][] {
  const guessedGain = (moves: Move[]) =>
    sum(moves, ([tender, level]) => guesses[tender][level] - guesses[tender][allocation[tender]])
  const ranked = (all: Move[][]) =>
    all
      .map((moves) => ({ moves, gain: guessedGain(moves) }))
      .sort((a, b) => b.gain - a.gain)
      .map(({ moves }) => moves)
  const singles = ranked(
    guesses.flatMap((levels, tender) =>
      range(levels.length)
        .filter((level) => level !== allocation[tender])
        .map((level): Move[] => [[tender, level]]),
    ),
  )
  const [up, down] = [1, -1].map((way) =>
    singles
      .filter(([[tender, level]]) => way * (level - allocation[tender]) > 0)
      .slice(0, 30)
      .flat(),
  )
  const few = singles.slice(0, 40).flat()
  const pairs = [...cross(up, down), ...cross(few, few).filter(([a, b]) => a[0] < b[0])]
  const triples = cross(up.slice(0, 12), down.slice(0, 12), few.slice(0, 24)) as Move[][]
  const distinct = (moves: Move[]) => new Set(moves.map(([tender]) => tender)).size === moves.length
  return ranked([...singles, ...pairs.filter(distinct), ...triples.filter(distinct)])
}

/**
 * Tries every allocation where there are few. Otherwise it fills a knapsack with each tender's guessed worth,
 * plans again and repeats, and then tries small changes. The gain is convex, so no marginal rule would do.
 */
export function searchEffort(
  problem: EffortProblem,
  progress: Progress,
): { best: Allocation; exhaustive: boolean } {
  const { hours, budget, mostTries } = problem
  const fits = (allocation: Allocation) =>
    sum(allocation, (level, tender) => hours[tender][level]) <= budget * (1 + 1e-12)
  const count = hours.reduce((product, levels) => product * levels.length, 1)
  const tried = new Set<string>()
  let best = hours.map(() => 0)
  let bestValue = -Infinity
  const improves = (allocation: Allocation): boolean => {
    if (!fits(allocation) || tried.has(allocation.join(''))) return false
    progress(Math.min(1, tried.size / Math.min(count, mostTries)))
    tried.add(allocation.join(''))
    const value = problem.value(allocation)
    if (value <= bestValue) return false
    ;[best, bestValue] = [allocation, value]
    return true
  }

  improves(best)
  if (count <= mostTries) {
    const all = hours.reduce<Allocation[]>(
      (heads, levels) => heads.flatMap((head) => levels.map((_, level) => [...head, level])),
      [[]],
    )
    all.forEach(improves)
    return { best, exhaustive: true }
  }

  for (let around of [hours.map((levels) => levels.length - 1), best]) {
    let guesses = problem.guess(around)
    for (let round = 0; round < RELINEARISE; round++) {
      around = bestWithin(
        hours.map((levels, tender) =>
          levels.map((own, level) => ({ hours: own, value: guesses[tender][level] })),
        ),
        budget,
      )
      improves(around)
      // Averaged with the last guess, or the knapsack swings between too many tenders and too few.
      guesses = problem
        .guess(around)
        .map((levels, tender) => levels.map((value, level) => (value + guesses[tender][level]) / 2))
    }
  }
  for (let climbing = true; climbing && tried.size < mostTries;) {
    const from = best
    climbing = neighbours(from, problem.guess(from)).some(
      (moves) => tried.size < mostTries && improves(moved(from, moves)),
    )
  }
  return { best, exhaustive: false }
}
