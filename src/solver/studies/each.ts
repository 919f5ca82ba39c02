import { part, type Progress } from '../../feedback/progress'

/** Maps over slow work, giving each item an equal share of the progress. */
export const eachWithProgress = <Item, Result>(
  items: readonly Item[],
  progress: Progress,
  work: (item: Item, progress: Progress) => Result,
): Result[] => items.map((item, at) => work(item, part(progress, at / items.length, (at + 1) / items.length)))
