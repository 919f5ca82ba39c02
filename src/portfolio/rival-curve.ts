import { z } from 'zod'
import { amount, chance, date, positive, ratio, spread, text } from './field-kinds'
import { LIMITS } from './limits'

/** What is known of a tender before it is bid. Whatever is left out is taken to be as usual. */
const comingTender = z.strictObject({
  /** Our own estimate of the cost. */
  estimate: positive.optional(),
  ownerEstimate: positive.optional(),
  /** The day of the bid. */
  date: date.optional(),
  client: text.optional(),
  workType: text.optional(),
  region: text.optional(),
  rivalCount: z.int().min(0).optional(),
  /** Sure to bid. With neither a count nor plan holders, only these firms do. */
  namedRivals: z.array(text).optional(),
  /** Each may bid, or may not. */
  planHolders: z.array(text).max(LIMITS.planHolders).optional(),
  /** The user's word on a plan holder's chance of bidding, in place of the one that was learnt. */
  bidChances: z
    .array(z.strictObject({ name: text, chance }))
    .max(LIMITS.planHolders)
    .optional(),
})

const historyFilter = z.strictObject({
  from: date.optional(),
  to: date.optional(),
  minEstimate: amount.optional(),
  maxEstimate: amount.optional(),
  client: text.optional(),
  workType: text.optional(),
  region: text.optional(),
})

/** A coming tender, and the part of the history to learn its curve from. */
export const curveRequest = comingTender.extend({ filter: historyFilter.optional() })

const logRatio = z.number().min(-10).max(10)

/** How the gap log(owner's estimate ÷ ours) is usually spread, on tenders like this one. */
const ownerGap = z.strictObject({
  mean: logRatio,
  sd: spread.gt(0),
  /** How many past tenders had both estimates. */
  tenders: z.int().min(0),
  /** This tender's own gap, where the curve was fitted knowing it. */
  seen: logRatio.optional(),
})

/** One thing that moved the price with even odds of winning, and by how much, as a share of our estimate. */
const curveMove = z.strictObject({
  term: z.enum([
    'own-record',
    'size',
    'client',
    'work-type',
    'region',
    'recency',
    'owner-estimate',
    'rivals',
  ]),
  shift: z.number(),
})

/** As observed: `winChance[k]` is the chance that every rival bids above `ratios[k]` × our estimate. */
export const rivalCurve = z.strictObject({
  kind: z.literal('curve'),
  ratios: z.array(ratio).min(2).max(1000),
  winChance: z.array(chance).max(1000),
  ownerGap: ownerGap.optional(),
  /** How the curve was fitted, so that it can be explained and fitted again. Planning does not read it. */
  source: curveRequest
    .extend({
      model: text,
      /** All that it was learnt from; those of them that were ours; and those like this tender. */
      tenders: z.int().min(0),
      ownTenders: z.int().min(0).optional(),
      likeTenders: z.int().min(0).optional(),
      fittedOn: date,
      historyStamp: text.optional(),
      ownerEstimateRatio: ratio.optional(),
      /** Where some of our past estimates were worked back from our bids: the markup that was assumed. */
      usualMarkup: z.number().optional(),
      /** The price ÷ estimate with even odds before any of the `moves`, which add up from it. */
      baseRatio: ratio.optional(),
      moves: z.array(curveMove).optional(),
    })
    .optional(),
})

export type ComingTender = z.infer<typeof comingTender>
export type CurveRequest = z.infer<typeof curveRequest>
export type OwnerGap = z.infer<typeof ownerGap>
export type CurveMove = z.infer<typeof curveMove>
