import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'

const pages = ['index.html', 'report.html'].map((page) => resolve('src/renderer', page))

/** The licences of the bundled packages, for the installers to carry. */
const license = { fileName: 'licences.md' }

// The targets are those of Electron 33, the fallback runtime.
export default defineConfig({
  main: {
    build: {
      target: 'node20.18',
      license,
      rolldownOptions: {
        input: {
          index: 'src/main/index.ts',
          utility: 'src/main/utility/process.ts',
          thread: 'src/main/utility/thread.ts',
          'solver-thread': 'src/solver/exact/solver-thread.ts',
        },
        external: ['better-sqlite3'],
        // All in one folder, so that any module finds its neighbours from `import.meta.dirname`.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    // A sandboxed preload cannot be an ES module.
    build: {
      target: 'node20.18',
      license,
      rolldownOptions: { output: { format: 'cjs', entryFileNames: 'index.cjs' } },
    },
  },
  renderer: {
    plugins: [vue()],
    build: { target: 'chrome130', license, rolldownOptions: { input: pages } },
  },
})
