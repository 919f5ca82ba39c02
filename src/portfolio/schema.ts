import { z } from 'zod'
import {
  amount,
  chance,
  date,
  id,
  markup,
  perPeriod,
  positive,
  ratio,
  signed,
  spread,
  text,
} from './field-kinds'
import { FORMAT_VERSION, LIMITS } from './limits'
import { rivalCurve } from './rival-curve'

const calendar = z.strictObject({
  start: date,
  unit: z.enum(['week', 'month', 'quarter']),
  periods: z.int().min(1).max(LIMITS.periods),
  /** How many periods, from the first, are over. Their hours are kept, but cost nothing more. */
  closed: z.int().min(0).optional(),
})

const crew = z.strictObject({
  id,
  name: text.optional(),
  capacity: perPeriod,
  outsourcingRate: perPeriod,
  overtime: z.strictObject({ share: z.number().min(0).max(100), rate: amount }).optional(),
  idleRate: amount.optional(),
})

const work = z.strictObject({ crew: id, from: z.int().min(1), hours: z.array(amount).max(LIMITS.periods) })

/** A job in hand. Its `cost` and `profit` are those of the hours listed. */
const job = z.strictObject({
  id,
  name: text.optional(),
  cost: amount.optional(),
  profit: signed.optional(),
  work: z.array(work),
})

const estimateError = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('normal'), mean: ratio, sd: spread }),
  z.strictObject({ kind: z.literal('lognormal'), mean: ratio, sd: spread }),
  z.strictObject({
    kind: z.literal('scenarios'),
    ratios: z.array(ratio).min(1),
    weights: z.array(amount).optional(),
  }),
  /** Unlike the others, and as estimators state it: actual cost ÷ estimate, triangular. */
  z.strictObject({ kind: z.literal('three-point'), low: ratio, likely: ratio, high: ratio }),
])

const rivals = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('poisson-gamma'),
    meanCount: z.number().min(0).max(1000),
    meanRatio: ratio,
    sdRatio: z.number().gt(0).max(10),
  }),
  rivalCurve,
])

/** What a new tender starts with. */
const terms = z.strictObject({
  estimateError,
  rivals,
  markup: z.strictObject({ min: markup, max: markup }),
  valueAtRisk: z
    .strictObject({
      confidence: z.number().gt(0).lt(1),
      limit: signed,
      given: z.enum(['all', 'won']).optional(),
    })
    .optional(),
})

/** How an owner scores bids, and how we usually fare. Scores are shares of the full marks for quality. */
const scoring = z.strictObject({
  /** Price has the rest of the weight. */
  qualityWeight: z.number().gt(0).lt(1),
  ourScore: chance,
  rivalScore: chance,
  /** The standard deviation of our score less the rival's. */
  gapSd: chance,
})

/** Our lead on quality or preference, normal: we win if our price ÷ (1 + edge) is below every rival's. */
const edge = z.strictObject({
  mean: z.number().gt(-1).max(10),
  sd: z.number().min(0).max(1),
  /** What it was worked out from, so that it can be worked out again. Planning does not read it. */
  scoring: scoring.optional(),
})

const effort = z.enum(['none', 'rough', 'careful'])

/** Everything about a tender that its advice depends on. */
const tenderInputs = z.strictObject({
  estimate: positive,
  ...terms.shape,
  mustBid: z.boolean().optional(),
  /** The highest price that the owner has said it will accept. */
  ceiling: positive.optional(),
  /** The owner's unpublished budget, in money: lognormal, one more rival who always turns up. */
  budget: z.strictObject({ mean: positive, sd: amount }).optional(),
  /** The owner's own estimate of the price. */
  ownerEstimate: positive.optional(),
  /** The chance that it comes to market. Whether it does is known before it is bid. */
  chance: z.number().gt(0).max(1).optional(),
  edge: edge.optional(),
  /** `false` puts it outside both bonding limits. */
  bonded: z.boolean().optional(),
  /** Takes the error's spread from `estimating`. A tender with no estimate is not bid. */
  effort: effort.optional(),
  work: z.array(work),
})

const effortLevel = z.strictObject({ hours: positive, sd: z.number().gt(0).max(1) })

const estimating = z.strictObject({
  budgetHours: amount,
  hourlyCost: amount,
  /** Hours and resulting accuracy for a tender of the portfolio's median estimate. */
  rough: effortLevel,
  careful: effortLevel,
  /** Hours grow with the estimate to this power. Left out, every tender takes the same. */
  sizePower: z.number().min(0).max(1).optional(),
})

