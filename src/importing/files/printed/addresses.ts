// Bidders are often printed with their addresses under their names.
import { soundsLikeFirm } from '../../results/bidder-names'

const STREET =
  /^\d+[-\w]* .*\b(?:st|street|rd|road|ave|avenue|dr|drive|ln|lane|way|blvd|boulevard|plaza|hwy|highway|pkwy|parkway|ct|court|pl|place|route|pike|suite)\b|^p\.? ?o\.? box\b/i
const TOWN = /\b[A-Z]{2},? \d{5}(?:-\d{4})?$|\p{Ll}, (?!LP|PC|JV|SA)[A-Z]{2}$/u
const TELEPHONE = /\d{3}[-. ]\d{4}$/

export const isTown = (text: string): boolean => TOWN.test(text)

export const isAddress = (text: string): boolean =>
  (STREET.test(text) || isTown(text) || TELEPHONE.test(text)) &&
  !soundsLikeFirm(text.replace(/\bCO \d{5}/, ''))

/** The lines of a name, up to where its address starts. */
export function withoutAddress(lines: string[]): string[] {
  const named = lines.length > 1 && /^bidder \W*(?:no\W*)?\d+$/i.test(lines[0]) ? lines.slice(1) : lines
  const end = named.findIndex((line, at) => at > 0 && isAddress(line))
  return end < 0 ? named : named.slice(0, end)
}
