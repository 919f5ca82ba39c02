import { labelOf } from '../../../portfolio/label'
import type { Crew, Job, Portfolio, Stream, Tender } from '../../../portfolio/schema'

type Item = Tender | Crew | Job | Stream
type ItemField = Exclude<keyof Tender | keyof Crew | keyof Job | keyof Stream, 'id'>

const FIELD_NAMES: Record<ItemField, string> = {
  name: 'name',
  client: 'client',
  workType: 'type of work',
  region: 'region',
  planHolders: 'plan holders',
  bidChances: 'chances that plan holders bid',
  ownerEstimate: 'owner’s estimate',
  chance: 'chance of coming',
  edge: 'edge',
  bonded: 'bonded',
  bidDate: 'bid date',
  estimate: 'estimate',
  estimateError: 'estimate accuracy',
  rivals: 'rivals',
  markup: 'markup limits',
  valueAtRisk: 'loss limit',
  mustBid: 'must bid',
  ceiling: 'ceiling',
  budget: 'owner’s budget',
  effort: 'estimating effort',
  work: 'hours',
  submitted: 'price submitted',
  outcome: 'result',
  cost: 'cost',
  profit: 'profit',
  perPeriod: 'tenders expected',
  sizes: 'sizes',
  capacity: 'capacity',
  outsourcingRate: 'outsourcing rate',
  overtime: 'overtime',
  idleRate: 'cost of idle hours',
}

const SETTING_NAMES = {
  currency: 'Currency',
  calendar: 'Calendar',
  synergies: 'Synergies',
  bonding: 'Bonding limits',
  overhead: 'Overhead',
  riskTolerance: 'Attitude to risk',
  estimating: 'Estimating hours',
} satisfies Partial<Record<keyof Portfolio, string>>

/** The order of an object's fields changes with editing and saving, and means nothing. */
const spelled = (value: unknown): string =>
  JSON.stringify(value, (_key, inner: unknown) =>
    inner && typeof inner === 'object' && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  )

const changed = (a: object, b: object, names: Record<string, string>): string[] =>
  Object.entries(names)
    .filter(([field]) => spelled(Reflect.get(a, field)) !== spelled(Reflect.get(b, field)))
    .map(([, name]) => name)

function* listDifferences(a: Item[] = [], b: Item[] = []): Generator<string> {
  const unmatched = new Map(b.map((item) => [item.id, item]))
  for (const item of a) {
    const other = unmatched.get(item.id)
    unmatched.delete(item.id)
    if (!other) yield `${labelOf(item)}: only in A`
    else if (other !== item) {
      const fields = changed(item, other, FIELD_NAMES)
      if (fields.length) yield `${labelOf(item)}: ${fields.join(', ')}`
    }
  }
  for (const item of unmatched.values()) yield `${labelOf(item)}: only in B`
}

function sharedOrder(of: Portfolio, other: Portfolio): string {
  const shared = new Set(other.tenders.map(({ id }) => id))
  return spelled(of.tenders.map(({ id }) => id).filter((id) => shared.has(id)))
}

/** What sets portfolio A apart from B, a line for each thing. */
export const differencesBetween = (a: Portfolio, b: Portfolio): string[] => [
  ...changed(a, b, SETTING_NAMES),
  ...listDifferences(a.crews, b.crews),
  ...listDifferences(a.committed, b.committed),
  ...listDifferences(a.tenders, b.tenders),
  ...listDifferences(a.unadvertised, b.unadvertised),
  ...(sharedOrder(a, b) === sharedOrder(b, a) ? [] : ['Bidding order']),
]
