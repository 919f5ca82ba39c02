import { startOfMonth } from 'date-fns/startOfMonth'
import { FORMAT_VERSION } from '../limits'
import type { Portfolio } from '../schema'
import { isoDate } from './periods'

/** Twelve months from this one, one crew, and no tenders. */
export const newPortfolio = (name: string, today: Date): Portfolio => ({
  format: 'bidpath-portfolio',
  version: FORMAT_VERSION,
  name,
  currency: 'USD',
  calendar: { start: isoDate(startOfMonth(today)), unit: 'month', periods: 12 },
  crews: [{ id: 'C1', name: 'Own crews', capacity: 0, outsourcingRate: 0 }],
  tenders: [],
})
