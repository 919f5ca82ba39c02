import { z } from 'zod'
import { FORMAT_VERSION, LIMITS } from './limits'

const signed = z.number().min(-LIMITS.magnitude).max(LIMITS.magnitude)
const amount = z.number().min(0).max(LIMITS.magnitude)
const positive = z
  .number()
  .gt(0, { abort: true })
  .min(1 / LIMITS.magnitude)
  .max(LIMITS.magnitude)
const ratio = z.number().min(0.01).max(100)
const spread = z.number().min(0).max(10)
const chance = z.number().min(0).max(1)
const markup = z.number().gt(-1).max(100)
const id = z.string().min(1).max(200)
const text = z.string().max(1000)
const date = z.iso.date()
const perPeriod = z.union([amount, z.array(amount).max(LIMITS.periods)])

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

const job = z.strictObject({ id, name: text.optional(), work: z.array(work) })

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
  /** As observed: `winChance[k]` is the chance that every rival bids above `ratios[k]` × our estimate. */
  z.strictObject({
    kind: z.literal('curve'),
    ratios: z.array(ratio).min(2).max(1000),
    winChance: z.array(chance).max(1000),
    /** How the curve was fitted, so that it can be fitted again. Planning does not read it. */
    source: z
      .strictObject({
        model: text,
        tenders: z.int().min(0),
        fittedOn: date,
        estimate: positive.optional(),
        historyStamp: text.optional(),
        rivalCount: z.int().min(0).optional(),
        namedRivals: z.array(text).optional(),
        ownerEstimateRatio: ratio.optional(),
        filter: z
          .strictObject({
            from: date.optional(),
            to: date.optional(),
            minEstimate: amount.optional(),
            maxEstimate: amount.optional(),
            client: text.optional(),
            workType: text.optional(),
          })
          .optional(),
      })
      .optional(),
  }),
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
})

const tender = z.strictObject({
  id,
  name: text.optional(),
  client: text.optional(),
  workType: text.optional(),
  bidDate: date.optional(),
  ...tenderInputs.shape,
  submitted: submission.optional(),
  outcome: outcome.optional(),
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
  synergies: z.array(synergy).optional(),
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
