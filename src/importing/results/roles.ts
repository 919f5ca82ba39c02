import type { ResultRole } from '../options'
import type { Content } from '../tables/content'
import type { Meaning } from '../tables/dictionary'
import { PRICE_WORDS } from '../tables/header'
import { wordingOf, type Wording } from '../tables/wording'
import { isEstimateName } from './bidder-names'

/** A column's role as its heading and content suggest. Of two columns in one role, the higher rank is used. */
export interface Guess {
  role: ResultRole
  rank: number
  /** The firm that the heading names, as in "Acme unit price". */
  owner?: string
}

const guess = (role: ResultRole, rank = 0): Guess => ({ role, rank })
const IGNORE = guess('ignore')
const PLAN_HOLDERS = /(?:plan|document)[ _-]?(?:holder|taker)s?/i
const COUNT_OF =
  /(?:number|no\.?|#|nombre|n[uú]mero) ?(?:of|de|d')|(?:bids|bidders|offers|tenders|rivals|competitors|vendors)\b/i
const PRICE_QUALIFIERS: Meaning[] = [...PRICE_WORDS, 'base', 'corrected', 'asRead', 'net', 'gross', 'tax']

const score = (words: Wording, points: Partial<Record<Meaning, number>>): number =>
  Object.entries(points).reduce(
    (sum, [meaning, value]) => sum + (words.has(meaning as Meaning) ? value : 0),
    0,
  )

function dateRole(words: Wording, { kind, couldBeDates }: Content): Guess | undefined {
  const named =
    words.has('date') ||
    (words.has('opening') && !words.has(...PRICE_WORDS.filter((word) => word !== 'bid'), 'number'))
  if (kind !== 'date' && !(named && (couldBeDates || (words.known && kind === 'text' && words.has('date')))))
    return undefined
  if (kind === 'amount' && !words.has('date') && words.has('bid')) return undefined
  // Numbers such as 12-03-15 look like dates.
  if (!named && words.has('number', 'tender', 'project', 'item', 'name', 'description', 'status'))
    return undefined
  if (words.has('otherDay', 'start', 'end')) return IGNORE
  return guess(
    'date',
    score(words, { date: 1, opening: 2, bid: 2, tender: 1, winner: -3, estimate: -2, usual: -2 }) -
      (words.known ? 0 : 1),
  )
}

function priceRole(words: Wording): Guess {
  if (words.has('unit', 'unitPrice')) return guess('unit-price')
  if (words.has('extension', 'item'))
    return guess('line-amount', score(words, { extension: 1, corrected: 2 }))
  if (words.has('subtotal') || (words.has('tax') && !words.has('net', 'gross'))) return IGNORE
  if (words.has('alternate') && !words.has('base')) return IGNORE
  const points = {
    corrected: 6,
    total: 4.5,
    base: 2,
    bid: 2,
    amount: 0.5,
    net: 0.25,
    gross: -1,
    asRead: -0.25,
    cost: -1,
    project: -2,
    alternate: -0.5,
  }
  return guess('amount', score(words, points) + (words.has('total') && words.has('base') ? -4.25 : 0))
}

function moneyRole(words: Wording): Guess {
  if (words.has('estimate', 'budget', 'engineer', 'client')) {
    const rank = score(words, {
      tender: 0.25,
      engineer: 2,
      estimate: 2,
      corrected: 1,
      total: 0.5,
      alternate: -3,
      gross: -1,
    })
    return guess(words.has('our') ? 'our-estimate' : 'estimate', rank)
  }
  if (words.has('our')) return guess(words.has('cost') ? 'our-estimate' : 'our-bid')
  return priceRole(words)
}

/** "Acme (unit price)" and "Total: Acme" name a firm; so does "Total Paving", whole. */
function firmRole(heading: string): Guess {
  const isPriceWord = (word: string) =>
    !/[\p{L}\d]/u.test(word) ||
    wordingOf(word).only(...PRICE_QUALIFIERS) ||
    /^\W*(?:usd|eur|gbp)\W*$/i.test(word)
  const words = heading.replaceAll('_', ' ').split(' ')
  const end = words.findLastIndex((word) => !isPriceWord(word)) + 1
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
  return { ...price, rank: price.rank - 3, owner }
}

function unknownMoneyRole(heading: string, words: Wording): Guess {
  if (/%|percent|\bdiff|variance|\baverage\b|\bratio\b|\bbond\b|^unnamed: /i.test(heading)) return IGNORE
  if (words.has('quantity')) return guess('quantity', -1)
  if (isEstimateName(heading)) return guess('estimate', -1)
  if (/(?:\b|\p{Ll})(?:No\.?|Number|Nr\.?|I[Dd]|Code|#)$|(?:\b|_)(?:number|id|code|no)$/u.test(heading))
    return unknownTextRole(words)
  return heading ? firmRole(heading) : IGNORE
}

function unknownTextRole(words: Wording): Guess {
  if (words.has('other', 'type', 'derived')) return IGNORE
  if (words.has('bidder')) return guess(words.has('number') ? 'bidder-number' : 'bidder', -1)
  if (words.has('item')) return guess('item')
  if (words.has('status', 'valid')) return guess('status')
  if (!words.has('tender', 'project')) return words.has('description') ? guess('name', -2) : IGNORE
  if (words.has('number')) return guess('id', 1)
  return words.has('name', 'description') ? guess('name', -1) : IGNORE
}

function textRole(words: Wording, content: Content): Guess {
  if (words.has('bidder', 'winner')) {
    if (content.kind === 'yes-no' || words.has('type') || (!words.has('bidder') && content.kind === 'amount'))
      return IGNORE
    return words.has('number') && words.ordinal === undefined
      ? guess('bidder-number')
      : guess('bidder', score(words, { name: 1, bidder: 1 }))
  }
  if (words.has('item') || words.only('unit')) return guess('item')
  if (words.has('type'))
    return words.has('bid', 'tender') ? IGNORE : guess('work-type', score(words, { work: 1 }))
  if (words.has('section', 'alternate', 'engineer', 'unit')) return IGNORE
  if (words.has('client') && !words.has('number', 'tender', 'project')) return guess('client')
  if (words.has('lot')) return guess('lot', score(words, { number: 1 }))
  if (words.has('name', 'description') || words.only('work'))
    return guess('name', score(words, { name: 1, tender: 2, project: 2, bid: 2 }))
  if (words.has('tender', 'project')) return guess('id', 2 + score(words, { number: 3, tender: 1, our: -1 }))
  return words.has('number', 'bid') ? guess('id', words.has('bid') ? 0 : -1) : IGNORE
}

export function guessRole(heading: string, content: Content): Guess {
  const words = wordingOf(heading)
  if (PLAN_HOLDERS.test(heading)) return content.kind === 'text' ? guess('plan-holders') : IGNORE
  if (words.has('region') && words.only('region', 'other', 'name', 'number') && content.typical < 1000)
    return guess('region', Number(/r[eé]gi/i.test(heading)))
  const date = dateRole(words, content)
  if (date) return date
  const priced = content.kind === 'amount' || content.kind === 'empty'
  // "Contract number (CSJ)" adds the owner's own abbreviation.
  const spelledOut = wordingOf(heading.replace(/\(\p{Lu}{2,6}\)$/u, ''))
  if (!words.known && spelledOut.known && spelledOut.has('number')) return textRole(spelledOut, content)
  if (!words.known) return priced ? unknownMoneyRole(heading, words) : unknownTextRole(words)

  if (
    words.has('winner') &&
    /competit|rival|bidder/i.test(heading) &&
    words.only('winner', 'bidder') &&
    content.typical >= 1000
  )
    return guess('amount')
  // Firms are called "City Construction" and "Best Contractors" too.
  const likeFirm =
    words.has('work', 'bidder') &&
    /\S \S/.test(heading) &&
    !words.has('amount', 'cost', 'bid', 'estimate', 'number', 'name', 'duration', 'derived', 'rank')
  if (
    likeFirm &&
    content.kind === 'amount' &&
    content.typical >= 1000 &&
    !/total$|price$|zip|phone/i.test(heading)
  ) {
    return { ...guess('named-bid'), owner: heading }
  }
  if (words.has('derived', 'markup', 'other', 'duration', 'hours', 'start', 'end', 'least', 'most', 'date'))
    return IGNORE
  // One end of an advertised range is no estimate.
  if (words.has('estimate') && /low/i.test(heading)) return IGNORE
  if (COUNT_OF.test(heading) && content.typical < 100 && content.kind === 'amount') return IGNORE
  if (words.has('status', 'valid', 'invalid', 'rank')) return guess('status')
  if (words.has('quantity')) return guess('quantity', score(words, { estimate: 1, bid: 1 }))
  if (
    words.has('name', 'description', 'type') ||
    (words.has('number') && !words.has('amount', 'price', 'total'))
  )
    return textRole(words, content)
  const standsForPrice =
    content.kind === 'amount' &&
    content.typical > 1 &&
    words.only('winner', 'our', 'unit', 'engineer', 'client', 'base', 'asRead', 'corrected')
  if (
    words.has('estimate', 'budget', 'amount', 'price', 'cost', 'total', 'extension', 'unitPrice') ||
    (priced && words.has('bid')) ||
    standsForPrice
  ) {
    return moneyRole(words)
  }
  return textRole(words, content)
}
