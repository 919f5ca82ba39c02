import { z } from 'zod'
import { parseJson } from '../portfolio/json'
import { LIMITS } from '../portfolio/limits'
import { InputError } from '../feedback/problem'
import { shapeProblems } from '../portfolio/shape-problems'
import type { ComingTender } from '../portfolio/rival-curve'

const MOST_TENDERS = 100_000

const estimate = z.number().gt(0).max(LIMITS.magnitude).nullish()
const names = z.array(z.string().min(1)).max(1000).nullish()

const questions = z
  .array(
    z.strictObject({
      id: z.coerce.string().nullish(),
      name: z.string().nullish(),
      estimate,
      ourEstimate: estimate,
      date: z.iso.date().nullish(),
      client: z.string().nullish(),
      workType: z.string().nullish(),
      region: z.string().nullish(),
      rivalCount: z.int().min(0).max(1000).nullish(),
      namedRivals: names,
      planHolders: names,
    }),
  )
  .max(MOST_TENDERS)

export interface AskedTender {
  label: string
  /** Whether the tender's `estimate` is ours. Otherwise it is of the kind that came with the results. */
  againstOurs: boolean
  tender: ComingTender
}

export function checkQuestionsSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw new InputError('The file is larger than the limit of 10 MB for a list of tenders.')
}

/** The coming tenders that `bidpath fit --for` is asked about. */
export function readQuestions(bytes: Uint8Array): AskedTender[] {
  const data = parseJson(bytes)
  if (!Array.isArray(data)) {
    throw new InputError('This must be a list of tenders, such as [{"estimate": 1800000, "rivalCount": 4}].')
  }
  const read = questions.safeParse(data)
  if (!read.success) {
    const placeOf = ([at, ...field]: (string | number)[]) =>
      at === undefined ? '' : [`tender ${Number(at) + 1}`, ...field.slice(0, 1)].join(', ')
    throw new InputError(
      shapeProblems(data, read.error.issues).map((problem) => ({ ...problem, place: placeOf(problem.path) })),
    )
  }
  return read.data.map((entry, at) => {
    const { id, name, estimate, ourEstimate, rivalCount } = entry
    const namedRivals = entry.namedRivals ?? []
    const refusal = (field: string, cause: string) =>
      new InputError([{ path: [at, field], place: `tender ${at + 1}, ${field}`, cause }])
    if (!estimate && !ourEstimate) throw refusal('estimate', 'is missing, and there is no ourEstimate either')
    if (rivalCount != null && rivalCount < namedRivals.length)
      throw refusal('rivalCount', `is ${rivalCount}, but ${namedRivals.length} rivals are named`)
    const tender: ComingTender = {
      estimate: ourEstimate ?? estimate ?? undefined,
      ownerEstimate: (ourEstimate && estimate) ?? undefined,
      date: entry.date ?? undefined,
      client: entry.client ?? undefined,
      workType: entry.workType ?? undefined,
      region: entry.region ?? undefined,
      rivalCount: rivalCount ?? undefined,
      namedRivals,
      planHolders: entry.planHolders ?? undefined,
    }
    return { label: name || id || String(at + 1), againstOurs: !!ourEstimate, tender }
  })
}
