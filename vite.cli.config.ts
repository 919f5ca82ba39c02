import { defineConfig } from 'vite'

// One self-contained bundle, so that the installed command needs no dependencies.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'out/cli',
    target: 'node20',
    license: { fileName: 'licences.md' },
    rolldownOptions: {
      input: { bidpath: 'src/cli/main.ts', 'solver-thread': 'src/solver/exact/solver-thread.ts' },
      // All in one folder, where the solver looks for its thread's file.
      output: { chunkFileNames: '[name]-[hash].js', banner: '#!/usr/bin/env node' },
    },
  },
})
