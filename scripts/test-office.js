import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { ensureDebianPackages, hasDebianPackage } from './runtime/system-packages.js'
import { ensureDependencies } from './setup/dependencies.js'
import { fail } from './setup/processes.js'
import { runTool } from './setup/tools.js'

/** Its installers for Windows and macOS do not put it on the search path. */
const USUAL_FOLDERS = {
  win32: [join(process.env.ProgramFiles ?? '', 'LibreOffice/program')],
  darwin: ['/Applications/LibreOffice.app/Contents/MacOS'],
}

const findLibreOffice = () =>
  [...(process.env.PATH ?? '').split(delimiter), ...(USUAL_FOLDERS[process.platform] ?? [])]
    .map((folder) => join(folder, process.platform === 'win32' ? 'soffice.com' : 'soffice'))
    .find(existsSync)

await ensureDependencies()
// The smaller package, which has no windows, would replace a LibreOffice that is already there.
const isForDesktop = hasDebianPackage('libreoffice-core')
await ensureDebianPackages([isForDesktop ? 'libreoffice-calc' : 'libreoffice-calc-nogui'], 'LibreOffice Calc')
const program = findLibreOffice()
if (!program) fail('these tests need LibreOffice Calc. Install it from https://www.libreoffice.org.')
process.exitCode = runTool('vitest', ['run', '--project=office', ...process.argv.slice(2)], {
  env: { ...process.env, BIDPATH_LIBREOFFICE: program },
})
