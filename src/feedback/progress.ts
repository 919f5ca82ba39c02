/**
 * Long work calls this often with the share of it that is done, from 0 to 1.
 * To cancel the work, the caller's function throws.
 */
export type Progress = (done: number) => void

export const noProgress: Progress = () => {}

/** Reports one part of a larger job, from `start` to `end` of it. */
export const part =
  (progress: Progress, start: number, end: number): Progress =>
  (done) =>
    progress(start + (end - start) * done)
