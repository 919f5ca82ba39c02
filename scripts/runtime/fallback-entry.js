// Stands in for Electron's default app, which the fallback runtime lacks: `--require FILE`, then the app.
import { createRequire } from 'node:module'

const flag = process.argv.indexOf('--require')
if (flag >= 0) createRequire(import.meta.url)(process.argv[flag + 1])
await import(new URL('out/main/index.js', import.meta.url).href)
