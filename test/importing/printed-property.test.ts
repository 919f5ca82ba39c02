import { range } from 'd3-array'
import { expect, test } from 'vitest'
import { Question } from '../../src/importing/question'
import { cardReport, madeUpReport, rankingReport, totalOf } from './owner-reports'
import { writePdf } from './pdf-writer'
import { asListing, madeUpPrint } from './printed-layouts'
import { tryReadAny } from './read'

/** For a longer run: BIDPATH_SEEDS=1000-3000. */
const seeds = (count) => {
  const [first, end] = process.env.BIDPATH_SEEDS?.split('-').map(Number) ?? [0, count]
  return range(first, end)
}

const essentials = (tenders) =>
  tenders.map(({ id, date, estimate, bids }) => ({
    ...{ id, date, estimate },
    bids: bids.map(({ bidder, amount, flag }) => `${amount} ${bidder} ${flag ?? ''}`).sort(),
  }))

test.each([
  ['PDFs', false],
  ['fixed-width listings', true],
])(
  '%s in random layouts are read right or ask, and most are read',
  async (kind, typed) => {
    const asked: string[] = []
    for (const seed of seeds(150)) {
      const { tenders, pages, paper } = madeUpPrint(seed, typed)
      const reading = await tryReadAny(typed ? asListing(pages) : await writePdf(pages, paper))
      if (reading.stop instanceof Question) asked.push(`seed ${seed}: ${reading.stop.message}`)
      else expect.soft(essentials(reading.tenders), `seed ${seed}`).toEqual(essentials(tenders))
    }
    if (process.env.BIDPATH_SEEDS) console.log(`${asked.length} ${kind} asked\n${asked.join('\n')}`)
    expect(asked.length).toBeLessThan(0.1 * seeds(150).length)
  },
  600_000,
)

test.each([
  ['a ranking before the items', rankingReport],
  ['address cards before the items', cardReport],
])(
  '%s is read right with no question',
  async (_, print) => {
    for (const seed of seeds(40)) {
      const report = madeUpReport(seed)
      const { tenders, stop } = await tryReadAny(await writePdf(print(report)))
      const bids = report.bids
        .filter(({ irregular }) => irregular !== 'for-amount')
        .map(({ bidder, prices, irregular }) => ({
          bidder,
          amount: totalOf(prices),
          flag: irregular && 'non-responsive',
        }))
      expect
        .soft(stop?.message ?? essentials(tenders), `seed ${seed}`)
        .toEqual(essentials([{ ...report, estimate: totalOf(report.estimate), bids }]))
    }
  },
  600_000,
)
