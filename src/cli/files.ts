import { InputError } from '../feedback/problem'
import { bytesAt } from '../files/read-files'

/** Reads a file and parses it, naming the file in every complaint. */
export function readFile<Result>(
  path: string,
  checkSize: (bytes: number) => void,
  parse: (bytes: Uint8Array) => Result,
): Result {
  try {
    return parse(bytesAt(path, checkSize))
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError(
      error.problems.map((problem) => ({
        ...problem,
        place: problem.place ? `${path}: ${problem.place}` : path,
      })),
    )
  }
}
