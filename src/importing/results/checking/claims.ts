/** What a reading is checked for, in the words that the user sees. */
export const CLAIMS = {
  lines: 'The lines add up to the stated total',
  schedules: 'The schedules add up to the grand total',
  summary: 'The summary agrees with the line items',
  parts: 'The parts add up to the bid',
  summaryRow: 'The totals and averages agree with the bids',
  count: 'The number of bids is the stated one',
  rank: 'The ranks follow the amounts, with none missing',
  low: 'The stated low bid is the lowest one read',
  winner: 'The stated winning bid is among those read',
  percent: 'The stated percentage agrees with the amounts',
  estimate: 'The rows of a tender agree on its estimate',
} as const
