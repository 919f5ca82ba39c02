import { pathToFileURL } from 'node:url'
import { ensureBuilt } from './setup/builds.js'

const entry = await ensureBuilt('cli')
// npm runs scripts in the package's folder, but the user's paths are relative to their own.
process.chdir(process.env.INIT_CWD ?? '.')
await import(pathToFileURL(entry).href)
