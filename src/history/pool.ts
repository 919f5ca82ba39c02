// Joins what several sources say of one tender, so that each bid counts once and we are never our own rival.
import { least, min } from 'd3-array'
import type { Bidders } from './bidders'
import { isPlaceholder, type Result, type ResultBid } from './result'
import { equalButForCents, equalIfRounded, moreExact } from './same-price'

/** One bid from two records of it. `trusted` has the last word, but for a name or digits that it lacks. */
function joinBids(trusted: ResultBid, other: ResultBid, bidders: Bidders): ResultBid {
  return {
    ...trusted,
    bidder: isPlaceholder(trusted.bidder) && !isPlaceholder(other.bidder) ? other.bidder : trusted.bidder,
    amount: equalIfRounded(trusted.amount, other.amount)
      ? moreExact(trusted.amount, other.amount)
      : trusted.amount,
    ...((bidders.isOurs(trusted) || bidders.isOurs(other)) && { ours: true }),
    ...(other.flag === 'non-responsive' && { flag: other.flag }),
  }
}

/** Pairs the bids of two records in passes, the surest first. Answers with the twin of each bid of `a` that has one. */
function pairBids(a: Result, b: Result, bidders: Bidders): Map<ResultBid, ResultBid> {
  const fared = a.fared ?? b.fared
  const lowestPrice = min([...a.bids, ...b.bids], ({ amount }) => amount)
  // Closeness alone proves nothing: the bid must also stand where ours did, lowest if we won and not if we lost.
  const couldBeOurs = (ours: ResultBid, listed: ResultBid, list: Result) => {
    if (!bidders.isOurs(ours) || !equalIfRounded(ours.amount, listed.amount)) return false
    if (list.bids.some((bid) => bidders.isOurs(bid))) return false
    if (list.bids.filter(({ amount }) => equalIfRounded(ours.amount, amount)).length > 1) return false
    const isLowest = list.bids.every(({ amount }) => amount >= listed.amount)
    return fared ? isLowest === (fared === 'won') : listed.amount !== lowestPrice && list.field !== 'partial'
  }
  const passes: ((x: ResultBid, y: ResultBid) => boolean)[] = [
    (x, y) => bidders.areOne(x, y) && equalIfRounded(x.amount, y.amount),
    (x, y) => bidders.areOne(x, y),
    (x, y) => x.amount === y.amount,
    (x, y) => equalButForCents(x.amount, y.amount),
    (x, y) => couldBeOurs(x, y, b) || couldBeOurs(y, x, a),
    (x, y) => [x, y].some((bid) => bidders.isUnnamedRival(bid)) && equalIfRounded(x.amount, y.amount),
  ]
  const twins = new Map<ResultBid, ResultBid>()
  const unpaired = new Set(b.bids)
  for (const isTwin of passes) {
    for (const bid of a.bids.filter((each) => !twins.has(each))) {
      const twin = least(
        [...unpaired].filter((other) => isTwin(bid, other)),
        ({ amount }) => Math.abs(amount - bid.amount),
      )
      if (twin && unpaired.delete(twin)) twins.set(bid, twin)
    }
  }
  return twins
}

/** A published list of several bids is taken to be the field, whatever a firm's own short record says. */
function fieldOf(records: Result[]): Result['field'] {
  if (records.some(({ field }) => field === 'whole')) return 'whole'
  if (records.some(({ field, bids }) => !field && bids.length > 1)) return undefined
  return records.find(({ field }) => field)?.field
}

/** Two records of one tender as one. `trusted` leads, and `other` fills its gaps. */
export function poolRecords(trusted: Result, other: Result, bidders: Bidders): Result {
  const twins = pairBids(trusted, other, bidders)
  const paired = new Set(twins.values())
  return {
    id: trusted.id,
    date: trusted.date ?? other.date,
    estimate: trusted.estimate ?? other.estimate,
    ourEstimate: trusted.ourEstimate ?? other.ourEstimate,
    name: trusted.name ?? other.name,
    client: trusted.client ?? other.client,
    workType: trusted.workType ?? other.workType,
    region: trusted.region ?? other.region,
    planHolders: trusted.planHolders ?? other.planHolders,
    fared: trusted.fared ?? other.fared,
    field: fieldOf([trusted, other]),
    bids: [
      ...trusted.bids.map((bid) => {
        const twin = twins.get(bid)
        return twin ? joinBids(bid, twin, bidders) : bid
      }),
      ...other.bids.filter((bid) => !paired.has(bid)),
    ],
  }
}

/** A pasted tabulation lists our bid beside the rivals', so one record may hold it twice: once as "Us", once by name. */
export function withOurBidOnce<Kind extends Result>(result: Kind, bidders: Bidders): Kind {
  const ours = result.bids.find((bid) => isPlaceholder(bid.bidder) && bidders.isOurs(bid))
  if (!ours) return result
  const others = result.bids.filter((bid) => bid !== ours)
  // Where we lost, the lowest of the others is the winner, even at our own price.
  const winner = result.fared === 'lost' ? least(others, ({ amount }) => amount) : undefined
  const twin =
    others.find((bid) => !isPlaceholder(bid.bidder) && bidders.isOurs(bid)) ??
    others.find((bid) => bid !== winner && equalButForCents(bid.amount, ours.amount))
  if (!twin) return result
  const joined = joinBids(ours, twin, bidders)
  return { ...result, bids: result.bids.flatMap((bid) => (bid === ours ? joined : bid === twin ? [] : bid)) }
}
