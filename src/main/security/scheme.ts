import { readFile } from 'node:fs/promises'
import { extname, join, sep } from 'node:path'
import { protocol } from 'electron'

const SCHEME = 'bidpath'
const ORIGIN = `${SCHEME}://app`

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  // Vue writes a template's fixed `style` attributes as markup.
  "style-src-attr 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
}

export const appUrl = (page: string): string => `${ORIGIN}/${page}`

export const isAppUrl = (url: string): boolean => url.startsWith(`${ORIGIN}/`)

/** Must be called before the app is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
}

/** Serves the built pages, and nothing outside their folder. */
export function serveScheme(): void {
  const folder = join(import.meta.dirname, '../renderer')
  protocol.handle(SCHEME, async ({ url }) => {
    const path = join(folder, new URL(url).pathname)
    const type = TYPES[extname(path)]
    const allowed = isAppUrl(url) && path.startsWith(folder + sep) && type
    const body = allowed && (await readFile(path).catch(() => undefined))
    if (!body) return new Response(null, { status: 404 })
    return new Response(new Uint8Array(body), {
      headers: {
        'Content-Type': type,
        'Content-Security-Policy': POLICY,
        'X-Content-Type-Options': 'nosniff',
      },
    })
  })
}
