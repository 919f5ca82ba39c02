// The firm's last twelve months of bids, as outlines of the streams that forecast its next twelve.
import { groups, max, mean, median, min, range, sort, sum } from 'd3-array'
import { addMonths } from 'date-fns/addMonths'
import { differenceInCalendarMonths } from 'date-fns/differenceInCalendarMonths'
import { parseISO } from 'date-fns/parseISO'
import { isoDate } from '../portfolio/edits/periods'
import type { StreamOutline } from '../portfolio/edits/streams'
import { ourBid, plainKey, type Result } from './result'

/** Fewer bids than this say too little of a year, or of one type of work in it. */
const LEAST_BIDS = 5
/** Types of work that get a stream of their own. The rest share one. */
const MOST_TYPES = 3
const MOST_SIZES = 5
/** Turns a price of ours into a cost, where no tender of the history has both. */
const ASSUMED_MARKUP = 0.1

export interface YearOfBids {
  bids: number
  /** The days of the first and the last of them. */
  from: string
  to: string
  /** Twelve, unless the history is younger. The other months then take the average of these. */
  monthsKnown: number
  streams: StreamOutline[]
}

interface OwnBid {
  date: string
  workType?: string
  /** Our estimate, or what it would have been. */
  cost?: number
}

function ownBids(results: Result[], ownerRatio: number): OwnBid[] {
  const priceOf = (result: Result) => ourBid(result)?.amount ?? NaN
  const priceToCost =
    median(results, (result) => priceOf(result) / (result.ourEstimate ?? NaN)) ?? 1 + ASSUMED_MARKUP
  return results.flatMap((result) => {
    const { date, workType, ourEstimate, estimate, fared, bids } = result
    if (!date || !(ourEstimate || fared || bids.some(({ ours }) => ours))) return []
    const cost = ourEstimate ?? (priceOf(result) / priceToCost || (estimate ?? NaN) / ownerRatio || undefined)
    return { date, workType, cost }
  })
}

const sizedCount = (bids: OwnBid[]): number => bids.filter(({ cost }) => cost).length

/** The commonest types of work, each by itself, and then all the rest. */
function byType(bids: OwnBid[]): { name: string; workType?: string; bids: OwnBid[] }[] {
  const types = groups(bids, ({ workType = '' }) => plainKey(workType))
    .filter(([type, own]) => type && sizedCount(own) >= LEAST_BIDS)
    .map(([, own]) => ({ name: own[0].workType!.trim().slice(0, 100), workType: own[0].workType, bids: own }))
  const main = sort(types, (type) => -type.bids.length).slice(0, MOST_TYPES)
  const placed = new Set(main.flatMap((type) => type.bids))
  const rest = bids.filter((bid) => !placed.has(bid))
  return rest.length ? [...main, { name: main.length ? 'Other work' : 'Typical tenders', bids: rest }] : main
}

/** The mean of each of a few equally likely bands of size, so that the year's total cost is kept. */
function sizeBands(costs: number[]): number[] {
  const ordered = sort(costs)
  const bands = Math.min(MOST_SIZES, ordered.length)
  const width = ordered.length / bands
  const shareIn = (band: number, at: number) =>
    Math.max(0, Math.min(at + 1, (band + 1) * width) - Math.max(at, band * width))
  return range(bands).map((band) => sum(ordered, (cost, at) => cost * shareIn(band, at)) / width)
}

const monthOf = (date: string): number => Number(date.slice(5, 7)) - 1

/** `null` if the history has too few dated bids of ours. `ownerRatio` is the owners' estimates ÷ ours. */
export function yearOfBids(results: Result[], ownerRatio: number): YearOfBids | null {
  const everyBid = ownBids(results, ownerRatio)
  const to = max(everyBid, ({ date }) => date)
  if (!to) return null
  const yearBefore = isoDate(addMonths(parseISO(to), -12))
  const bids = everyBid.filter(({ date }) => date > yearBefore)
  if (sizedCount(bids) < LEAST_BIDS) return null

  // A month without a bid of ours is a quiet one only if the history reaches back to it.
  const knownFrom =
    bids.length < everyBid.length
      ? yearBefore
      : min(results, ({ date }) => (date && date > yearBefore ? date : undefined))!
  const monthsKnown = Math.min(12, differenceInCalendarMonths(parseISO(to), parseISO(knownFrom)) + 1)
  const isKnown = (month: number) => (monthOf(to) - month + 12) % 12 < monthsKnown

  const streams = byType(bids).map(({ name, workType, bids: own }): StreamOutline => {
    const costs = (sizedCount(own) ? own : bids).flatMap(({ cost }) => cost ?? [])
    const estimate = Number(mean(costs)!.toPrecision(3))
    return {
      name,
      workType,
      perMonth: range(12).map((month) =>
        isKnown(month) ? own.filter(({ date }) => monthOf(date) === month).length : own.length / monthsKnown,
      ),
      estimate,
      sizes: sizeBands(costs).map((cost) => Number((cost / estimate).toPrecision(3))),
    }
  })
  return { bids: bids.length, from: min(bids, ({ date }) => date)!, to, monthsKnown, streams }
}
