import { z } from 'zod'

/** What a column of bid results can hold, with its name for the user. */
export const RESULT_ROLES = {
  id: 'Tender number',
  lot: 'Lot',
  name: 'Tender name',
  date: 'Bid date',
  client: 'Client',
  'work-type': 'Type of work',
  estimate: 'Estimate',
  'our-estimate': 'Our estimate',
  bidder: 'Bidder',
  'bidder-number': 'Bidder number',
  amount: 'Bid',
  'our-bid': 'Our bid',
  'named-bid': 'Bid of the firm in the heading',
  status: 'Status or remark',
  item: 'Line item',
  quantity: 'Quantity',
  'unit-price': 'Unit price',
  'line-amount': 'Line amount',
  ignore: 'Not used',
} as const

/** What a column of a list of coming tenders can hold. */
export const TENDER_ROLES = {
  id: 'Tender number',
  name: 'Tender name',
  date: 'Bid date',
  client: 'Client',
  'work-type': 'Type of work',
  estimate: 'Cost estimate',
  start: 'Start of work',
  end: 'End of work',
  duration: 'Duration',
  hours: 'Man-hours',
  crew: 'Crew',
  accuracy: 'Estimate accuracy',
  rivals: 'Usual number of rivals',
  'rival-markup': 'Rivals’ usual markup',
  'rival-ratio': 'Rivals’ usual bid ÷ cost',
  'rival-spread': 'Spread of rivals’ bids',
  'min-markup': 'Lowest markup',
  'max-markup': 'Highest markup',
  'loss-limit': 'Loss limit',
  ceiling: 'Owner’s ceiling',
  'must-bid': 'Must bid',
  ignore: 'Not used',
} as const

export type ResultRole = keyof typeof RESULT_ROLES
export type TenderRole = keyof typeof TENDER_ROLES
export type Role = ResultRole | TenderRole

const role = z.enum(Object.keys({ ...RESULT_ROLES, ...TENDER_ROLES }) as Role[])

/** Roles by column heading or column letter. */
export const mappingSchema = z.record(z.string().max(1000), role)

/** The answers to the reader's questions. Each has a command-line option of the same name. */
export const answersSchema = z
  .strictObject({
    dateOrder: z.enum(['dmy', 'mdy', 'ymd']),
    decimal: z.enum(['point', 'comma']),
    encoding: z.string().max(40),
    formulas: z.enum(['skip']),
    prices: z.enum(['unit', 'line']),
    totals: z.enum(['stated', 'sum']),
    repeats: z.enum(['sum', 'keep']),
    alternates: z.enum(['include', 'exclude']),
    column: mappingSchema,
  })
  .partial()

export type Mapping = z.infer<typeof mappingSchema>
export type Answers = z.infer<typeof answersSchema>

export interface ReadOptions extends Answers {
  /** The user's corrections, by the signature of the table that they were made for. */
  mappings?: Record<string, Mapping>
}

export const mappingFor = (signature: string, { mappings = {} }: ReadOptions): Mapping =>
  Object.hasOwn(mappings, signature) ? mappings[signature] : {}
