import { z } from 'zod'
import type {
  HistoryLabels,
  HistoryStatus,
  HistorySummary,
  ImportSummary,
  ListedResult,
  ListedRival,
  MatchedHolder,
  SpellingPair,
} from '../../history/answers'
import type { KeptJob } from '../../history/finished-jobs'
import type { HeadToHead } from '../../history/head-to-head'
import type { Page } from '../../history/paging'
import type { Prediction } from '../../history/prediction'
import type { Replay } from '../../history/replay/answers'
import type { YearOfBids } from '../../history/year-of-bids'
import { LIMITS } from '../../portfolio/limits'
import { curveRequest, type OwnerGap } from '../../portfolio/rival-curve'
import type { RivalCurve } from '../../portfolio/schema'
import { command } from '../command'

const id = z.int()
const text = z.string().max(10_000)
const money = z.number().gt(0).max(LIMITS.magnitude)
const page = z.int().min(0)
const listing = { filter: curveRequest.shape.filter.unwrap(), search: text, page }

const result = z.strictObject({
  id: text,
  date: z.iso.date().nullable(),
  estimate: money.nullable(),
  ourEstimate: money.optional(),
  name: text.optional(),
  client: text.optional(),
  workType: text.optional(),
  region: text.optional(),
  planHolders: z.array(text).max(10_000).optional(),
  fared: z.enum(['won', 'lost']).optional(),
  field: z.enum(['whole', 'partial']).optional(),
  bids: z
    .array(
      z.strictObject({
        bidder: text,
        amount: money,
        flag: z.enum(['non-responsive', 'absurd-ratio']).optional(),
        ours: z.boolean().optional(),
        included: z.boolean().optional(),
      }),
    )
    .max(10_000),
})

const job = z.strictObject({ name: text, estimated: money, actual: money })

/** The usual markup is the history's own. */
export const replayChoices = z.strictObject({
  accuracy: z.number().min(0).max(0.5),
  withoutOwnerEstimate: z.boolean(),
})
export type ReplayChoices = z.infer<typeof replayChoices>

const asks = <Shape extends z.ZodRawShape>(shape: Shape) => command(z.strictObject(shape))
/** One transaction, followed by the `historyChanged` event. */
const changes = <Shape extends z.ZodRawShape>(shape: Shape) => asks(shape).answers<void>()

export const historyCommands = {
  'history.status': asks({}).answers<HistoryStatus>(),
  'history.summary': asks({ filter: listing.filter }).answers<HistorySummary>(),
  'history.labels': asks({}).answers<HistoryLabels>(),
  'history.rivals': asks({
    ...listing,
    order: z.enum(['name', 'bids', 'lowest', 'met', 'beaten', 'usualRatio']),
  }).answers<Page<ListedRival>>(),
  'history.headToHead': asks({ name: text, filter: listing.filter }).answers<HeadToHead>(),
  'history.results': asks({ ...listing, flaggedOnly: z.boolean() }).answers<Page<ListedResult>>(),
  /** Names that may be one bidder. */
  'history.spellings': asks({ page }).answers<Page<SpellingPair>>(),
  'history.imports': asks({}).answers<ImportSummary[]>(),
  /** The sample's while that is on show, unless `real` is set. */
  'history.jobs': asks({ real: z.boolean().optional() }).answers<KeptJob[]>(),
  /** `null` where the history has too few bids of ours. */
  'history.yearOfBids': asks({}).answers<YearOfBids | null>(),
  'history.predict': command(curveRequest).answers<Prediction>(),
  /** `null` where no result passes a request's filter. */
  'history.curves': asks({
    requests: z.array(curveRequest).max(LIMITS.tenders + LIMITS.streams + 1),
  }).answers<(RivalCurve | null)[]>(),
  /** How our estimates usually stand to the owner's on such a tender. `null` where no real results can tell. */
  'history.ownerGap': command(curveRequest).answers<OwnerGap | null>(),
  /** The request's plan holders, in its order. */
  'history.planHolders': command(curveRequest).answers<MatchedHolder[]>(),
  'history.replay': command(replayChoices).answers<Replay>(),

  'history.undoImport': changes({ id }),
  'history.setOwnEstimates': changes({ id, own: z.boolean() }),
  'history.addResult': changes({ result }),
  'history.correctResult': changes({ key: id, result }),
  'history.dropCorrection': changes({ key: id }),
  'history.setRemoved': changes({ key: id, removed: z.boolean() }),
  'history.setUs': changes({ name: text, us: z.boolean() }),
  'history.merge': changes({ name: text, into: text }),
  'history.unmerge': changes({ name: text }),
  'history.keepApart': changes({ names: z.tuple([text, text]) }),
  /** The owners' estimates ÷ ours. `null` leaves it to be learnt from tenders that have both. */
  'history.stateOwnerRatio': changes({ ratio: z.number().min(0.1).max(10).nullable() }),
  /** Gives an estimate to each bid of ours that has none. */
  'history.stateUsualMarkup': changes({ markup: z.number().min(-0.5).max(2).nullable() }),
  'history.showSample': changes({ sample: z.boolean() }),
  /** Answers with how many were new. */
  'history.addJobs': asks({ jobs: z.array(job).max(10_000) }).answers<number>(),
  /** With an `id`, it takes the place of the job that has it, or had it. */
  'history.saveJob': changes({ ...job.shape, id: id.optional() }),
  'history.deleteJob': changes({ id }),
}
