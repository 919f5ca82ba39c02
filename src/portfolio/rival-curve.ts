import { z } from 'zod'
import { amount, chance, date, positive, ratio, text } from './field-kinds'

/** As observed: `winChance[k]` is the chance that every rival bids above `ratios[k]` × our estimate. */
export const rivalCurve = z.strictObject({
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
})
