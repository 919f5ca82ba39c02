import { greatest } from 'd3-array'
import { TENDER_ROLES, type ReadOptions, type TenderRole } from '../options'
import { contentOf, type Content } from '../tables/content'
import { givenRoles } from '../tables/reading'
import type { Column, Table } from '../tables/table'
import { wordingOf, type Wording } from '../tables/wording'

export interface ListField extends Column {
  role: TenderRole
  /** For a column of hours, the crew that its heading names. */
  crew?: string
  /** It holds the owner's estimates, and was taken for ours for want of another. */
  standsIn?: boolean
}

type TenderRoleGuess = [role: TenderRole, rank?: number]

function termRole(words: Wording, heading: string): TenderRoleGuess | undefined {
  if (/chance|probab|%.*win|win.*%/i.test(heading)) return ['ignore']
  if (words.has('accuracy') || /^(?:±|\+\/-)/.test(heading)) return ['accuracy']
  if (words.has('must')) return words.only('must', 'bid') ? ['must-bid'] : ['ignore']
  if (words.has('loss') && /loss|verl|pert|p[eé]rd/i.test(heading)) return ['loss-limit']
  if (words.has('bidder')) {
    if (/spread|\bsd\b|deviation/i.test(heading)) return ['rival-spread']
    if (words.has('markup')) return ['rival-markup']
    return /ratio|÷|\//i.test(heading) ? ['rival-ratio'] : undefined
  }
  if (!words.has('markup'))
    return words.has('most') && words.only('most', 'price', 'client', 'bid', 'amount')
      ? ['ceiling']
      : undefined
  if (/margin|marge/i.test(heading)) return ['ignore']
  if (words.has('least', 'winner', 'start')) return ['min-markup']
  return words.has('most') || /high|\bto\b/i.test(heading) ? ['max-markup'] : ['ignore']
}

function guessRole(heading: string, { kind, typical, couldBeDates }: Content): TenderRoleGuess {
  const words = wordingOf(heading)
  if (/plan ?(?:holder|taker)s?|document ?(?:holder|taker)s?/i.test(heading))
    return kind === 'amount' ? ['ignore'] : ['plan-holders']
  if (
    kind !== 'date' &&
    /^(?:region|district|county|area|territory|province|state|bezirk|r[eé]gi[oó]n|regio)$/i.test(heading)
  )
    return ['region', Number(/^r[eé]gi/i.test(heading))]
  const term = termRole(words, heading)
  if (term) return term
  if (words.has('start')) return ['start']
  if (words.has('end') || /^(?:to|bis)$/i.test(heading))
    return words.has('bid', 'tender') ? ['date', 1] : ['end']
  if (words.has('hours'))
    return words.has('cost', 'unitPrice', 'amount', 'price') || /estimating/i.test(heading)
      ? ['ignore']
      : ['hours']
  if (words.has('duration')) return ['duration']
  if (words.has('date', 'opening') || kind === 'date') {
    if (
      words.has('otherDay', 'winner', 'price') ||
      /submitted/i.test(heading) ||
      !(words.known || couldBeDates)
    )
      return ['ignore']
    return ['date', Number(words.has('opening', 'bid', 'tender')) + Number(words.known)]
  }
  if (words.has('crew')) return kind === 'amount' && words.has('other') ? ['ignore'] : ['crew']
  if (words.has('bidder') || /^(?:no\.? of |number of |expected )?bids$|competition/i.test(heading))
    return kind === 'amount' && typical < 100 ? ['rivals'] : ['ignore']
  if (words.has('derived', 'other', 'status', 'winner')) return ['ignore']
  if (
    kind !== 'text' &&
    !words.has('number') &&
    words.has('estimate', 'cost', 'budget', 'amount', 'price', 'total')
  ) {
    const isOwners = words.has('engineer', 'client') && !words.has('our')
    return [
      isOwners ? 'owner-estimate' : 'estimate',
      2 * Number(words.has('estimate', 'cost')) + Number(words.has('our', 'cost')) - Number(!words.known),
    ]
  }
  if (!words.known)
    return words.has('tender', 'project') && words.has('number', 'name')
      ? [words.has('name') ? 'name' : 'id', -1]
      : ['ignore']
  if (words.has('client')) return ['client']
  if (words.has('type')) return ['work-type']
  if (words.has('number')) return ['id', Number(words.has('tender', 'project', 'bid'))]
  if (words.has('name')) return ['name', 2]
  if (words.has('tender', 'project')) return kind === 'amount' ? ['id', -1] : ['name', 1]
  return words.has('description', 'work') ? ['name'] : ['ignore']
}

/** "Paving hours" and "Hours (paving)" name a crew; "Total man-hours" does not. */
function crewIn(heading: string): string | undefined {
  const rest = heading
    .split(/[\s():_-]+/)
    .filter(
      (word) =>
        /\p{L}{2}/u.test(word) && !wordingOf(word).only('hours', 'total', 'estimate', 'usual', 'duration'),
    )
  const name = rest.join(' ')
  return !name || wordingOf(name).only('crew', 'work', 'project') || /^(?:of|required|needed)$/i.test(name)
    ? undefined
    : name
}

/** One column for each role, but for hours, which may have one for each crew. */
export function listFields(
  table: Table,
  options: ReadOptions,
  isCrew: (name: string) => boolean,
): ListField[] {
  const given = givenRoles(table, options)
  const guesses = table.columns.map((column, at) => {
    const content = contentOf(table, column)
    const own = given[at] && given[at] in TENDER_ROLES ? (given[at] as TenderRole) : undefined
    const [role, rank = 0]: TenderRoleGuess = own
      ? [own, 100]
      : isCrew(column.heading) && content.kind === 'amount'
        ? ['hours']
        : guessRole(column.heading, content)
    const crew =
      role !== 'hours' ? undefined : isCrew(column.heading) ? column.heading : crewIn(column.heading)
    return { ...column, role, rank: rank - (content.kind === 'empty' ? 50 : 0), crew }
  })
  // Beside "Name", "Tender" holds the number.
  const [, second] = guesses
    .filter(({ role, rank }) => role === 'name' && rank > 0)
    .sort((a, b) => b.rank - a.rank)
  if (second?.rank === 1 && !guesses.some(({ role }) => role === 'id')) second.role = 'id'
  // Beside "Our estimate", a plain "Estimate" or a "Budget" is the owner's.
  const estimates = guesses.filter(({ role }, at) => role === 'estimate' && !given[at])
  if (
    estimates.some(({ heading }) => wordingOf(heading).has('our')) &&
    !guesses.some(({ role }) => role === 'owner-estimate')
  ) {
    for (const field of estimates) {
      const words = wordingOf(field.heading)
      if (words.has('estimate', 'budget') && !words.has('our')) field.role = 'owner-estimate'
    }
  }
  // An owner's own list has no other estimate, so its figure stands in for ours until the user has one.
  if (!guesses.some(({ role }) => role === 'estimate')) {
    for (const field of guesses.filter(({ role }, at) => role === 'owner-estimate' && !given[at]))
      Object.assign(field, { role: 'estimate', standsIn: true })
  }
  const byCrew = guesses.some(({ crew }) => crew)
  return guesses.map((field) => {
    const best = greatest(
      guesses.filter(({ role }) => role === field.role),
      ({ rank }) => rank,
    )
    const used = field.role === 'hours' && byCrew ? field.crew || field.rank > 0 : field === best
    return used ? field : { ...field, role: 'ignore' }
  })
}
