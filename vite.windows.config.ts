import { defineConfig } from 'vite'

// Vite's own native code does not run under Wine, so the tests for Windows are bundled beforehand.
export default defineConfig({
  build: { ssr: 'test/windows/main.ts', outDir: 'out/windows', target: 'node22' },
  ssr: { noExternal: true, external: ['better-sqlite3'] },
})
