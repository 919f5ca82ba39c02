import { defineConfig } from 'vitest/config'

const INSTALL = 'test/install/*.test.ts'
const OFFICE = 'test/office/*.test.ts'
/** `npm run test:windows` runs these, on Windows' Node. */
const WINDOWS = 'test/windows/*.test.ts'

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: [INSTALL, OFFICE, WINDOWS],
          testTimeout: 120_000,
        },
      },
      // Apart, since these install the last commit from scratch, which takes minutes and needs the registry.
      { test: { name: 'install', include: [INSTALL], testTimeout: 900_000, hookTimeout: 120_000 } },
      // Apart, since these need LibreOffice Calc.
      { test: { name: 'office', include: [OFFICE], testTimeout: 600_000, hookTimeout: 600_000 } },
    ],
  },
})
