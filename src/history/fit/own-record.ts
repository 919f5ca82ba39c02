// The firm's model: the lowest rival bid against our own estimate, on the tenders that we priced. What the rest of the
// market says of each tender is the prior, so a thin record gives the market's curve and a long one the firm's own.
// The priors were chosen on the first 70% of the public records: see docs/rivals.md.
import { mean } from 'd3-array'
import { DEFAULT_MARKET } from './defaults'
import type { Term } from './design-matrix'
import { ofTender, recencyWeights, usualCount, type LowestBidModel } from './lowest-bid'
import { fallingWithCount } from './more-rivals'
import type { Circumstances, Knowledge, Observation, WinModel } from './observation'
import { mostlyDated } from './observe'
import { OWNERS_WEIGHT, surpriseOf, type GapModel } from './owner-gap'
import { fitResidualCurves, roughLocation, seenLowest } from './residual-curve'
import { fitFieldLevels, spreadWithin } from './rival-prices'
import {
  constant,
  crowding,
  driftTerm,
  labelTerms,
  linear,
  loneRival,
  MOST_LABELS,
  rivalTerm,
  sizeTerms,
  standardSize,
} from './terms'

/** A tender of ours counts half once this many have followed it. */
const HALF_LIFE = 250
/** Old tenders keep this share of the mean weight. */
const LASTING_SHARE = 0.6
/** How far a firm's lowest rival may lie from the market's, in logs. */
const FIRM_SD = 0.05
/** The mean distance of a normal draw from its centre, in standard deviations. */
const USUAL_DISTANCE = 0.8

export interface OwnRecordOptions {
  knows: Knowledge
  /** The rest of the market, against the owners' estimates. */
  market: (knows: Knowledge) => LowestBidModel
  /** log(owner's estimate ÷ ours) over the whole history, and how far off that figure may be. */
  overallGap: { value: number; sd: number }
  /** Where the owner's estimate is to count. */
  gaps?: GapModel
}

interface OwnCase {
  tender: Circumstances
  /** What the market says: of the centre for this kind of tender, of how far these rivals move it, and of the spread. */
  byKind: number
  byRivals: number
  logSpread: number
  /** How far these rivals price above the others that we meet. */
  field: number
  /** How far the owner's estimate lies above its usual place against ours, and the standard deviation of that. */
  owner?: { surprise: number; sd: number }
}

/** The owner's estimate pulls the lowest bid toward it. The more the two estimates differ, the less is sure. */
function ownerTerms(
  size: (tender: Circumstances) => number,
): Record<'centre' | 'logSpread', Term<OwnCase>[]> {
  const surprise = ({ owner }: OwnCase) => owner?.surprise ?? 0
  const unusualness = ({ owner }: OwnCase) =>
    owner ? Math.abs(owner.surprise) / owner.sd - USUAL_DISTANCE : 0
  return {
    centre: [
      linear(surprise, 0.15, OWNERS_WEIGHT),
      linear((of) => surprise(of) * size(of.tender), 0.04),
      linear((of) => unusualness(of) * (of.owner?.sd ?? 0), 0.07),
    ],
    logSpread: [linear(unusualness, 0.08, 0.1), linear(({ owner }) => Number(!owner), 0.1, 0.1)],
  }
}

