import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { app, Menu } from 'electron'
import { launch } from './launch'
import { logFault } from './log'
import { lockDown } from './security/lock-down'
import { declareScheme } from './security/scheme'

/** The lock is a file, so it is also refused on a full or read-only disk. The launch must then go on, and say so. */
function isSecondLaunch(): boolean {
  if (app.requestSingleInstanceLock()) return false
  const probe = join(app.getPath('userData'), `probe-${process.pid}`)
  try {
    writeFileSync(probe, 'room')
    rmSync(probe)
    return true
  } catch {
    return false
  }
}

process.on('uncaughtExceptionMonitor', (error) => logFault('Uncaught in main', error))
process.on('unhandledRejection', (error) => logFault('Unhandled in main', error))

if (isSecondLaunch()) app.quit()
else {
  declareScheme()
  lockDown()
  // Otherwise Electron's own menu, with its links to the web, would stand until ours is ready.
  Menu.setApplicationMenu(null)
  app.setAboutPanelOptions({ applicationName: 'Bidpath', applicationVersion: app.getVersion() })
  void app.whenReady().then(launch)
}
