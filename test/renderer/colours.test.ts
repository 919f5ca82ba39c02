import { readFileSync } from 'node:fs'
import { afterEach, expect, test, vi } from 'vitest'
import { useColours } from '../../src/renderer/charts/colours'

const themes = readFileSync(new URL('../../src/renderer/styles/tokens.css', import.meta.url), 'utf8').split(
  '@media',
)

afterEach(() => vi.unstubAllGlobals())

test.each([
  ['light', themes[0]],
  ['dark', themes[1]],
])('every colour that the charts ask for is a token of the %s theme', (_name, css) => {
  vi.stubGlobal('document', {})
  vi.stubGlobal('getComputedStyle', () => ({
    getPropertyValue: (name) => new RegExp(`${name}:(.*);`).exec(css)?.[1] ?? '',
  }))
  for (const [use, colour] of Object.entries(useColours().value))
    for (const shade of [colour].flat()) expect(shade, use).toMatch(/^#[0-9a-f]{6}$/)
})