export function fitOwnRecord(
  observations: Observation[],
  { knows, market, overallGap, gaps }: OwnRecordOptions,
): WinModel {
  // A tender with no date may come at any time, so the latest results say less about it.
  const halfLife = knows.date ? HALF_LIFE : Math.max(HALF_LIFE, observations.length)
  const weights = recencyWeights(observations, mostlyDated(observations) ? halfLife : Infinity, LASTING_SHARE)
  const fields =
    knows.rivals === 'names' ? fitFieldLevels(observations, weights, spreadWithin(observations)) : undefined
  const [size, crowded] = [standardSize(observations), crowding(observations)]
  const [byKind, byAll] = [market({ ...knows, rivals: 'nothing' }), market(knows)]
  const asOwners = (tender: Circumstances): Circumstances =>
    tender.size === undefined ? tender : { ...tender, size: tender.size + overallGap.value }

  function caseOf(tender: Circumstances, field = 0): OwnCase {
    const kind = byKind.locate(asOwners(tender))
    const all = tender.count && knows.rivals !== 'nothing' ? byAll.locate(asOwners(tender)) : kind
    const usual = tender.gap === undefined ? undefined : gaps?.at(tender)
    return {
      tender,
      byKind: kind.centre,
      byRivals: all.centre - kind.centre,
      logSpread: Math.log(all.spread),
      field,
      owner: usual && { surprise: surpriseOf(tender.gap ?? 0, usual), sd: usual.sd },
    }
  }
  const cases = observations.map((tender, i) => caseOf(tender, fields?.beforeEach[i]))
  const usualOf = (key: 'byKind' | 'byRivals' | 'logSpread') =>
    mean(cases, (of) => of[key]) ?? caseOf({})[key]
  const usual = { byKind: usualOf('byKind'), byRivals: usualOf('byRivals'), logSpread: usualOf('logSpread') }
  /** The market's word, trusted by a weight that starts at `priorMean`. */
  const fromMarket = (key: keyof typeof usual, priorSd: number, priorMean: number) =>
    linear((of: OwnCase) => of[key] - usual[key], priorSd, priorMean)

  /** How the firm's tenders may differ from what the market says. `unit` scales the priors. */
  function ownTerms(
    unit: number,
    priorSd: { size: number; drift: number; rival: number },
    mostLabels: number,
  ): Term<OwnCase>[] {
    const terms = [
      ...sizeTerms(observations, priorSd.size * unit),
      ...labelTerms(observations, knows.labels, 0.15 * unit, mostLabels),
    ]
    if (knows.date) terms.push(driftTerm(observations, priorSd.drift * unit))
    if (knows.rivals !== 'nothing') {
      const crowdedBySize = (tender: Circumstances) => crowded(tender) * size(tender)
      terms.push(
        linear(crowded, 0.15 * unit),
        linear(loneRival, 0.15 * unit),
        linear(crowdedBySize, 0.08 * unit),
      )
    }
    if (knows.rivals === 'names') terms.push(rivalTerm(observations, priorSd.rival * unit))
    return terms.map(ofTender)
  }

  const { centreVariance } = byKind.locate({})
  const unit = roughLocation(seenLowest(observations)).spread
  const byOwner = gaps ? ownerTerms(size) : { centre: [], logSpread: [] }
  const { curve } = fitResidualCurves<OwnCase>(
    {
      centre: [
        constant(
          usual.byKind + usual.byRivals + overallGap.value,
          Math.sqrt(FIRM_SD ** 2 + overallGap.sd ** 2 + centreVariance),
        ),
        fromMarket('byKind', 0.4, 0.9),
        fromMarket('byRivals', 0.3, 0.8),
        linear(({ field }) => field, 0.25, 0.4),
        ...byOwner.centre,
        ...(knows.date ? [ofTender(driftTerm(observations, 0.06 * unit, Infinity))] : []),
        ...ownTerms(unit, { size: 0.1, drift: 0.08, rival: 0.15 }, MOST_LABELS.centre),
      ],
      logSpread: [
        constant(usual.logSpread, DEFAULT_MARKET.logSpreadSd),
        fromMarket('logSpread', 0.3, 0.9),
        ...byOwner.logSpread,
        ...ownTerms(0.5, { size: 0.15, drift: 0.1, rival: 0.3 }, MOST_LABELS.logSpread),
      ],
    },
    cases,
    observations,
    weights,
  )
  const count = usualCount(observations)
  return { curve: (tender) => fallingWithCount((at) => curve(caseOf(at, fields?.of(at))), tender, count) }
}
