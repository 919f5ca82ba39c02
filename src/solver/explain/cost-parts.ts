import type { Progress } from '../../feedback/progress'
import type { Portfolio } from '../../portfolio/schema'
import type { Explanation } from '../answers'
import { openingDecision } from '../decision'
import { usesBonding, type Lot, type Model } from '../model/model'
import { solve } from '../solve'
import { eachWithProgress } from '../studies/each'

export type CostParts = Pick<Explanation, 'synergyCost' | 'unadvertisedCost' | 'bondingCost'>

/**
 * The parts of a lot's cost of winning. The aggregate bonding limit, the streams and the synergies are taken away
 * one after another, and each is charged with what that changes. What is left is the crews'.
 */
export function costPartsOf(model: Model, lot: Lot, progress: Progress): CostParts {
  const { portfolio, synergies, waves } = model
  const removals: [keyof CostParts, Partial<Portfolio>][] = []
  if (usesBonding(model, lot))
    removals.push(['bondingCost', { bonding: { single: portfolio.bonding?.single } }])
  if (waves.length && lot.links.length) removals.push(['unadvertisedCost', { unadvertised: [] }])
  if (synergies.some(({ members }) => members.includes(lot.index)))
    removals.push(['synergyCost', { synergies: [] }])

  const parts = { synergyCost: 0, unadvertisedCost: 0, bondingCost: 0 }
  if (!removals.length) return parts
  const variants = removals.reduce((all, [, change], k) => [...all, { ...all[k], ...change }], [portfolio])
  const deltas = eachWithProgress(variants, progress, (variant, progress) => {
    const { model, policy } = solve(variant, { method: 'quick' }, progress)
    return openingDecision(model, policy, lot.tender.id).delta
  })
  removals.forEach(([part], k) => (parts[part] = deltas[k + 1] - deltas[k]))
  return parts
}
