import { gainAt } from '../curves/gain-table'
import { chargeHinge, settlePairs } from './loops'

/** What the kernels call. It is passed to them, since code sent to another thread as source can import nothing. */
export const PARTS = { gainAt, chargeHinge, settlePairs }

export type Parts = typeof PARTS
