// What a column holds, going by its heading and a sample of its cells. The passes run in order, the surest first, and
// the first that recognises a column decides. `fields.ts` then settles what depends on the other columns.
import type { ResultRole } from '../options'
import type { Content } from '../tables/content'
import { PRICE_WORDS } from '../tables/header'
import { countsBids } from '../tables/labels'
import { scopeOf } from '../tables/scope'
import { wordingOf, type Wording } from '../tables/wording'
import { holdsBidLists } from './bid-list'
import { hasLegalForm, isEstimateName } from './bidder-names'
import { firmRole, moneyRole } from './price-roles'
import { guess, IGNORE, RANKS, rankBy, type Guess } from './guess'

interface RoleEvidence {
  heading: string
  words: Wording
  content: Content
}

type Pass = (column: RoleEvidence) => Guess | undefined

/** Smaller numbers are counts, ranks or codes more often than they are bids. */
const LEAST_USUAL_BID = 1000

/** 1998, in seconds. */
const FIRST_UNIX_TIME = 9e8

const holdsMoney = ({ kind, typical }: Content): boolean => kind === 'amount' && typical >= LEAST_USUAL_BID

/** Cells that list several firms or prices are like no others. */
const lists: Pass = ({ heading, words, content }) => {
  if (/(?:plan|document)[ _-]?(?:holder|taker)s?/i.test(heading))
    return content.kind === 'text' ? guess('plan-holders') : IGNORE
  const describes = words.has('estimate', 'budget', 'other', 'description', 'number', 'item', 'date', 'unit')
  return !describes && holdsBidLists(content.sample, words.has('bid', 'bidder', 'amount', 'price'))
    ? guess('bid-list')
    : undefined
}

/** Dates show in the cells. A bare number is one only under a heading that says so. */
const dates: Pass = ({ heading, words, content: { kind, couldBeDates, typical } }) => {
  const named =
    words.has('date') ||
    (/time\b|[_ ](?:at|ts)$/i.test(heading) && typical > FIRST_UNIX_TIME) ||
    (words.has('opening') && !words.has(...PRICE_WORDS.filter((word) => word !== 'bid'), 'number'))
  if (kind !== 'date' && !(named && (couldBeDates || (words.known && kind === 'text' && words.has('date')))))
    return undefined
  if (
    kind === 'amount' &&
    !words.has('date') &&
    (words.has('bid') || !words.known) &&
    typical < FIRST_UNIX_TIME
  )
    return undefined
  // Numbers such as 12-03-15 look like dates.
  if (!named && words.has('number', 'tender', 'project', 'item', 'name', 'description', 'status'))
    return undefined
  // Bidding ends when the bids are opened.
  if (words.has('end') && /bid|tender/i.test(heading)) return guess('date', RANKS.vague)
  if (words.has('otherDay', 'start', 'end')) return IGNORE
  const isOfBids = !words.has('winner', 'estimate', 'usual')
  return guess(
    'date',
    rankBy(isOfBids, words.has('opening'), words.has('bid', 'tender'), words.known, words.has('date')),
  )
}

/** Counts, ranks and percentages are small numbers under telling headings. The reading is checked against them. */
const figuresToCheckBy: Pass = ({ heading, words, content }) => {
  if (holdsMoney(content) || content.kind === 'empty') return undefined
  if (countsBids(heading) && content.typical < 100 && content.kind === 'amount') return guess('bid-count')
  if (
    words.only('rank', 'bid', 'bidder', 'price', 'our') &&
    /rank|rang|pos|pla|class|puesto|順位/i.test(heading)
  )
    return guess('rank')
  const inPercent = /%|percent|pct|ratio|prozent|率/i.test(heading) || /%\)?$/.test(String(content.sample[0]))
  const compares =
    words.has('estimate', 'budget', 'engineer') || /low|over|under|above|below|diff|varian/i.test(heading)
  return inPercent && compares && words.known && !words.has('other', 'markup', 'tax', 'quantity')
    ? guess('percent')
    : undefined
}

const places: Pass = ({ heading, words, content }) =>
  words.has('region') && words.only('region', 'other', 'name', 'number') && !holdsMoney(content)
    ? guess('region', rankBy(/r[eé]gi/i.test(heading)))
    : undefined

