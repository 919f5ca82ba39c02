import { rollups } from 'd3-array'
import { readClipboard } from './pasted-cells'

/** A list of firms, parted by lines, cells or semicolons. Not by commas, which stand in names such as "Acme, Inc." */
export function namesIn(text: string): string[] {
  const names = readClipboard(text)
    .flat()
    .flatMap((cell) => cell.split(/[;\r\n]/))
    .map((name) => name.replace(/^\s*(?:[•·*-]|\d{1,3}[.)])\s+/, '').trim())
    .filter((name) => /\p{L}/u.test(name))
  return rollups(
    names,
    ([first]) => first,
    (name) => name.toLowerCase(),
  ).map(([, name]) => name)
}
