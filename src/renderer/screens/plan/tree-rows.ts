import type { TreeNode } from '../../../solver/answers'

/** One tender on the way down the tree, and how it went. */
export interface Turn {
  tender: string
  result: 'won' | 'lost' | 'not bid'
}

export interface TreeCell {
  node: TreeNode
  /** From the root that is shown to this node. */
  turns: Turn[]
  rowSpan: number
}

/** Lays a tree out as table rows, one for each leaf, with a node in the first row of its branch. */
export function treeRows(node: TreeNode, turns: Turn[] = []): TreeCell[][] {
  const { tender, markup } = node.advice
  const branch = (next: TreeNode | undefined, result: Turn['result']) =>
    next ? treeRows(next, [...turns, { tender, result }]) : []
  const [first = [], ...rest] = [
    ...branch(node.won, 'won'),
    ...branch(node.lost, markup === null ? 'not bid' : 'lost'),
  ]
  return [[{ node, turns, rowSpan: rest.length + 1 }, ...first], ...rest]
}
