// Why a tender's curve lies where it does, and how much it rests on.
import type { ComingTender, CurveMove } from '../../portfolio/rival-curve'
import type { Firm } from './firm'
import { circumstancesOf, forecast } from './forecast'
import { levelAt } from './level-at'
import { LEAST_FOR_BACK_TEST } from './models'
import { LABELS, type WinCurve } from './observation'

/** What is known of a tender, in the order in which it is allowed for. */
const STEPS: [CurveMove['term'], (keyof ComingTender)[]][] = [
  ['size', ['estimate']],
  ['client', ['client']],
  ['work-type', ['workType']],
  ['region', ['region']],
  ['recency', ['date']],
  ['owner-estimate', ['ownerEstimate']],
  ['rivals', ['rivalCount', 'namedRivals', 'planHolders', 'bidChances']],
]
/** A like tender is within this factor of the size. */
const LIKE_SIZE = 2

const rounded = (ratio: number): number => Number(ratio.toFixed(5))

const evenOdds = (curve: WinCurve): number => rounded(Math.max(Math.exp(levelAt(curve, 0.5)), 0.01))

/** How the price with even odds moves from the market's as each thing becomes known. With no rival there is none. */
export function movesOf(firm: Firm, tender: ComingTender): { baseRatio?: number; moves?: CurveMove[] } {
  if (tender.rivalCount === 0 && !tender.namedRivals?.length) return {}
  let known: ComingTender = {}
  let ratio = evenOdds(forecast(firm, known).curve)
  const fromMarket = firm.own.length > 0 && firm.market.observations.length > 0
  const baseRatio = fromMarket ? evenOdds(firm.marketCurve()) : ratio
  const moves: CurveMove[] = [{ term: 'own-record', shift: rounded(ratio - baseRatio) }]
  for (const [term, fields] of STEPS) {
    if (fields.every((field) => tender[field] === known[field])) continue
    known = { ...known, ...Object.fromEntries(fields.map((field) => [field, tender[field]])) }
    const before = ratio
    ratio = evenOdds(forecast(firm, known).curve)
    moves.push({ term, shift: rounded(ratio - before) })
  }
  return { baseRatio, moves: moves.filter(({ shift }) => shift) }
}

/** Of about its size, and of no other client, type or region. Once our own record can stand alone, only ours count. */
export function countLikeTenders(firm: Firm, coming: ComingTender): number {
  const tender = circumstancesOf(coming, firm.typicalEstimate)
  const toOurs = Math.log(firm.ownerRatio ?? 1)
  const others = firm.own.length < LEAST_FOR_BACK_TEST ? firm.market.observations : []
  return [...firm.own, ...others.map((past) => ({ ...past, size: past.size - toOurs }))].filter(
    (past) =>
      Math.abs(past.size - (tender.size ?? 0)) <= Math.log(LIKE_SIZE) &&
      LABELS.every((label) => !tender[label] || !past[label] || tender[label] === past[label]),
  ).length
}
