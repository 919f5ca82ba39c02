import type { TreeNode } from '../../../solver/answers'

/** One tender on the way down the tree, and how it went. */
export interface TreeStep {
  tender: string
  result: 'won' | 'lost' | 'not won' | 'not bid'
}

export interface TreeCell {
  node: TreeNode
  /** From the root that is shown to this node. */
  turns: TreeStep[]
  rowSpan: number
}

/**
 * Lays a tree out as table rows, one for each leaf, with a node in the first row of its branch.
 * A tender in `mayNotCome` is "not won" whether it is lost or never advertised.
 */
export function treeRows(
  node: TreeNode,
  turns: TreeStep[] = [],
  mayNotCome = new Set<string>(),
): TreeCell[][] {
  const { tender, markup } = node.advice
  const branch = (next: TreeNode | undefined, result: TreeStep['result']) =>
    next ? treeRows(next, [...turns, { tender, result }], mayNotCome) : []
  const [first = [], ...rest] = [
    ...branch(node.won, 'won'),
    ...branch(node.lost, markup === null ? 'not bid' : mayNotCome.has(tender) ? 'not won' : 'lost'),
  ]
  return [[{ node, turns, rowSpan: rest.length + 1 }, ...first], ...rest]
}
