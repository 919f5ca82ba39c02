import { defineConfig } from 'vite'

export default defineConfig({
  build: { ssr: 'bench/main.ts', outDir: 'out/bench', target: 'node20' },
  // Bundled, as the app and the command line are, so that it times the same code.
  ssr: { noExternal: true, external: ['better-sqlite3'] },
})
