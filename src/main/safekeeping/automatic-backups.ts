import { app } from 'electron'
import { logFault } from '../log'
import type { Store } from '../store/store'
import type { SecondFolder } from './second-folder/second-folder'

const EVERY_MS = 15 * 60_000
const DAY_MS = 24 * 3_600_000

/** Never fails: a backup that cannot be made is logged, and tried again next time. */
export const backUpIfDue = (store: Store): Promise<void> =>
  store.backUpIfDue(DAY_MS).catch((error) => logFault('The automatic backup', error))

/** Backs up now, and then regularly until the app quits. */
export function startAutomaticBackups(store: Store, second: SecondFolder): void {
  const backUp = () => void backUpIfDue(store).then(() => second.catchUp())
  backUp()
  const timer = setInterval(backUp, EVERY_MS)
  app.once('will-quit', () => clearInterval(timer))
}
