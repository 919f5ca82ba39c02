import { adviceFor } from './advice'
import type { TreeNode } from './answers'
import { Path } from './paths'
import type { Solution } from './solve'

/** Table 1, `depth` tenders deep, from where `results` lead. */
export function treeOf({ model, policy }: Solution, results: boolean[], depth: number): TreeNode | null {
  const { lots, stages, days } = model
  if (results.length >= lots.length) return null
  const path = new Path(model, policy)

  const adviceAt = (at: number) => {
    const stage = stages.find(({ first }) => first === at)
    if (stage) path.bid(stage)
    return adviceFor(lots[at], path.deltas[at])
  }
  const grow = (at: number, reachChance: number): TreeNode => {
    const advice = adviceAt(at)
    const hasNext = at + 1 < lots.length
    const node: TreeNode = { advice, reachChance, hasNext, sameDay: !days.some(({ first }) => first === at) }
    if (!hasNext || at + 1 >= results.length + depth) return node
    if (advice.markup !== null)
      node.won = path.position.supposing(at, () => grow(at + 1, reachChance * advice.winChance))
    node.lost = grow(at + 1, reachChance * (1 - advice.winChance))
    return node
  }

  let reachChance = 1
  results.forEach((won, at) => {
    const { winChance } = adviceAt(at)
    reachChance *= won ? winChance : 1 - winChance
    if (won && lots[at].offer.ranges.length) path.position.win(at)
  })
  return grow(results.length, reachChance)
}
