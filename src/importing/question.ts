import { InputError } from '../feedback/problem'
import type { Answers } from './options'

export interface AnswerChoice {
  label: string
  answer: Answers
}

/** The file allows two readings, and only the user knows which is right. With no choices, columns must be mapped. */
export class Question extends InputError {
  constructor(
    place: string,
    cause: string,
    readonly choices: AnswerChoice[],
  ) {
    super([{ path: [], place, cause }])
  }
}
