// When a stored curve no longer follows from the history and the tender as they stand.
import { isStillToBid } from '../portfolio/list-end'
import type { CurveRequest } from '../portfolio/rival-curve'
import type { Portfolio, Rivals, Tender } from '../portfolio/schema'
import { SAMPLE_STAMP, type HistoryStatus } from './answers'
import { plainKey } from './result'

/** A curve is fitted at its tender's size. An estimate this many times larger or smaller is another kind of job. */
const LARGE_CHANGE = 1.5

/** `details` are what is known of the tender beside its size: see `requestFor`. */
export type StaleReason = 'history' | 'details' | 'size'

/** Whatever has rivals: a tender, a stream, or the defaults for new tenders. */
export type CurveUser = Pick<Tender, 'rivals'> & Partial<Tender>

export const sourceOf = (rivals: Rivals) => (rivals.kind === 'curve' ? rivals.source : undefined)

export const restsOnSample = ({ rivals }: CurveUser): boolean =>
  sourceOf(rivals)?.historyStamp === SAMPLE_STAMP

export const tenderKey = ({ id }: Tender): string => `tender ${id}`

/** All whose rivals still bear on the advice, each under a key that outlasts an edit. */
export const curveUsers = ({ tenders, unadvertised = [], tenderDefaults }: Portfolio) =>
  new Map<string, CurveUser>([
    ...tenders.filter(isStillToBid).map((tender) => [tenderKey(tender), tender] as const),
    ...unadvertised.map((stream) => [`stream ${stream.id}`, stream] as const),
    ...(tenderDefaults ? [['defaults', tenderDefaults] as const] : []),
  ])

/** The user's chances for those firms that are still on the list of plan holders. */
function bidChancesOf({ planHolders = [], bidChances = [] }: Pick<Tender, 'planHolders' | 'bidChances'>) {
  const listed = new Set(planHolders.map(plainKey))
  const chances = bidChances.filter(({ name }) => listed.has(plainKey(name)))
  return chances.length ? chances : undefined
}

/** Asks for a curve with all that is known of the tender now, and with the rivals and filter that it was last given. */
export function requestFor(user: CurveUser): CurveRequest {
  const { rivalCount, namedRivals, filter } = sourceOf(user.rivals) ?? {}
  return {
    estimate: user.estimate,
    ownerEstimate: user.ownerEstimate,
    date: user.bidDate,
    client: user.client || undefined,
    workType: user.workType || undefined,
    region: user.region || undefined,
    planHolders: user.planHolders?.length ? user.planHolders : undefined,
    bidChances: bidChancesOf(user),
    rivalCount,
    namedRivals,
    filter,
  }
}

/** The same for two requests that differ only in size, in the order of their lists, or in case and spacing. */
function detailsOf(request: CurveRequest): string {
  const { estimate, ownerEstimate, date, client, workType, region, planHolders, bidChances } = request
  return JSON.stringify([
    // The gap between the two estimates moves the curve, so any change to either counts.
    ownerEstimate && [ownerEstimate, estimate],
    date,
    [client, workType, region].map((text) => plainKey(text ?? '')),
    (planHolders ?? []).map(plainKey).sort(),
    (bidChances ?? []).map(({ name, chance }) => `${plainKey(name)} ${chance}`).sort(),
  ])
}

export function staleReason(user: CurveUser, history: HistoryStatus): StaleReason | undefined {
  const source = sourceOf(user.rivals)
  // Neither the sample nor an empty history is a reason to give up a real curve.
  if (!source || (history.sample ? !restsOnSample(user) : !history.tenders)) return undefined
  if (source.historyStamp !== history.stamp) return 'history'
  if (detailsOf(source) !== detailsOf(requestFor(user))) return 'details'
  const growth = user.estimate && source.estimate ? user.estimate / source.estimate : 1
  return Math.max(growth, 1 / growth) >= LARGE_CHANGE ? 'size' : undefined
}
