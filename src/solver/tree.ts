import { adviceFor } from './advice'
import type { Advice, TreeNode } from './answers'
import { decisionsIn, type Decision } from './decision'
import { Path } from './paths'
import type { Solution } from './solve'

/** Table 1, `depth` tenders deep, from where `results` lead. It supposes that no unadvertised tender is won meanwhile. */
export function treeOf({ model, policy }: Solution, results: boolean[], depth: number): TreeNode | null {
  const { lots, stages, days } = model
  if (results.length >= lots.length) return null
  const path = new Path(model, policy)
  const decisions: Decision[] = []

  const adviceAt = (at: number): Advice => {
    const stage = stages.find(({ first }) => first === at)
    if (stage) for (const own of decisionsIn(model, path, stage)) decisions[own.lot.index] = own
    return adviceFor(decisions[at].lot, decisions[at].delta)
  }
  const grow = (at: number, reachChance: number): TreeNode => {
    const advice = adviceAt(at)
    const hasNext = at + 1 < lots.length
    const node: TreeNode = { advice, reachChance, hasNext, sameDay: !days.some(({ first }) => first === at) }
    if (!hasNext || at + 1 >= results.length + depth) return node
    const chance = lots[at].chance * advice.winChance
    if (advice.markup !== null)
      node.won = path.position.supposing(at, () => grow(at + 1, reachChance * chance))
    node.lost = grow(at + 1, reachChance * (1 - chance))
    return node
  }

  let reachChance = 1
  results.forEach((won, at) => {
    const chance = lots[at].chance * adviceAt(at).winChance
    reachChance *= won ? chance : 1 - chance
    if (won && decisions[at].lot.offer.ranges.length) path.position.win(at)
  })
  return grow(results.length, reachChance)
}
