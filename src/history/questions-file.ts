import { z } from 'zod'
import { parseJson } from '../portfolio/json'
import { LIMITS } from '../portfolio/limits'
import { InputError } from '../feedback/problem'
import { shapeProblems } from '../portfolio/shape-problems'
import type { Question } from './fit/market'

const MOST_TENDERS = 100_000

const questions = z
  .array(
    z.strictObject({
      id: z.coerce.string().nullish(),
      name: z.string().nullish(),
      estimate: z.number().gt(0).max(LIMITS.magnitude),
      rivalCount: z.int().min(0).max(1000).nullish(),
      namedRivals: z.array(z.string().min(1)).max(1000).optional(),
    }),
  )
  .max(MOST_TENDERS)

export function checkQuestionsSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw new InputError('The file is larger than the limit of 10 MB for a list of tenders.')
}

/** The coming tenders that `bidpath fit --for` is asked about. */
export function readQuestions(bytes: Uint8Array): (Question & { label: string })[] {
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
  return read.data.map(({ id, name, estimate, rivalCount, namedRivals = [] }, at) => {
    if (rivalCount != null && rivalCount < namedRivals.length) {
      const cause = `is ${rivalCount}, but ${namedRivals.length} rivals are named`
      throw new InputError([{ path: [at, 'rivalCount'], place: `tender ${at + 1}, rivalCount`, cause }])
    }
    return { label: name || id || String(at + 1), estimate, rivalCount: rivalCount ?? undefined, namedRivals }
  })
}
