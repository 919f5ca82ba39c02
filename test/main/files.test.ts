import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fileNameOf } from '../../src/main/file-name'
import { replaceWhole, writeWhole } from '../../src/files/write-whole'
import { scratchFolder } from './scratch-folder'

test('a write that fails halfway leaves the old file, and no other', async () => {
  const folder = scratchFolder()
  const path = join(folder, 'plan.csv')
  await writeWhole(path, 'old')
  const halfway = async (partPath) => {
    writeFileSync(partPath, 'ne')
    throw new Error('disk full')
  }
  await expect(replaceWhole(path, halfway)).rejects.toThrow('disk full')
  expect(readFileSync(path, 'utf8')).toBe('old')
  expect(readdirSync(folder)).toEqual(['plan.csv'])
})

test.each([
  ['Spring 2027', 'Spring 2027.json'],
  ['../../A/B: "roads"?', 'A B roads.json'],
  ['con', '_con.json'],
  [' ... ', 'Untitled.json'],
  ['Straße 工事', 'Straße 工事.json'],
])('the name %j is saved as %j', (text, name) => {
  expect(fileNameOf(text, 'json')).toBe(name)
})

test('any text makes a name that the disk accepts, in the chosen folder', () => {
  const folder = scratchFolder()
  const check = (text) => {
    const name = fileNameOf(text, 'csv')
    writeFileSync(join(folder, name), '')
    expect(name).toMatch(/^[^./\\][^/\\]*\.csv$/)
  }
  fc.assert(fc.property(fc.string({ unit: 'grapheme', maxLength: 400, size: 'max' }), check), { seed: 1 })
})
