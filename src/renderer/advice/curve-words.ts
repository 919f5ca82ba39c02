// What a curve that was learnt from the history rests on, and what moved it.
import type { CurveMove } from '../../portfolio/rival-curve'
import type { RivalCurve } from '../../portfolio/schema'
import { formatDate } from '../format/dates'
import { formatMoney } from '../format/money'
import { formatCount, formatNumber } from '../format/numbers'

type CurveSource = NonNullable<RivalCurve['source']>

/** A move of less than this share of the estimate is not worth a line of its own. */
const LEAST_MOVE = 0.0005
/** With fewer like tenders than this, the curve leans mostly on other kinds of job. */
const FEW_LIKE_TENDERS = 10

function whoBids({ rivalCount, namedRivals = [], planHolders = [] }: CurveSource): string {
  const known = [
    planHolders.length > 0 && formatCount(planHolders.length, 'plan holder'),
    rivalCount !== undefined && formatCount(rivalCount, 'rival'),
    namedRivals.length > 0 && formatCount(namedRivals.length, 'named firm'),
  ].filter(Boolean)
  return known.length ? `Who may bid: ${known.join(', ')}` : 'Who usually bids'
}

const withValue = (label: string, value?: string): string => (value ? `${label}: ${value}` : label)

const MOVES: Record<CurveMove['term'], (source: CurveSource) => string> = {
  'own-record': () => 'Your own record',
  size: () => 'The size of the job',
  client: ({ client }) => withValue('The client', client),
  'work-type': ({ workType }) => withValue('The type of work', workType),
  region: ({ region }) => withValue('The region', region),
  recency: () => 'Recent results',
  'owner-estimate': ({ ownerEstimate }) =>
    withValue('The owner’s estimate', ownerEstimate ? formatMoney(ownerEstimate) : undefined),
  rivals: whoBids,
}

export interface CurveStep {
  label: string
  change?: number
  /** The price with even odds of winning, once this step and those before it are allowed for. */
  price: number
}

/** Nothing for a curve that was stored without its moves. */
export function curveSteps(source: CurveSource, estimate: number): CurveStep[] {
  const { baseRatio, moves = [] } = source
  if (baseRatio === undefined) return []
  const isSmall = ({ shift }: CurveMove) => Math.abs(shift) < LEAST_MOVE
  const shifts = moves
    .filter((move) => !isSmall(move))
    .map(({ term, shift }) => ({ label: MOVES[term](source), shift }))
  const rest = moves.filter(isSmall).reduce((total, { shift }) => total + shift, 0)
  if (rest) shifts.push({ label: 'All else that is known', shift: rest })

  let price = baseRatio * estimate
  return [
    {
      label: `A usual tender ${source.ownTenders && source.ownTenders === source.tenders ? 'of yours' : 'in this market'}`,
      price,
    },
    ...shifts.map(({ label, shift }) => ({
      label,
      change: shift * estimate,
      price: (price += shift * estimate),
    })),
  ]
}

/** "learnt from 7,193 past tenders (604 yours, 212 like this one) on Mar 2, 2027" */
export function learntFromInWords({ tenders, ownTenders, likeTenders, fittedOn }: CurveSource): string {
  const parts = [
    !!ownTenders && `${formatNumber(ownTenders)} yours`,
    likeTenders !== undefined && `${formatNumber(likeTenders)} like this one`,
  ].filter(Boolean)
  const among = parts.length ? ` (${parts.join(', ')})` : ''
  return `from ${formatCount(tenders, 'past tender')}${among} on ${formatDate(fittedOn)}`
}

export function evidenceInWords(source: CurveSource): string {
  const { tenders, ownTenders, likeTenders, fittedOn } = source
  if (likeTenders === undefined) return `It was learnt ${learntFromInWords(source)}.`
  const own = ownTenders
    ? `You bid ${ownTenders === tenders ? 'them all' : `${formatNumber(ownTenders)} of them`}.`
    : 'None is known to be yours, so this is the whole market’s chance and not your firm’s.'
  return [
    likeTenders
      ? `It rests on ${formatCount(likeTenders, 'tender')} like this one.`
      : 'No past tender is like this one in size, client, type and region.',
    likeTenders < FEW_LIKE_TENDERS && 'With so little to go by, treat the chance as rough.',
    `It was learnt on ${formatDate(fittedOn)}, from ${formatCount(tenders, 'past tender')} in all.`,
    own,
  ]
    .filter(Boolean)
    .join(' ')
}
