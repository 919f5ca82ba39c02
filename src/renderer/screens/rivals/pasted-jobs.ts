import { implausibleCosts, type FinishedJob } from '../../../history/finished-jobs'
import { LIMITS } from '../../../portfolio/limits'
import { InputError } from '../../../feedback/problem'
import { parseNumber } from '../../format/parse-number'

function costOf(cell: string, place: string): number {
  const { value, error } = parseNumber(cell, 'money')
  if (error !== undefined) throw new InputError(`${place}: ${error}`)
  if (value <= 0 || value > LIMITS.magnitude)
    throw new InputError(`${place}: ${cell} is not a possible cost.`)
  return value
}

/** Cells copied from a spreadsheet: a name, the estimated cost and the actual cost. A heading may swap the last two. */
export function readPastedJobs(text: string): FinishedJob[] {
  const rows = text
    .split(/\r\n?|\n/)
    .map((line, at) => ({ place: `Row ${at + 1}`, cells: line.split('\t').map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some(Boolean))
  const odd = rows.find(({ cells }) => cells.length !== 3)
  if (odd)
    throw new InputError(
      `${odd.place}: copy three columns, which are the job, its estimated cost and its actual cost.`,
    )

  const [, second = '', third = ''] = rows[0]?.cells ?? []
  const headed = [second, third].every((cell) => /\p{L}{4}/u.test(cell) && parseNumber(cell, 'money').error)
  const swapped = headed && /actual|final/i.test(second) && !/actual|final/i.test(third)
  return rows.slice(Number(headed)).map(({ place, cells: [name, ...costs] }) => {
    const [estimated, actual] = swapped ? costs.reverse() : costs
    const job = {
      name,
      estimated: costOf(estimated, `${place}, estimated cost`),
      actual: costOf(actual, `${place}, actual cost`),
    }
    const fault = implausibleCosts(job)
    if (fault) throw new InputError(`${place}: ${fault}`)
    return job
  })
}