/** A heading of words that the dictionary lacks: over money it is most likely a firm's name. */
const unknownHeadings: Pass = ({ heading, words, content }) => {
  if (words.known) return undefined
  // "Contract number (CSJ)" adds the owner's own abbreviation.
  const spelledOut = wordingOf(heading.replace(/\(\p{Lu}{2,6}\)$/u, ''))
  if (spelledOut.known && spelledOut.has('number')) return textRole(spelledOut, content)
  if (content.kind !== 'amount' && content.kind !== 'empty') return partlyKnownRole(words)

  if (hasLegalForm(heading) && !isEstimateName(heading)) return firmRole(heading)
  if (/%|percent|\bdiff|variance|\baverage\b|\bratio\b|\bbond\b(?! \p{Lu})|^unnamed: /iu.test(heading))
    return IGNORE
  if (words.has('quantity')) return guess('quantity', RANKS.vague)
  if (isEstimateName(heading)) return guess('estimate', RANKS.vague)
  const namesCode =
    /(?:\b|\p{Ll})(?:No\.?|Number|Nr\.?|I[Dd]|Code|#)$|(?:\b|_)(?:number|[iI][dD]|code|no)(?:$|_| ?\(| \d)/u
  if (namesCode.test(heading) || /^(?:ein|tin|abn|uei|duns|siret|siren|cnpj|nif|cpv|naics)$/i.test(heading))
    return partlyKnownRole(words)
  return heading && !holdsOnlyFlags(content) ? firmRole(heading) : IGNORE
}

/** Firms are called "City Construction", "Best Contractors" and "Total Engineering" too. */
const firmsNamedInHeadingWords: Pass = ({ heading, words, content }) => {
  if (!holdsMoney(content)) return undefined
  if (words.only('winner', 'bidder') && words.has('winner') && /competit|rival|bidder/i.test(heading))
    return guess('amount')
  const likeFirm =
    (words.has('work', 'bidder') || (words.has('engineer') && !isEstimateName(heading))) &&
    /\S \S/.test(heading) &&
    !words.has('amount', 'cost', 'bid', 'estimate', 'number', 'name', 'duration', 'rank') &&
    !/total$|price$|zip|phone|average|diff|budget$/i.test(heading)
  return likeFirm ? { ...guess('named-bid'), owner: heading } : undefined
}

/** What is worked out from the bids, limits them or only describes the job is no bid. */
const otherFigures: Pass = ({ heading, words, content }) => {
  if (words.has('derived', 'markup', 'other', 'duration', 'hours', 'start', 'end', 'least', 'most', 'date'))
    return IGNORE
  // One end of an advertised range is no estimate.
  if (words.has('estimate') && /low/i.test(heading)) return IGNORE
  const counts =
    /(?:number|no\.?|#|nombre|n[uú]mero) ?(?:of|de|d')|(?:bids|bidders|offers|tenders|rivals|competitors|vendors)\b/i
  return counts.test(heading) && content.kind === 'amount' && content.typical < 100 ? IGNORE : undefined
}

const statuses: Pass = ({ words, content }) => {
  // "Price of the 1st-ranked bidder" is a price, and "Valid bid" over money is a bid.
  const saysMore = words.has('rank') ? words.ordinal !== undefined : holdsMoney(content)
  if (saysMore && words.has('price', 'amount', 'bid', 'bidder')) return undefined
  return words.has('status', 'valid', 'invalid', 'rank') ? guess('status') : undefined
}

const quantities: Pass = ({ words }) =>
  words.has('quantity') ? guess('quantity', rankBy(words.has('estimate', 'bid'))) : undefined

/** "Bid number" and "Bidder ID" hold names and codes, however much those look like money. */
const namesAndCodes: Pass = ({ heading, words, content }) => {
  const isCode =
    words.has('number') && (!words.has('amount', 'price', 'total') || /(?:id|code)$/i.test(heading))
  return isCode || words.has('name', 'description', 'type') ? textRole(words, content) : undefined
}

/** Nothing but ones and zeros, or yes and no, under "Low bid" only marks a row. */
const flags: Pass = ({ words, content }) =>
  (words.has('winner') || (words.has('bid') && content.kind === 'yes-no')) &&
  !words.has('unit', 'unitPrice', 'tender') &&
  holdsOnlyFlags(content)
    ? IGNORE
    : undefined

const partsOfBids: Pass = ({ heading, words, content }) =>
  content.kind === 'amount' &&
  words.has('section') &&
  !words.has('estimate', 'alternate', 'derived', 'unit') &&
  !/\+|&|\band\b|^\W*total.*s\b/i.test(heading) &&
  scopeOf([heading]).part
    ? guess('part')
    : undefined

const money: Pass = ({ words, content }) => {
  const standsForPrice =
    content.kind === 'amount' &&
    content.typical > 1 &&
    words.only('winner', 'our', 'unit', 'engineer', 'client', 'base', 'asRead', 'corrected')
  const named = words.has('estimate', 'budget', 'amount', 'price', 'cost', 'total', 'extension', 'unitPrice')
  const bid = words.has('bid') && (content.kind === 'amount' || content.kind === 'empty')
  return named || bid || standsForPrice ? moneyRole(words) : undefined
}

const PASSES: Pass[] = [
  lists,
  dates,
  figuresToCheckBy,
  places,
  partsOfBids,
  unknownHeadings,
  firmsNamedInHeadingWords,
  otherFigures,
  statuses,
  quantities,
  namesAndCodes,
  flags,
  money,
]

const holdsOnlyFlags = ({ kind, sample }: Content): boolean =>
  kind === 'yes-no' || (sample.length > 0 && sample.every((cell) => /^[01](?:\.0)?$/.test(String(cell))))

/** "Prime bidder" and "Bridge project no." still say what they hold. */
function partlyKnownRole(words: Wording): Guess {
  const vague = (role: ResultRole) => guess(role, RANKS.vague)
  if (words.has('other', 'type', 'derived')) return IGNORE
  if (words.has('bidder')) return vague(words.has('number') ? 'bidder-number' : 'bidder')
  if (words.has('item')) return guess('item')
  if (words.has('status', 'valid')) return guess('status')
  if (!words.has('tender', 'project'))
    return words.has('description') ? guess('name', RANKS.doubtful) : IGNORE
  if (words.has('number')) return guess('id', RANKS.telling)
  return words.has('name', 'description') ? vague('name') : IGNORE
}

function textRole(words: Wording, content: Content): Guess {
  if (words.has('bidder', 'winner')) {
    if (content.kind === 'yes-no' || words.has('type') || (!words.has('bidder') && content.kind === 'amount'))
      return IGNORE
    // "Bidder no. 2" over names is the second bidder.
    const numbered = words.has('number') && (words.ordinal === undefined || content.kind === 'amount')
    return numbered ? guess('bidder-number') : guess('bidder', rankBy(words.has('bidder'), words.has('name')))
  }
  // "bids[0].name" is the first bidder's.
  if (words.only('bid', 'name') && words.has('name') && words.ordinal !== undefined)
    return guess('bidder', RANKS.vague)
  if (words.has('item') || words.only('unit')) return guess('item')
  if (words.has('type'))
    return words.has('bid', 'tender') ? IGNORE : guess('work-type', rankBy(words.has('work')))
  if (words.has('section', 'alternate', 'engineer', 'unit')) return IGNORE
  if (words.has('client') && !words.has('number', 'tender', 'project')) return guess('client')
  if (words.has('lot')) return guess('lot', rankBy(words.has('number')))
  if (words.has('name', 'description') || words.only('work'))
    return guess('name', rankBy(words.has('tender', 'project', 'bid'), words.has('name')))
  if (words.has('tender', 'project'))
    return guess(
      'id',
      RANKS.telling + rankBy(words.has('number'), words.has('tender'), !words.has('our'), true),
    )
  return words.has('number', 'bid') ? guess('id', words.has('bid') ? RANKS.plain : RANKS.vague) : IGNORE
}

export function guessRole(heading: string, content: Content): Guess {
  const column = { heading, words: wordingOf(heading), content }
  for (const pass of PASSES) {
    const found = pass(column)
    if (found) return found
  }
  return textRole(column.words, content)
}
