// What a printed line is, as far as it shows by itself.
import { readLabels, type Fact } from '../../tables/labels'
import { wordingOf } from '../../tables/wording'
import { textOf, type Phrase, type PrintedLine } from './page'

const FIGURE =
  /^(?!\(\D?000\))[-+−(]?(?:\p{Sc}|[A-Z]{1,2}\$|(?:USD|EUR|GBP|CAD|AUD|NZD|CHF|INR|Rs\.?))? ?[-(]?\d(?:[\d.,'’]| \d{3}(?!\d))*\)? ?(?:%|\p{Sc}|USD|EUR|GBP|CHF|kr\.?|[kKM]|\/-)?\)?[ *†‡^¹²³⁴]*(?:[([][^()]{1,30}[)\]])?$/u
const DOTTED_DATE = /^\d{1,4}\.\d\d?\.\d{2,4}$/

export const isFigure = ({ text }: Pick<Phrase, 'text'>): boolean =>
  FIGURE.test(text) && !DOTTED_DATE.test(text)

/** A figure that is no rank, count or percentage. */
export const isMoney = (phrase: Pick<Phrase, 'text'>): boolean =>
  /\p{Sc}|\d[.,'’ ]\d\d|^[1-9]\d{3}/u.test(phrase.text) && !phrase.text.includes('%') && isFigure(phrase)

export const hasMoney = ({ phrases }: PrintedLine): boolean => phrases.some(isMoney)

/** "Total Site Solutions" is a firm. */
export const isTotal = ({ phrases }: PrintedLine): boolean =>
  phrases.some(({ text }) => {
    const words = /\p{L}{3}/u.test(text) && wordingOf(text)
    return words && words.has('total', 'subtotal') && (words.known || /totals?(?::?$| for | of )/i.test(text))
  })

export const isFootnote = ({ phrases }: PrintedLine): boolean =>
  /^(?:[*†‡§^¹²³⁴]|notes?:|\(\w\) \p{L})/iu.test(phrases[0].text) && !phrases.slice(1).some(isMoney)

const labelsRead = new WeakMap<PrintedLine, ReturnType<typeof readLabels>>()

function labelsIn(line: PrintedLine) {
  const labels =
    labelsRead.get(line) ?? readLabels({ number: 0, cells: line.phrases.map(({ text }) => text) })
  labelsRead.set(line, labels)
  return labels
}

/** What the line says with a label, as in "Bid date: 14 March 2026". */
export const factsIn = (line: PrintedLine): Fact[] =>
  labelsIn(line).facts.filter(({ kind, rank }) => kind !== 'other' && rank > 0)

export const namesTender = (line: PrintedLine): boolean =>
  factsIn(line).some(({ kind }) => kind === 'id' || kind === 'name' || kind === 'date')

/** Labels and their values, and nothing else. */
export function isLabelled(line: PrintedLine): boolean {
  const { phrases } = line
  if (phrases.some(({ text }) => text.endsWith(':'))) return true
  if (!wordingOf(phrases[0].text.replace(/[:\d].*/, '')).known) return false
  const { facts, texts } = labelsIn(line)
  return !texts.length && facts.length > 0 && facts.length >= phrases.filter(isFigure).length
}

/** A row of a table that holds money. */
export const isRecord = (line: PrintedLine): boolean =>
  line.phrases.length > 1 && hasMoney(line) && !isLabelled(line)

/** The same for two lines that differ only in saying that they are continued. */
export const wordsOf = (line: PrintedLine): string =>
  textOf(line).replace(/\W*\b(?:continued|cont(?:'d|\.))\W*/gi, '')
