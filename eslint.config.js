import { builtinModules } from 'node:module'
import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import noImportCircle from './scripts/lint/no-import-circle.js'

const ban = (regex, message, more) => ({ regex, message, ...more })
const folders = (...names) => `^(\\.\\./)+(${names.join('|')})(/|$)`

const ELECTRON = ban('^electron(-log)?(/|$)', 'Only main and the preload know Electron.')
const SQLITE = ban('^better-sqlite3', 'Only main knows the database.')
const VUE = ban('^(vue|pinia|reka-ui|chart\\.js|@vueuse/.*)(/|$)', 'Only the renderer knows Vue.')
const NODE = ban(
  `^(node:|(${builtinModules.join('|')})$)`,
  'This code runs in the window, which has no Node.',
)
const above = (...names) => ban(folders(...names), 'This layer must not depend on that one.')
const typesOnly = (...names) =>
  ban(folders(...names), 'Only its types: the work runs in the utility process.', { allowTypeImports: true })

const APP = ['main', 'preload', 'renderer', 'cli']
const PLATFORM_FREE = [ELECTRON, SQLITE, VUE, above(...APP, 'ipc')]

/** What each folder of `src` must not import. */
const LAYERS = {
  feedback: [...PLATFORM_FREE, NODE, ban('^\\.\\./', 'Every layer uses this one, so it uses none.')],
  portfolio: [...PLATFORM_FREE, NODE, above('solver', 'history', 'importing', 'reports', 'files')],
  notation: [...PLATFORM_FREE, NODE, above('solver', 'history', 'importing', 'reports', 'files')],
  solver: [...PLATFORM_FREE, above('history', 'importing', 'reports')],
  history: [...PLATFORM_FREE, above('importing', 'reports')],
  importing: [...PLATFORM_FREE, above('solver', 'reports')],
  reports: PLATFORM_FREE,
  files: PLATFORM_FREE,
  ipc: [ELECTRON, SQLITE, VUE, NODE, above(...APP), typesOnly('solver')],
  cli: [ELECTRON, SQLITE, VUE, above('main', 'preload', 'renderer')],
  main: [VUE, above('preload', 'renderer', 'cli')],
  preload: [
    SQLITE,
    VUE,
    NODE,
    above('main', 'renderer', 'cli', 'solver', 'history', 'importing', 'reports', 'files'),
  ],
  renderer: [ELECTRON, SQLITE, NODE, above('main', 'preload', 'cli', 'files'), typesOnly('solver')],
}

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results', 'playwright-report']),
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/essential'],
  { ignores: ['src/renderer/**'], languageOptions: { globals: globals.node } },
  { files: ['src/renderer/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: { 'vue/no-v-html': 'error', 'no-undef': 'off' },
  },
  {
    files: ['**/*.cjs'],
    languageOptions: { globals: globals.browser },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.{ts,vue}'],
    plugins: { bidpath: { rules: { 'no-import-circle': noImportCircle } } },
    rules: { 'bidpath/no-import-circle': 'error' },
  },
  Object.entries(LAYERS).map(([folder, patterns]) => ({
    files: [`src/${folder}/**/*.{ts,vue}`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  })),
)
