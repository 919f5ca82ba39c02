// Finds the published results that are the same tenders as the firm's own records.
import type { Bidders } from './bidders'
import { OUR_NAME } from './past-tender'
import { poolRecords, withOurBidOnce } from './pool'
import { plainKey, type Result } from './result'
import { sameAsOwn, sameNumber } from './same-tender'

/** Whether a result holds what only the firm could know. */
export const isOwnRecord = ({ fared, ourEstimate, bids }: Result): boolean =>
  !!fared || !!ourEstimate || bids.some(({ bidder }) => bidder === OUR_NAME)

/** Two records of one tender share at least one of these. An amount is filed under the whole units on both its sides. */
const searchKeysOf = ({ id, date, bids }: Result): string[] => [
  `number ${plainKey(id)}`,
  ...(date ? [`date ${date}`] : []),
  ...bids.flatMap(({ amount }) => [`amount ${Math.floor(amount)}`, `amount ${Math.ceil(amount)}`]),
]

/** For each of `own`, the one of `others` that is the same tender. Where that is in doubt, it has none. */
export function matchOwnResults<Kind extends Result>(
  own: Kind[],
  others: Kind[],
  bidders: Bidders,
): Map<Kind, Kind> {
  const index = new Map<string, Kind[]>()
  for (const result of own) {
    for (const key of searchKeysOf(result)) if (!index.get(key)?.push(result)) index.set(key, [result])
  }
  let pairs = others.flatMap((other) =>
    [...new Set(searchKeysOf(other).flatMap((key) => index.get(key) ?? []))]
      .filter((result) => sameAsOwn(result, other, bidders))
      .map((result) => [result, other] as const),
  )
  const matches = new Map<Kind, Kind>()
  // Those that also share a number go first, which settles most doubts about the rest.
  for (const isSure of [sameNumber, () => true]) {
    const round = pairs.filter(([result, other]) => isSure(result, other))
    const claims = new Map<Kind, number>()
    for (const result of round.flat()) claims.set(result, (claims.get(result) ?? 0) + 1)
    for (const pair of round) if (pair.every((result) => claims.get(result) === 1)) matches.set(...pair)
    const taken = new Set([...matches].flat())
    pairs = pairs.filter((pair) => !pair.some((result) => taken.has(result)))
  }
  return matches
}

/** For results read straight from files: each of the firm's own is pooled with its published twin, as the store does. */
export function poolOwnResults<Kind extends Result>(results: Kind[], bidders: Bidders): Kind[] {
  const published = results.filter((result) => !isOwnRecord(result))
  const matches = matchOwnResults(results.filter(isOwnRecord), published, bidders)
  const absorbed = new Set(matches.values())
  return results
    .filter((result) => !absorbed.has(result))
    .map((result) => {
      const twin = matches.get(result)
      return withOurBidOnce(twin ? { ...twin, ...poolRecords(result, twin, bidders) } : result, bidders)
    })
}
