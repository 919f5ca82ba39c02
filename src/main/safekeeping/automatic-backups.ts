import { logFault } from '../log'
import type { Store } from '../store/store'

const EVERY_MS = 15 * 60_000
const DAY_MS = 24 * 3_600_000

/** Backs up now and then while the app runs. Answers with the function to await as it quits, which makes the last one. */
export function startAutomaticBackups(store: Store): () => Promise<void> {
  const backUp = () => store.backUpIfDue(DAY_MS).catch((error) => logFault('The automatic backup', error))
  void backUp()
  const timer = setInterval(backUp, EVERY_MS)
  return () => {
    clearInterval(timer)
    return backUp()
  }
}
