import { hasDisplay, startVirtualDisplay } from '../../scripts/runtime/display.js'
import { prepareApp } from '../../scripts/runtime/electron.js'
import { ensureElectronPackages } from '../../scripts/runtime/system-packages.js'

export default async function setUp() {
  await ensureElectronPackages(['strace', 'poppler-utils', ...(hasDisplay() ? [] : ['xvfb', 'xauth'])])
  delete process.env.ELECTRON_RUN_AS_NODE
  process.env.BIDPATH_LAUNCH = JSON.stringify(await prepareApp())
  return hasDisplay() ? undefined : startVirtualDisplay()
}
