// From what an estimator knows of a coming tender to its curve.
import { median } from 'd3-array'
import type { Progress } from '../../feedback/progress'
import type { ComingTender } from '../../portfolio/rival-curve'
import { plainKey } from '../result'
import type { ModelName } from './models'
import {
  dayOf,
  LABELS,
  type Circumstances,
  type Knowledge,
  type Label,
  type Observation,
  type WinCurve,
  type WinModel,
} from './observation'
import { averageOverFields, possibleFields } from './possible-fields'
import type { Turnout } from './turnout'

export interface NamedModel {
  name: ModelName
  model: WinModel
}

/** What has been learnt from a history: of the whole market, or of one firm in it. */
export interface Learnt {
  readonly typicalEstimate: number
  readonly turnout: Turnout
  /** A client, type or region that the history cannot speak for tells no more than none at all. */
  hasMet(label: Label, value: string): boolean
  modelFor(knows: Knowledge, progress?: Progress): NamedModel
}

export interface Forecast {
  name: ModelName
  knows: Knowledge
  curve: WinCurve
  /** Rivals were counted or named, but no result lists a whole field, so nothing tells what that changes. */
  countIgnored: boolean
}

const NO_RIVAL: WinCurve = { winChance: (levels) => levels.map(() => 1), band: () => [1, 1] }

export const typicalEstimate = (observations: Observation[]): number =>
  Number(Math.exp(median(observations, ({ size }) => size) ?? Math.log(1e6)).toPrecision(2))

const keyOf = (text?: string): string | undefined => (text && plainKey(text)) || undefined

const keysOf = (names: string[] = []): string[] => [...new Set(names.map(plainKey))]

/** All that is known of the tender but its rivals. */
export function circumstancesOf(tender: ComingTender, typical: number): Circumstances {
  const { estimate, ownerEstimate, date } = tender
  return {
    size: Math.log(estimate ?? typical),
    day: date ? dayOf(date) : undefined,
    client: keyOf(tender.client),
    workType: keyOf(tender.workType),
    region: keyOf(tender.region),
    gap: estimate && ownerEstimate ? Math.log(ownerEstimate / estimate) : undefined,
  }
}

/** Rivals go by their main names. */
export function forecast(learnt: Learnt, coming: ComingTender, progress?: Progress): Forecast {
  const tender = circumstancesOf(coming, learnt.typicalEstimate)
  const [named, holders] = [keysOf(coming.namedRivals), keysOf(coming.planHolders)]
  const count = coming.rivalCount === undefined ? undefined : Math.max(coming.rivalCount, named.length)
  const stated =
    count === 0 ? 'nothing' : named.length || holders.length ? 'names' : count ? 'count' : 'nothing'
  const countIgnored = stated !== 'nothing' && learnt.turnout.onlyWinners
  const knows: Knowledge = {
    rivals: countIgnored ? 'nothing' : stated,
    labels: LABELS.filter((label) => learnt.hasMet(label, tender[label] ?? '')),
    date: tender.day !== undefined,
    ownerEstimate: tender.gap !== undefined,
  }
  const { name, model } = learnt.modelFor(knows, progress)

  function curveOf(): WinCurve {
    if (count === 0) return NO_RIVAL
    if (knows.rivals === 'nothing') return model.curve(tender)
    if (!holders.length) return model.curve({ ...tender, named, count: count ?? named.length })
    const learntChances = learnt.turnout.chances(tender, holders)
    const chances = new Map([
      ...holders.map((holder, at) => [holder, learntChances[at]] as const),
      ...(coming.bidChances ?? [])
        .map(({ name, chance }) => [plainKey(name), chance] as const)
        .filter(([holder]) => holders.includes(holder)),
      ...named.map((rival) => [rival, 1] as const),
    ])
    const fields = possibleFields(chances, learnt.turnout.strangers, count)
    return averageOverFields(fields, (field) => model.curve({ ...tender, ...field }))
  }
  return { name, knows, countIgnored, curve: curveOf() }
}
