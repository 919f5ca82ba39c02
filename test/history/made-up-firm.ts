import { mean, range } from 'd3-array'
import { randomLcg, randomNormal } from 'd3-random'

export const OUR_ERROR = 0.05
export const dayNumber = (days) => new Date(Date.UTC(2020, 0, 1 + days)).toISOString().slice(0, 10)

/**
 * Seeded tenders of one firm whose true costs are known. Our estimate and the owner's each miss the cost by a
 * lognormal error, and four rivals of twelve bid about 20% over it. `shift` moves a rival's price, in logs.
 */
export function madeUpFirm(tenders, { seed = 0.3, shift = () => 0, markup = () => 0.1, rivals = 4 } = {}) {
  const random = randomLcg(seed)
  const normal = randomNormal.source(random)()
  const pick = (count) => Math.floor(random() * count)
  return range(tenders).map((at) => {
    const cost = 1e6 * Math.exp(0.7 * normal())
    const ourEstimate = cost * Math.exp(OUR_ERROR * normal() - OUR_ERROR ** 2 / 2)
    const facts = { client: `Client ${pick(3)}`, workType: `Type ${pick(4)}`, region: `Region ${pick(25)}` }
    const [shared, first] = [0.05 * normal(), pick(12)]
    const bids = range(rivals).map((k) => {
      const bidder = `Rival ${(first + 5 * k) % 12}`
      const level = 0.2 + shared + 0.08 * normal() + shift({ ...facts, bidder, time: at / tenders })
      return { bidder, amount: cost * Math.exp(level) }
    })
    return {
      id: `T${at}`,
      date: dayNumber(7 * Math.floor(at / 3)),
      cost,
      estimate: 1.15 * cost * Math.exp(0.07 * normal()),
      ourEstimate,
      ...facts,
      bids: [{ bidder: 'Us', amount: ourEstimate * (1 + markup(random)), ours: true }, ...bids],
    }
  })
}

export const lowestRival = ({ bids }) =>
  Math.min(...bids.filter(({ ours }) => !ours).map(({ amount }) => amount))

/** The independent answer: how often each price ÷ our estimate would have won. */
export const shareWon = (tenders, ratios) =>
  ratios.map((ratio) => mean(tenders, (tender) => Number(lowestRival(tender) > ratio * tender.ourEstimate)))

/** As a firm's own log has it: won or lost, and perhaps the price that beat us. */
export function asLogged(tender, withWinningPrice) {
  const { id, date, ourEstimate, bids } = tender
  const lowest = lowestRival(tender)
  const won = bids[0].amount < lowest
  const winner = withWinningPrice && !won ? [{ bidder: 'Unnamed', amount: lowest }] : []
  return {
    id,
    date,
    estimate: null,
    ourEstimate,
    fared: won ? 'won' : 'lost',
    field: 'partial',
    bids: [bids[0], ...winner],
  }
}
