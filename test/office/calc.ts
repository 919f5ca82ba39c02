// LibreOffice Calc without a window, set to a country's formats.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, parse } from 'node:path'
import { pathToFileURL } from 'node:url'
import { DomUtils, parseDocument } from 'htmlparser2'
import { afterAll } from 'vitest'

const settingsFor = (locale) => `<?xml version="1.0"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Setup/L10N">
    <prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>${locale}</value></prop>
  </item>
</oor:items>`

const CHARACTER_SETS = { 'UTF-8': 76, 'Windows-1252': 1, 'UTF-16': 65535 }

/**
 * The options of Calc's CSV filter. `asShown` writes each cell in its format, and not as it would be edited.
 * On reading, Calc detects dates and runs formulas, as Excel does.
 */
export const csvFilter = ({ separator, characters = 'UTF-8', asShown = true }) =>
  `Text - txt - csv (StarCalc):${separator.charCodeAt(0)},34,${CHARACTER_SETS[characters]},1,,0,false,true,${asShown},false,false,0,true`

/** Call it in a `describe`. Each has settings of its own, so it never meets a LibreOffice that the user has open. */
export function calcIn(locale) {
  const home = mkdtempSync(join(tmpdir(), 'bidpath-calc-'))
  afterAll(() => rmSync(home, { recursive: true, force: true }))
  mkdirSync(join(home, 'user'))
  writeFileSync(join(home, 'user/registrymodifications.xcu'), settingsFor(locale))

  /** Opens each of `files`, given as bytes by name, and saves it `as` another type. Answers with the new bytes by the old name. */
  function convert(files, as, readingFilter?) {
    const folder = mkdtempSync(join(home, 'files-'))
    const names = Object.keys(files)
    for (const name of names) writeFileSync(join(folder, name), files[name])
    const options = [`-env:UserInstallation=${pathToFileURL(home)}`, '--headless', '--outdir', 'saved']
    if (readingFilter) options.push(`--infilter=${readingFilter}`)
    execFileSync(process.env.BIDPATH_LIBREOFFICE, ['--convert-to', as, ...options, ...names], {
      cwd: folder,
      stdio: 'pipe',
    })
    const savedPath = (name) => join(folder, 'saved', `${parse(name).name}.${as.split(':')[0]}`)
    return Object.fromEntries(names.map((name) => [name, readFileSync(savedPath(name))]))
  }

  /** What Calc sees in each file: its sheets by name, each as rows of cells. */
  function open(files, readingFilter?) {
    const flat = Object.entries(convert(files, 'fods', readingFilter))
    return Object.fromEntries(flat.map(([name, xml]) => [name, sheetsIn(String(xml))]))
  }
  return { convert, open }
}

const tagsIn = (node, tag) => DomUtils.getElementsByTagName(tag, node)

function textOf(node) {
  if (node.type === 'text') return node.data
  if (node.name === 'text:s') return ' '.repeat(node.attribs['text:c'] ?? 1)
  return { 'text:tab': '\t', 'text:line-break': '\n' }[node.name] ?? node.children.map(textOf).join('')
}

/** `null` if it is empty. A formula has a type of its own, so that it is never taken for its result. */
function cellOf(node) {
  const { 'office:value-type': type, 'office:value': number, 'office:date-value': date } = node.attribs
  if (node.attribs['table:formula']) return { type: 'formula', value: node.attribs['table:formula'] }
  if (!type) return null
  return { type, value: number ? Number(number) : (date ?? tagsIn(node, 'text:p').map(textOf).join('\n')) }
}

/** Without the empty ones at the end, which Calc repeats to the edge of the sheet. */
function expanded(nodes, countAttribute, contentOf, isEmpty) {
  const contents = nodes.map(contentOf)
  return contents
    .slice(0, contents.findLastIndex((content) => !isEmpty(content)) + 1)
    .flatMap((content, at) => Array(Number(nodes[at].attribs[countAttribute] ?? 1)).fill(content))
}

/** Reads flat OpenDocument by itself, so that no reader of ours stands between Calc and the test. */
function sheetsIn(xml) {
  const cellsIn = (row) =>
    expanded(tagsIn(row, 'table:table-cell'), 'table:number-columns-repeated', cellOf, (cell) => !cell)
  const rowsIn = (sheet) =>
    expanded(tagsIn(sheet, 'table:table-row'), 'table:number-rows-repeated', cellsIn, (row) => !row.length)
  const sheets = tagsIn(parseDocument(xml, { xmlMode: true }), 'table:table')
  return Object.fromEntries(sheets.map((sheet) => [sheet.attribs['table:name'], rowsIn(sheet)]))
}
