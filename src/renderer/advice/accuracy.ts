import { accuracyIn } from '../../reports/accuracy'
import type { Plan } from '../../solver/answers'
import { formatPercent } from '../format/numbers'

export const accuracyOf = (plan: Plan): string => accuracyIn(plan, formatPercent)
