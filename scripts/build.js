import { ensureBuilt } from './setup/builds.js'

const names = process.argv.slice(2)
for (const name of names.length ? names : ['app']) await ensureBuilt(name)
