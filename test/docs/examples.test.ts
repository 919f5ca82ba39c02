import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { cp } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { describe, expect, test } from 'vitest'

// A block after `<!-- file: NAME -->` is saved under that name. Each `console` block is run, and must print what it shows.
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

describe.each(pages)('%s', async (page) => {
  const text = readFileSync(page, 'utf8')
  const folder = mkdtempSync(join(tmpdir(), 'bidpath-docs-'))
  await cp('resources/samples', join(folder, 'resources/samples'), { recursive: true })
  for (const [, name, content] of text.matchAll(/<!-- file: (\S+) -->\s*```\w*\n(.*?)```/gs))
    writeFileSync(join(folder, name), content)
  const examples = [...text.matchAll(/```console\n(.*?)```/gs)].flatMap(([, block]) =>
    block.split(/^\$ /m).slice(1),
  )

  for (const example of examples) {
    const [command, ...shown] = example.trimEnd().split('\n')
    test(command, () => {
      const [program, ...args] = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''))
      const { stdout, stderr } = spawnSync(process.execPath, [resolve('out/cli/bidpath.js'), ...args], {
        cwd: folder,
        encoding: 'utf8',
      })
      expect(program).toBe('bidpath')
      expect((stdout + stderr).trimEnd()).toBe(shown.join('\n'))
    })
  }

  test('links only to files that exist', () => {
    const links = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => link)
    expect(links.filter((link) => !existsSync(join(dirname(page), link)))).toEqual([])
  })
})
