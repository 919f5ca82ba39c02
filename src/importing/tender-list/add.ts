import { lengthenCalendar } from '../../portfolio/edits/calendar-length'
import { addCrew } from '../../portfolio/edits/crews'
import { freshId, newTender } from '../../portfolio/edits/new-tender'
import { orderByDate } from '../../portfolio/edits/order'
import { periodStart } from '../../portfolio/edits/periods'
import { spreadHours } from '../../portfolio/edits/spread'
import type { PeriodSpan } from '../../portfolio/edits/work'
import type { Crew, Portfolio, Tender } from '../../portfolio/schema'

/** One tender of a list. What it leaves out comes from the portfolio's defaults. */
export interface ListedTender {
  given: Partial<Omit<Tender, 'work'>> & { estimate: number }
  /** Periods of the calendar as it stands, so those before its start are below 1. No crew means the first. */
  work: (PeriodSpan & { crew?: string; hours: number })[]
}

const plain = (name = ''): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\b(?:crews?|team|gang)\b|[^\p{L}\d]/gu, '') || name

export const crewNamed = (crews: Crew[], name: string): Crew | undefined =>
  crews.find((crew) => plain(crew.name) === plain(name)) ?? crews.find(({ id }) => plain(id) === plain(name))

/** A calendar that nothing depends on yet can start earlier to hold a list. */
export const canStartEarlier = ({ tenders, committed = [], crews, calendar }: Portfolio): boolean =>
  !tenders.length &&
  !committed.length &&
  !calendar.closed &&
  crews.every(({ capacity, outsourcingRate }) => !Array.isArray(capacity) && !Array.isArray(outsourcingRate))

function crewIdOf(draft: Portfolio, name: string | undefined): string {
  if (!name) return draft.crews[0].id
  if (!crewNamed(draft.crews, name)) addCrew(draft, name, 0, 0)
  return (crewNamed(draft.crews, name) ?? draft.crews[0]).id
}

/** Adds the tenders, with the crews and the periods that they need. */
export function addListedTenders(draft: Portfolio, listed: ListedTender[]): void {
  const shift = 1 - Math.min(1, ...listed.flatMap(({ work }) => work.map(({ from }) => from)))
  if (shift) draft.calendar.start = periodStart(draft.calendar, 1 - shift)
  const taken = new Set(draft.tenders.map(({ id }) => id))
  const used = [...taken, ...listed.flatMap(({ given }) => given.id ?? [])].map((id) => ({ id }))
  for (const { given, work } of listed) {
    const id = given.id && !taken.has(given.id) ? given.id : freshId('T', used)
    taken.add(id)
    used.push({ id })
    const parts = work.map(({ crew, from, to, hours }) => ({
      crew: crewIdOf(draft, crew),
      from: from + shift,
      hours: spreadHours(hours, to - from + 1),
    }))
    draft.tenders.push(newTender(draft, { ...given, id, work: parts }))
  }
  lengthenCalendar(draft)
  orderByDate(draft)
}
