// Which kind of money a heading names, and whose.
import type { Meaning } from '../tables/dictionary'
import { PRICE_WORDS } from '../tables/header'
import { wordingOf, type Wording } from '../tables/wording'
import { guess, IGNORE, RANKS, rankBy, type Guess } from './guess'

const PRICE_QUALIFIERS: Meaning[] = [...PRICE_WORDS, 'base', 'corrected', 'asRead', 'net', 'gross', 'tax']

/** A final contract amount or a final cost is what the job came to, and no correction of a bid. */
export const isCorrectedBid = (words: Wording): boolean =>
  words.has('corrected') && (words.has('bid') || !words.has('cost', 'tender', 'project'))

function priceRole(words: Wording): Guess {
  if (words.has('unit', 'unitPrice')) return guess('unit-price')
  if (words.has('extension', 'item'))
    return guess('line-amount', rankBy(words.has('corrected'), words.has('extension')))
  if (words.has('subtotal') || (words.has('tax') && !words.has('net', 'gross'))) return IGNORE
  if (words.has('alternate') && !words.has('base')) return IGNORE
  const isWhole =
    words.has('total') && !words.has('project') && (!words.has('base') || words.has('alternate'))
  return guess(
    'amount',
    rankBy(
      isCorrectedBid(words),
      isWhole,
      words.has('base'),
      words.has('bid'),
      words.has('total'),
      !words.has('cost', 'project', 'corrected'),
      !words.has('gross'),
      !words.has('alternate'),
      words.has('amount'),
      words.has('net'),
      !words.has('asRead'),
    ),
  )
}

export function moneyRole(words: Wording): Guess {
  if (words.has('estimate', 'budget', 'engineer', 'client')) {
    const rank = rankBy(
      !words.has('alternate'),
      words.has('estimate'),
      words.has('engineer'),
      words.has('corrected'),
      !words.has('gross'),
      words.has('total'),
      words.has('tender'),
    )
    return guess(words.has('our') ? 'our-estimate' : 'estimate', rank)
  }
  if (words.has('our')) return guess(words.has('cost') ? 'our-estimate' : 'our-bid')
  return priceRole(words)
}

/** "Acme (unit price)" and "Total: Acme" name a firm; so does "Total Paving", whole. */
export function firmRole(heading: string): Guess {
  const isPriceWord = (word: string) =>
    !/[\p{L}\d]/u.test(word) ||
    wordingOf(word).only(...PRICE_QUALIFIERS) ||
    /^\W*(?:usd|eur|gbp|as)\W*$/i.test(word)
  const words = heading.replaceAll('_', ' ').split(' ')
  const last = words.findLastIndex((word) => !isPriceWord(word))
  // Norwegian firms end in "AS".
  const end = last + (words[last + 1] === 'AS' && last + 2 === words.length ? 2 : 1)
  const start = words.findIndex((word) => !isPriceWord(word))
  const leads =
    start > 0 &&
    (/[-:–]$/.test(words[start - 1]) ||
      words[start].startsWith('(') ||
      /^(?:bid|unit|angebot|offre|oferta)$/i.test(words[0]))
  const owner = words
    .slice(leads ? start : 0, end)
    .join(' ')
    .replace(/^\((.*)\)$|:$/, '$1')
  const rest = wordingOf([...words.slice(0, leads ? start : 0), ...words.slice(end)].join(' '))
  const price = rest.known ? priceRole(rest) : guess('named-bid')
  return { ...price, rank: price.rank + RANKS.vague, owner }
}
