import { defineConfig } from 'vite'

export default defineConfig({
  build: {
    ssr: true,
    outDir: 'out/bench',
    target: 'node20',
    rolldownOptions: {
      input: { main: 'bench/main.ts', 'solver-thread': 'src/solver/exact/solver-thread.ts' },
      // All in one folder, where the solver looks for its thread's file.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
  // Bundled, as the app and the command line are, so that it times the same code.
  ssr: { noExternal: true, external: ['better-sqlite3'] },
})
