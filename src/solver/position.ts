import { linkCost } from './model/links'
import type { Arrival, Lot, Model } from './model/model'

/** What has been won so far along one run of results. */
export class Position {
  /** By lot. */
  readonly won: Uint8Array
  /** By link. */
  readonly loads: Float64Array
  private arrivalCharges = 0

  constructor(private readonly model: Model) {
    this.won = new Uint8Array(model.lots.length)
    this.loads = new Float64Array(model.links.length)
  }

  reset(): void {
    this.won.fill(0)
    this.loads.fill(0)
    this.arrivalCharges = 0
  }

  private load({ links, weights }: Lot): void {
    for (let k = 0; k < links.length; k++) this.loads[links[k]] += weights[k]
  }

  win(lot: number): void {
    this.won[lot] = 1
    this.load(this.model.lots[lot])
  }

  winArrival(arrival: Arrival): void {
    this.arrivalCharges += arrival.charge
    this.load(arrival)
  }

  /** Runs `explore` with the lot won, and then takes the win back. */
  supposing<Result>(lot: number, explore: () => Result): Result {
    const { links } = this.model.lots[lot]
    const before = links.map((link) => this.loads[link])
    this.win(lot)
    const result = explore()
    this.won[lot] = 0
    for (let k = 0; k < links.length; k++) this.loads[links[k]] = before[k]
    return result
  }

  /** What is left of a bonding link's limit. */
  roomOn(link: number): number {
    return this.model.links[link].limit - this.loads[link]
  }

  /** Whether the bid, taken alone, can be bonded. */
  fits({ bond }: Lot): boolean {
    return !bond || bond.need <= this.roomOn(bond.link)
  }

  /** Equation 11, as a cost: crews less synergies, if nothing more is won. */
  finalCost(): number {
    const { lots, links, constant } = this.model
    let cost = constant + this.arrivalCharges
    for (let lot = 0; lot < lots.length; lot++) if (this.won[lot]) cost += lots[lot].charge
    for (let link = 0; link < links.length; link++) cost += linkCost(links[link], this.loads[link])
    return cost
  }
}
