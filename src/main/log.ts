import { join } from 'node:path'
import { app } from 'electron'
// The plain Node logger, since the Electron one opens a channel of its own to every window.
import logger from 'electron-log/node'
import { traceOf } from './failure'

logger.transports.file.resolvePathFn = () => join(app.getPath('userData'), 'logs', 'main.log')
logger.transports.console.level = app.isPackaged ? false : 'warn'

/** `what` must be our own words, never the user's data. */
export const logEvent = (what: string): void => logger.info(what)

export const logFault = (where: string, error: unknown): void => logger.error(`${where}: ${traceOf(error)}`)
