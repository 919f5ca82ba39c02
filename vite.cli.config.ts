import { defineConfig } from 'vite'

// One self-contained bundle, so that the installed command needs no dependencies.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'out/cli',
    target: 'node20',
    license: { fileName: 'licences.md' },
    rolldownOptions: { output: { entryFileNames: 'bidpath.js', banner: '#!/usr/bin/env node' } },
  },
})
