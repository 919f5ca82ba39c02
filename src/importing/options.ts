import { z } from 'zod'

/** What a column of bid results can hold, with its name for the user. */
export const RESULT_ROLES = {
  id: 'Tender number',
  lot: 'Lot',
  name: 'Tender name',
  date: 'Bid date',
  client: 'Client',
  'work-type': 'Type of work',
  region: 'Region',
  estimate: 'Estimate',
  'our-estimate': 'Our estimate',
  bidder: 'Bidder',
  'bidder-number': 'Bidder number',
  amount: 'Bid',
  'our-bid': 'Our bid',
  'named-bid': 'Bid of the firm in the heading',
  'bid-list': 'All the bids, in one cell',
  part: 'Part of the bid',
  'plan-holders': 'Plan holders',
  result: 'Won or lost',
  status: 'Status or remark',
  rank: 'Rank',
  'bid-count': 'Number of bids',
  percent: 'Percentage of the estimate',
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
  region: 'Region',
  estimate: 'Cost estimate',
  'owner-estimate': 'Owner’s estimate',
  'plan-holders': 'Plan holders',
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
  chance: 'Chance of coming',
  ignore: 'Not used',
} as const

/** What a column's amounts can be counted in. */
export const AMOUNT_UNITS = {
  cents: 0.01,
  ones: 1,
  hundreds: 100,
  thousands: 1e3,
  'ten-thousands': 1e4,
  lakhs: 1e5,
  millions: 1e6,
  crores: 1e7,
  'hundred-millions': 1e8,
  billions: 1e9,
} as const

/** The separators that have a name. Any other single character can be given too. */
export const SEPARATOR_NAMES = { comma: ',', semicolon: ';', tab: '\t', pipe: '|', fixed: 'fixed' } as const

export type AmountUnit = keyof typeof AMOUNT_UNITS
export type ResultRole = keyof typeof RESULT_ROLES
export type TenderRole = keyof typeof TENDER_ROLES
export type Role = ResultRole | TenderRole

const role = z.enum(Object.keys({ ...RESULT_ROLES, ...TENDER_ROLES }) as Role[])

/** Roles by column heading or column letter. */
export const mappingSchema = z.record(z.string().max(1000), role)

/** The answers to the reader's questions, and whatever else the user overrules. Each has a command-line option of the same name. */
export const answersSchema = z
  .strictObject({
    dateOrder: z.enum(['dmy', 'mdy', 'ymd']),
    decimal: z.enum(['point', 'comma']),
    encoding: z.string().max(40),
    formulas: z.enum(['skip']),
    prices: z.enum(['unit', 'line']),
    totals: z.enum(['stated', 'sum']),
    repeats: z.enum(['sum', 'keep', 'first', 'last']),
    alternates: z.enum(['include', 'exclude']),
    /** Several tables price the same bidders on one tender. */
    tables: z.enum(['add', 'first', 'last', 'separate']),
    /** Rows that are hidden or struck out. */
    hidden: z.enum(['include', 'exclude']),
    /** The reading does not agree with the file's own counts, ranks or low bids, or its layout is in doubt. */
    doubts: z.enum(['accept']),
    /** One character, or `fixed` for columns that are lined up with spaces. */
    separator: z.string().regex(/^(?:[^"\r\n]|fixed)$/),
    /** The sheets to read, by name or by number from 1. */
    sheet: z.array(z.string().max(200)).max(1000),
    /** The number of the row of headings in each sheet, or 0 for none. */
    headingRow: z.int().min(0),
    column: mappingSchema,
    /** By column heading or column letter, like `column`. */
    unit: z.record(z.string().max(1000), z.enum(Object.keys(AMOUNT_UNITS) as AmountUnit[])),
  })
  .partial()

export type Mapping = z.infer<typeof mappingSchema>
export type Answers = z.infer<typeof answersSchema>

export interface ReadOptions extends Answers {
  /** The user's corrections, by the signature of the table that they were made for. */
  mappings?: Record<string, Mapping>
}

/** Adds a further answer. Those that are given column by column keep the other columns' answers. */
export const withAnswer = (answers: Answers, answer: Answers): Answers => ({
  ...answers,
  ...answer,
  ...(answer.column && { column: { ...answers.column, ...answer.column } }),
  ...(answer.unit && { unit: { ...answers.unit, ...answer.unit } }),
})

export const mappingFor = (signature: string, { mappings = {} }: ReadOptions): Mapping =>
  Object.hasOwn(mappings, signature) ? mappings[signature] : {}
