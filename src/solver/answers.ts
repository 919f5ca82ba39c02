// What the solver tells its callers: plain data, in the portfolio's money, with shares and chances from 0 to 1.
import type { Effort } from '../portfolio/schema'

export type Reason =
  /** The peak of the expected profit, inside the limits. */
  | 'best'
  | 'at-minimum'
  /** Raised to the floor that the loss limit sets. */
  | 'at-loss-limit'
  /** "Bid high, in case few turn up": never to be shown as a sharp price. */
  | 'at-maximum'
  /** At the highest markup, yet with a fair chance: the user's own limit holds the price down. */
  | 'held-down'
  | 'at-ceiling'
  /** Held down to the surety's limit on a single job. */
  | 'at-single-limit'
  /** The strategy's flat markup. */
  | 'flat'
  /** Handed in already; the result is not known yet. */
  | 'submitted'
  /** No allowed price earns money, even with crews to spare. */
  | 'declined-unprofitable'
  /** It would earn money, but less than winning it costs in crews, bonding room and later work. */
  | 'declined-crews'
  /** It would earn money on average, but not enough for the risk. */
  | 'declined-risk'
  /** The loss limit needs more than the highest markup or the ceiling allows. */
  | 'declined-loss-limit'
  /** The ceiling is below the lowest markup. */
  | 'declined-ceiling'
  /** It does not fit under one of the surety's limits. */
  | 'declined-bonding'
  | 'declined-not-estimated'

/**
 * The money by which a bid does not fit. For `single` that is its lowest allowed price less the limit. For
 * `aggregate`, a bid that would fit alone counts the others that are handed in on its day.
 */
export interface BondingShortfall {
  limit: 'single' | 'aggregate'
  over: number
}

/** For a tender that may not come to market, every figure is for the case that it does. */
export interface Advice {
  tender: string
  /** `null` is "do not bid". */
  markup: number | null
  price: number | null
  /** Markup as a share of the price. */
  margin: number | null
  winChance: number
  lossChanceIfWon: number | null
  /** The job's own profit, averaged over winning and losing, before capacity cost. */
  expectedProfit: number
  /** What winning costs in crews and later work (−Δ). Negative where it fills idle hours or earns a saving. */
  costOfWinning: number
  reason: Reason
  /** The reason as one sentence, free of money and so of locale. */
  sentence: string
  /** Given with the reason `declined-bonding`. */
  bondingShortfall?: BondingShortfall
}

/** An open tender over all the ways that earlier ones can go. Its chance of coming to market is counted in. */
export interface Outlook {
  tender: string
  /** The chance that the plan bids on it at all. */
  bidChance: number
  /** Averaged over the cases in which it is bid. */
  meanMarkup: number | null
  winChance: number
  expectedProfit: number
}

/** One stream of unadvertised tenders over the open periods, on average. */
export interface StreamOutlook {
  stream: string
  arrivals: number
  wins: number
  /** Averaged over the arrivals that are bid. */
  meanMarkup: number | null
  expectedProfit: number
  /** The hours won, on all crews together, in each calendar period. */
  hours: number[]
}

/** The cost to complete bonded work in each calendar period, counting the jobs won up to that period's end. */
export interface BondingOutlook {
  limit: number
  /** Jobs in hand and won tenders alone. */
  inHand: number[]
  /** With what the plan wins, on average. */
  expected: number[]
  /** The same in a busy year: the 95th percentile. */
  high: number[]
}

/** Each list has one entry per calendar period, closed ones included (their costs are 0). */
export interface CrewLoad {
  crew: string
  capacity: number[]
  /** Jobs in hand and won tenders. */
  committed: number[]
  expected: number[]
  /** The part of `expected` that comes from tenders not yet advertised. */
  unadvertised: number[]
  /** If every listed tender that can be bid were won, with the unadvertised work at its average. */
  worst: number[]
  overChance: number[]
  /** Expected cost of overtime and outsourcing. */
  overCost: number[]
  idleCost: number[]
  /** What one more hour of capacity adds to the expected profit. */
  hourValue: number[]
}

export interface Plan {
  /** Of what is still to win, unadvertised tenders included, less the cost of crews. */
  expectedProfit: number
  /** Of the jobs in hand and the won tenders. It is no part of `expectedProfit`. */
  securedProfit: number
  certaintyEquivalent?: number
  exact: boolean
  upperBound: number | null
  /** The most by which the plan can fall short of the best possible, as a share of the bound. */
  gap: number | null
  /** Of `expectedProfit`, where that was simulated; otherwise 0. */
  standardError: number
  /** The first open tender that is not yet submitted, and all that share its date. */
  next: Advice[]
  seconds: number
}