const advised = z.strictObject({ markup: markup.nullable(), price: positive.nullable(), winChance: chance })

/** The price handed in, with the advice and the inputs as they stood then. */
const submission = z.strictObject({
  price: positive,
  date: date.optional(),
  advice: advised.extend({ winChanceAtPrice: chance, costOfWinning: z.number() }).optional(),
  inputs: tenderInputs.optional(),
  /** Where `inputs.effort` took the accuracy from. */
  estimating: estimating.optional(),
})

const outcome = z.strictObject({
  result: z.enum(['won', 'lost', 'not-bid', 'cancelled']),
  /** The advice of the day, where no price was submitted. */
  advice: advised.optional(),
  rivalBids: z.array(z.strictObject({ bidder: text.min(1), amount: positive })).optional(),
  /** Whether `rivalBids` are all the rivals who bid, or only some, such as the winner. */
  allBids: z.boolean().optional(),
})

const tender = z.strictObject({
  id,
  name: text.optional(),
  client: text.optional(),
  workType: text.optional(),
  region: text.optional(),
  /** The firms that took the plans, each of which may bid or may not. */
  planHolders: z.array(text).max(LIMITS.planHolders).optional(),
  /** The user's own chances that plan holders bid, in place of those learnt from the history. */
  bidChances: z
    .array(z.strictObject({ name: text, chance }))
    .max(LIMITS.planHolders)
    .optional(),
  bidDate: date.optional(),
  ...tenderInputs.shape,
  submitted: submission.optional(),
  outcome: outcome.optional(),
})

/** Typical tenders that are not yet advertised, arriving as a Poisson process. */
const stream = z.strictObject({
  id,
  name: text.optional(),
  /** Mean arrivals. */
  perPeriod,
  /** Equally likely multiples of the estimate and the hours. */
  sizes: z.array(positive).min(1).max(LIMITS.streamSizes).optional(),
  estimate: positive,
  ...terms.shape,
  edge: edge.optional(),
  bonded: z.boolean().optional(),
  /** Period 1 is the one in which the tender is bid. */
  work: z.array(work),
})

const synergy = z.strictObject({ name: text.optional(), tenders: z.array(id).min(2), saving: signed })

/** The shape alone. `checkPortfolio` adds the rules between fields. */
export const portfolioSchema = z.strictObject({
  format: z.literal('bidpath-portfolio'),
  version: z.literal(FORMAT_VERSION),
  name: text,
  currency: z.string().regex(/^[A-Za-z]{3}$/, 'must be a three-letter code, such as USD'),
  calendar,
  crews: z.array(crew).min(1).max(LIMITS.crews),
  committed: z.array(job).optional(),
  tenders: z.array(tender).max(LIMITS.tenders),
  unadvertised: z.array(stream).max(LIMITS.streams).optional(),
  synergies: z.array(synergy).optional(),
  /** The surety's limits: on one bonded price, and on the cost to complete all bonded work. */
  bonding: z.strictObject({ single: amount.optional(), aggregate: amount.optional() }).optional(),
  /** To be covered over the calendar. */
  overhead: amount.optional(),
  riskTolerance: positive.optional(),
  tenderDefaults: terms.optional(),
  estimating: estimating.optional(),
})

export type Portfolio = z.infer<typeof portfolioSchema>
export type Calendar = z.infer<typeof calendar>
export type Crew = z.infer<typeof crew>
export type Work = z.infer<typeof work>
export type Job = z.infer<typeof job>
export type Tender = z.infer<typeof tender>
export type Terms = z.infer<typeof terms>
export type EstimateError = z.infer<typeof estimateError>
export type Rivals = z.infer<typeof rivals>
export type RivalCurve = Extract<Rivals, { kind: 'curve' }>
export type Effort = z.infer<typeof effort>
export type Estimating = z.infer<typeof estimating>
export type Submission = z.infer<typeof submission>
export type Outcome = z.infer<typeof outcome>
export type Synergy = z.infer<typeof synergy>
export type Bonding = NonNullable<Portfolio['bonding']>
export type Stream = z.infer<typeof stream>
export type Edge = z.infer<typeof edge>
export type Scoring = z.infer<typeof scoring>
