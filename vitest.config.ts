import { defineConfig } from 'vitest/config'

const INSTALL = 'test/install/*.test.ts'

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: [INSTALL], testTimeout: 120_000 } },
      // Apart, since these install the last commit from scratch, which takes minutes and needs the registry.
      { test: { name: 'install', include: [INSTALL], testTimeout: 900_000, hookTimeout: 120_000 } },
    ],
  },
})
