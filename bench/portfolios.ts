import { readFileSync } from 'node:fs'
import { addDays, formatISO } from 'date-fns'
import { readPortfolioFile } from '../src/portfolio/file'
import type { Portfolio, Tender, Work } from '../src/portfolio/schema'

export const casePath = (name: string): string => `test/fixtures/cases/${name}.json`

export const loadCase = (name: string): Portfolio => readPortfolioFile(readFileSync(casePath(name)))

/** A copy whose curves differ, so that none can be shared with the original. */
function variantOf(tender: Tender, copy: number, work: Work[]): Tender {
  const { rivals } = tender
  const own =
    rivals.kind === 'poisson-gamma' ? { ...rivals, meanCount: rivals.meanCount + copy / 1000 } : rivals
  return { ...tender, id: `${tender.id}-${copy}`, rivals: own, work }
}

/** The same tenders again and again, each round `shift` periods after the last. */
export function repeated(portfolio: Portfolio, times: number, shift: number): Portfolio {
  const tenders = Array.from({ length: times }, (_, copy) =>
    portfolio.tenders.map((tender) =>
      variantOf(
        tender,
        copy,
        tender.work.map((work) => ({ ...work, from: work.from + copy * shift })),
      ),
    ),
  ).flat()
  const periods = portfolio.calendar.periods + (times - 1) * shift
  return { ...portfolio, calendar: { ...portfolio.calendar, periods }, tenders }
}

/** Each tender runs over `width` + 1 periods and starts one after the last, so every step has that width. */
export function sliding(portfolio: Portfolio, count: number, width: number): Portfolio {
  const [crew] = portfolio.crews
  const tenders = Array.from({ length: count }, (_, at) => {
    const tender = portfolio.tenders[at % portfolio.tenders.length]
    const hours = Array.from({ length: width + 1 }, () => tender.estimate / 300 / (width + 1))
    return variantOf(tender, at, [{ crew: crew.id, from: at + 1, hours }])
  })
  const calendar = { ...portfolio.calendar, periods: count + width }
  return { ...portfolio, calendar, crews: [{ ...crew, capacity: 900 }], committed: [], tenders }
}

/** Every tender's hours shared unevenly among three crews with overtime and idle cost, and ten tenders bid a day. */
export function withCrewsAndDays(portfolio: Portfolio): Portfolio {
  const [crew] = portfolio.crews
  const shares = [0.45, 0.33, 0.22]
  const split = (work: Work[], turn: number): Work[] =>
    work.flatMap((own) =>
      shares.map((_, k) => ({
        ...own,
        crew: `C${k}`,
        hours: own.hours.map((hours) => hours * shares[(k + turn) % 3]),
      })),
    )
  return {
    ...portfolio,
    crews: shares.map((_, k) => ({
      ...crew,
      id: `C${k}`,
      capacity: Number(crew.capacity) / 3,
      overtime: { share: 0.15, rate: 16 },
      idleRate: 9,
    })),
    committed: portfolio.committed?.map((job) => ({ ...job, work: split(job.work, 0) })),
    tenders: portfolio.tenders.map((tender, at) => ({
      ...tender,
      bidDate: formatISO(addDays(new Date(2027, 0, 4), Math.floor(at / 10)), { representation: 'date' }),
      work: split(tender.work, at),
    })),
  }
}
