import { median } from 'd3-array'
import { LIMITS } from '../../portfolio/limits'
import { placeOf, quoted } from '../report'
import { UNNAMED_RIVAL, type PastBid, type PastTender } from '../../history/past-tender'
import { isAbsurd } from '../../history/absurd-ratio'
import type { FileContext } from '../tables/reading'
import { isTelling } from '../tables/title'
import { toCents } from '../../notation/amounts'
import { findDate, likelyDates } from '../../notation/dates'
import type { Draft } from './draft'

/** Multiplying and adding can make more of a file's numbers than any sum of money. */
function withinReason(drafts: Draft[], { report }: FileContext): Draft[] {
  const isMoney = (amount = 0) => amount >= 0.005 && amount <= LIMITS.magnitude
  return drafts.filter((draft) => {
    for (const key of ['estimate', 'ourEstimate'] as const) if (!isMoney(draft[key])) draft[key] = undefined
    for (const { amount, bidder, row } of draft.bids) {
      if (!isMoney(amount))
        report.skip(draft.sheet, row, `The bid of ${quoted(bidder)} is too large to be money`)
    }
    draft.bids = draft.bids.filter(({ amount }) => isMoney(amount))
    return draft.bids.length
  })
}

function bidsOf({ bids, estimate, ourEstimate }: Draft): PastBid[] {
  const yardstick =
    estimate ?? ourEstimate ?? (bids.length >= 3 ? median(bids, ({ amount }) => amount) : undefined)
  return bids.map(({ bidder, amount, flag }) => {
    const absurd = isAbsurd(amount, yardstick)
    // The numbers kept unnamed bidders apart within the file. They stand for no one firm.
    const bid = { bidder: /^Unnamed \d+$/.test(bidder) ? UNNAMED_RIVAL : bidder, amount: toCents(amount) }
    return flag || absurd ? { ...bid, flag: flag ?? 'absurd-ratio' } : bid
  })
}

/** Says whether the bids take in their alternates. Bids that differ in this cannot be compared. */
function noteAlternates({ bids, sheet }: Draft, { options, report }: FileContext): void {
  const [included, excluded] = (['with', 'without'] as const).map((way) =>
    bids.find(({ amount, alternates }) => alternates && Math.abs(amount - alternates[way]) < 1),
  )
  if (options.alternates) return
  if (included && excluded) {
    const cause = `The total of ${quoted(included.bidder)} takes in its alternates, but that of ${quoted(excluded.bidder)} does not. Do they count?`
    report.doubt(placeOf(sheet, included.row), cause, [
      { label: 'Count the alternates', answer: { alternates: 'include' } },
      { label: 'Base bids only', answer: { alternates: 'exclude' } },
    ])
  } else if (included) report.note('The bids include their alternates.')
  else if (excluded) report.note('The bids are base bids, without their alternates.')
}

function dateInName(name: string, what: string, { options, report }: FileContext): string | undefined {
  const readings = findDate(name.replace(/\.\w+$/, ''))
  if (!readings) return undefined
  const likely = likelyDates(readings)
  const date = likely.length === 1 ? likely[0] : options.dateOrder && readings[options.dateOrder]
  report.note(
    date
      ? `The date ${date} is taken from ${what}.`
      : `The date in ${what} could be ${likely.join(' or ')}, so it is not used.`,
  )
  return date
}

/** Gives each tender a number and a date from the sheet's or the file's name where the tables had none. */
export function finishTenders(drafts: Draft[], file: FileContext, datesGiven: boolean): PastTender[] {
  const stem = file.fileName.replace(/\.\w{1,5}$/, '')
  const manySheets = drafts.some(({ sheet }) => sheet !== drafts[0].sheet)
  const uses = new Map<string, number>()
  const dates = new Map<string, string | undefined>()
  return withinReason(drafts, file).map((draft): PastTender => {
    const { name, client, workType, region, planHolders, fared, field } = draft
    const { estimate, ourEstimate, sheet, title } = draft
    if (!draft.date && !datesGiven && !dates.has(sheet)) {
      dates.set(
        sheet,
        dateInName(sheet, "the sheet's name", file) ?? dateInName(file.fileName, "the file's name", file),
      )
    }
    const own = draft.id ?? name
    let id = own ?? (manySheets && isTelling(sheet) ? sheet : (title ?? stem))
    if (draft.suffix) id += ` ${draft.suffix}`
    // A tender's own number or name may come again on another day.
    const key = own ? `${id} ${draft.date}` : id
    uses.set(key, (uses.get(key) ?? 0) + 1)
    if (uses.get(key) !== 1) id += ` (${uses.get(key)})`
    noteAlternates(draft, file)
    const called = name ?? title
    return {
      id,
      date: draft.date ?? dates.get(sheet) ?? null,
      estimate: estimate ? toCents(estimate) : null,
      bids: bidsOf(draft),
      ...(ourEstimate && { ourEstimate: toCents(ourEstimate) }),
      ...(called && called !== id && { name: called }),
      ...(client && { client }),
      ...(workType && { workType }),
      ...(region && { region }),
      ...(planHolders && { planHolders }),
      ...(fared && { fared }),
      ...(field && { field }),
    }
  })
}