/** A plan with all that the screens show of it. */
export interface Overview extends Plan {
  /** Submitted bids whose results are not known yet. */
  pending: Advice[]
  outlook: Outlook[]
  streams: StreamOutlook[]
  load: CrewLoad[]
  /** `null` without an aggregate limit. */
  bonding: BondingOutlook | null
  /** `expectedProfit` is about `jobProfit − capacityCost + synergySaving`; the parts are simulated. */
  jobProfit: number
  capacityCost: number
  synergySaving: number
  /** What the plan would lose by not making its long shots: bids at their highest markup that seldom win. */
  windfallProfit: number
  /** The chance that the next day's bids and the pending ones win more than some crew can carry. */
  dayOverloadChance: number
  /** `dayWins[k]` is the chance of winning exactly `k` of `next`. */
  dayWins: number[]
  /** `tender` is the id of a tender, or of a stream where `isStream` is set. */
  warnings: { tender: string; isStream?: true; message: string }[]
}

/** One price on one tender, with the rest of the plan as it stands. */
export interface Quote {
  markup: number
  price: number
  margin: number
  winChance: number
  lossChanceIfWon: number
  expectedProfit: number
  /** What the bid adds to the plan over not bidding: its profit less its cost of winning, adjusted for risk. */
  gain: number
  /** The advice's gain less this one. Negative only for a price outside the limits. */
  givesUp: number
  breaks: 'minimum' | 'maximum' | 'loss-limit' | 'ceiling' | 'single-limit' | 'aggregate-limit' | null
}

export type BuildUpStep =
  | 'competition'
  | 'edge'
  | 'owner'
  | 'estimate-error'
  | 'crews'
  | 'synergies'
  | 'unadvertised'
  | 'bonding'
  | 'risk'
  | 'loss-limit'

export interface Explanation {
  advice: Advice
  /** The best markup as each consideration joins, in order; steps that do not apply are left out. */
  buildUp: { step: BuildUpStep; markup: number }[]
  /** Expected profit against markup, across the allowed range. */
  curve: { markup: number; price: number; winChance: number; expectedProfit: number; gain: number }[]
  /** The lowest price at which winning is no worse than losing; `null` if there is none. */
  breakEvenPrice: number | null
  /** Markups around the advice that give up under 1% and 5% of its gain; `null` for "do not bid". */
  nearlyAsGood: { within1: [number, number]; within5: [number, number] } | null
  /** The markup that the loss limit demands, if there is one and any markup meets it. */
  lossLimitMarkup: number | null
  /** Figure 2. `edges` bound the bars; each list of chances sums to 1. `null` for "do not bid". */
  profitSpread: { edges: number[]; allBids: number[]; ifWon: number[]; lossChanceAllBids: number } | null
  /** The part of `costOfWinning` that comes from synergies: negative for a saving. */
  synergyCost: number
  /** The part that comes from the crews that work still to be advertised will need. */
  unadvertisedCost: number
  /** The part that comes from using up room under the aggregate bonding limit. */
  bondingCost: number
}

/** One bar of the tornado chart: the advice with an input moved down and up. */
export interface Sensitivity {
  input: string
  low: { change: string; markup: number | null; expectedProfit: number }
  high: { change: string; markup: number | null; expectedProfit: number }
}

/** Table 1. Bids of one day are decided together, so their markups do not depend on each other's results. */
export interface TreeNode {
  advice: Advice
  /** The chance of getting here from the plan's first tender. */
  reachChance: number
  /** Whether this bid is handed in together with the one before it. */
  sameDay: boolean
  /** Whether any tender follows. If so and `won` and `lost` are absent, ask again with a longer path. */
  hasNext: boolean
  /** Absent for "do not bid". */
  won?: TreeNode
  /** Lost, not bid, or never came to market. */
  lost?: TreeNode
}

export interface Statistics {
  mean: number
  sd: number
  median: number
  q05: number
  q95: number
  lossChance: number
  /** The chance that the secured profit and the simulated one together are a loss. No other figure counts the secured. */
  yearLossChance: number
  /** With an overhead: the chance that the two together reach it. */
  coverChance?: number
  standardError: number
}

export interface Simulation extends Statistics {
  runs: number
  /** Figure 3. `edges` bound the bars, and `chances` sum to 1. */
  histogram: { edges: number[]; chances: number[] }
}

export type StrategyName = 'optimal' | 'friedman' | 'one-at-a-time' | 'flat'

/** All four on the same random draws and the same histogram edges. */
export interface StrategyComparison {
  flatMarkup: number
  bestFlatMarkup: number
  strategies: (Simulation & { strategy: StrategyName; planGains: number; planGainsError: number })[]
}

/** Figure 4: one limit, as a share of each tender's cost, set on every tender. `null` is no limit. */
export interface LossLimitSweep {
  confidence: number
  points: { limitShare: number | null; optimal: Statistics; friedman: Statistics }[]
}

/** Expected profit against the bad year (`q05`) as risk tolerance varies. `null` is indifference to risk. */
export type RiskFrontier = (Statistics & { riskTolerance: number | null; current: boolean })[]

export interface EffortPlan {
  tenders: { tender: string; effort: Effort; hours: number; sd: number | null }[]
  hours: number
  cost: number
  /** The plan's value (its certainty equivalent under risk aversion) less the cost of estimating. */
  value: number
  /** The same with the budget spread evenly; `null` where that leaves too little for any estimate. */
  evenSplit: { hours: number; value: number } | null
  /** Whether every way of spending the budget was tried. */
  exhaustive: boolean
}
