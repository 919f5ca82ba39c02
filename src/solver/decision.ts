import { InputError } from '../feedback/problem'
import { settled } from './model/bid-terms'
import { withinRoom } from './model/bonding'
import type { Lot, Model, Stage } from './model/model'
import { Path } from './paths'
import type { Policy } from './policy'

/** A lot as it stands when its turn comes, with its Δ. One that is left out for want of bonding room is settled so. */
export interface Decision {
  lot: Lot
  delta: number
}

/** Bids the stage from the path's position. */
export function decisionsIn({ lots }: Model, path: Path, stage: Stage): Decision[] {
  path.bid(stage)
  return lots.slice(stage.first, stage.end).map((lot) => {
    const delta = path.deltas[lot.index]
    if (!lot.bond) return { lot, delta }
    if (!path.position.fits(lot)) return { lot: withinRoom(lot, path.position.roomOn(lot.bond.link)), delta }
    const wouldBid = !Number.isNaN(lot.offer.best(delta / lot.cost).markup)
    if (!wouldBid || !path.leftOut[lot.index]) return { lot, delta }
    const besideOthers = withinRoom(lot, path.spareRoom(stage))
    if (besideOthers.settledBy === 'declined-bonding') return { lot: besideOthers, delta }
    // It would fit, but the day earns more without it.
    return { lot: { ...lot, ...settled(lot, lot.offer.pricing, 'declined-crews') }, delta }
  })
}

/** The first day's lots, submitted ones included, if nothing is won before them. */
export function openingDecisions(model: Model, policy: Policy): Decision[] {
  const end = model.days[0]?.end ?? 0
  const path = new Path(model, policy)
  return model.stages.filter(({ first }) => first < end).flatMap((stage) => decisionsIn(model, path, stage))
}

export function openingDecision(model: Model, policy: Policy, tender: string): Decision {
  const decision = openingDecisions(model, policy).find(({ lot }) => lot.tender.id === tender)
  if (!decision) throw new InputError(`Tender ${tender} is not among the next to be bid.`)
  return decision
}
