import { randomLcg, randomNormal, randomPoisson } from 'd3-random'

export const past = (id, date, estimate, bids) => ({
  id,
  date,
  estimate,
  bids: Object.entries(bids).map(([bidder, amount]) => ({ bidder, amount })),
})

/**
 * Seeded results from a known market. `level` gives the log of a bid ÷ its estimate, from the tender's `size`
 * (a log, around 0), its `time` (0 to 1), a `shared` normal draw, the `rival`'s number, and `normal()`.
 */
export function madeUpMarket(tenders, level, { seed = 0.3, meanCount = 4 } = {}) {
  const source = randomLcg(seed)
  const normal = randomNormal.source(source)()
  const poisson = randomPoisson.source(source)(meanCount)
  return Array.from({ length: tenders }, (_, at) => {
    const [size, shared, time] = [normal(), normal(), at / tenders]
    const estimate = 1e6 * Math.exp(size)
    const first = Math.floor(source() * 20)
    const bids = Array.from({ length: Math.max(poisson(), 1) }, (_, k) => {
      const rival = (first + 7 * k) % 20
      return {
        bidder: `Rival ${rival}`,
        amount: estimate * Math.exp(level({ size, time, shared, rival, normal })),
      }
    })
    return { id: `M${at}`, date: new Date(1.5e12 + time * 2e11).toISOString().slice(0, 10), estimate, bids }
  })
}
