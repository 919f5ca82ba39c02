import { range } from 'd3-array'
import { randomLcg, randomNormal } from 'd3-random'
import type { KeptJob } from './finished-jobs'
import type { KeptResult } from './records'
import type { ResultBid } from './result'

const TENDERS = 240
const FIRST_DAY = Date.UTC(2023, 0, 10)
const DAY = 86_400_000
const CLIENTS = ['Sample County', 'Sample City', 'Sample Port Authority']
const WORK_TYPES = ['Paving', 'Drainage', 'Bridges']
/** How often each turns up, and how it prices against the market, in logs. */
const RIVALS = [
  { bidder: 'Sample Alder Paving', turnout: 0.7, level: -0.04 },
  { bidder: 'Sample Birch Civil', turnout: 0.6, level: 0 },
  { bidder: 'Sample Cedar Roads', turnout: 0.5, level: 0.03 },
  { bidder: 'Sample Elm Earthworks', turnout: 0.45, level: -0.02 },
  { bidder: 'Sample Hazel Highways', turnout: 0.4, level: 0.06 },
  { bidder: 'Sample Larch Contracting', turnout: 0.35, level: 0.01 },
  { bidder: 'Sample Maple Structures', turnout: 0.3, level: 0.09 },
  { bidder: 'Sample Rowan Groundworks', turnout: 0.2, level: -0.06 },
]

function draws(seed: number) {
  const chance = randomLcg(seed)
  const normal = randomNormal.source(chance)()
  const around = (amount: number, spread: number) =>
    Math.round((amount * Math.exp(spread * normal())) / 10) * 10
  return { chance, around, pick: (list: string[]) => list[Math.floor(chance() * list.length)] }
}

/** A made-up history to try the screen on. It is never stored, so it cannot mix with real results. */
export function sampleResults(): KeptResult[] {
  const { chance, around, pick } = draws(0.42)
  return range(TENDERS).map((at) => {
    const cost = around(1_200_000, 0.8)
    // Large jobs go for thinner margins.
    const market = around(cost * 1.2 * (cost / 1_200_000) ** -0.025, 0.04)
    const present = RIVALS.filter(({ turnout }) => chance() < turnout)
    const bids: ResultBid[] = (present.length ? present : [RIVALS[1]]).map(({ bidder, level }) => ({
      bidder: bidder === RIVALS[0].bidder && at % 9 === 0 ? `${bidder}, Inc.` : bidder,
      amount: around(market * Math.exp(level), 0.07),
    }))
    if (at % 60 === 59) bids[0].flag = 'non-responsive'
    const ourEstimate = chance() < 0.6 ? around(cost, 0.05) : undefined
    if (ourEstimate)
      bids.push({ bidder: 'Sample firm (us)', amount: around(ourEstimate * 1.15, 0.02), ours: true })
    const workType = pick(WORK_TYPES)
    return {
      key: -1 - at,
      id: `S-${String(at + 1).padStart(3, '0')}`,
      name: `Made-up ${workType.toLowerCase()} job`,
      date: new Date(FIRST_DAY + 5 * at * DAY).toISOString().slice(0, 10),
      client: pick(CLIENTS),
      workType,
      estimate: around(cost * 1.12, 0.05),
      ourEstimate,
      bids,
      sources: [{ source: 'import', label: 'Made-up sample' }],
    }
  })
}

export function sampleJobs(): KeptJob[] {
  const { around } = draws(0.17)
  return range(12).map((at) => {
    const actual = around(1_000_000, 0.7)
    return { id: -1 - at, name: `Made-up job ${at + 1}`, estimated: around(actual * 0.985, 0.05), actual }
  })
}
