import { z } from 'zod'
import { LIMITS } from './limits'

export const signed = z.number().min(-LIMITS.magnitude).max(LIMITS.magnitude)
export const amount = z.number().min(0).max(LIMITS.magnitude)
export const positive = z
  .number()
  .gt(0, { abort: true })
  .min(1 / LIMITS.magnitude)
  .max(LIMITS.magnitude)
export const ratio = z.number().min(0.01).max(100)
export const spread = z.number().min(0).max(10)
export const chance = z.number().min(0).max(1)
export const markup = z.number().gt(-1).max(100)
export const id = z.string().min(1).max(200)
export const text = z.string().max(1000)
export const date = z.iso.date()
export const perPeriod = z.union([amount, z.array(amount).max(LIMITS.periods)])
