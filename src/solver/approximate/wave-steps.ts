import type { RiskMeasure } from '../risk-measure'
import type { Seat } from './seat'

/**
 * Takes a link's value back through a wave, in place, by Euler's method on
 * dv/dt = F(v) = Σ rate · s · g((v(x + load) − v(x) + c) ÷ s), where t is the share of the period that is left.
 */
export class WaveSteps {
  /** The most by which the equation's own solution can lie above the steps so far, without risk aversion. */
  shortfall = 0
  private slopes: Float64Array
  private previous: Float64Array
  /** The most wins in a period that move the load by a step of the grid, at the present values. */
  private pace = 0

  /** A step is short enough for `winsPerStep` wins on average. Above 1 (the Courant limit), the method is unstable. */
  constructor(
    private readonly seats: Seat[],
    private readonly values: Float64Array,
    private readonly risk: RiskMeasure,
    private readonly winsPerStep: number,
  ) {
    this.slopes = new Float64Array(values.length)
    this.previous = new Float64Array(values.length)
    this.measure()
  }

  private measure(): void {
    this.slopes.fill(0)
    this.pace = 0
    for (const seat of this.seats) {
      const highest = seat.addGains(this.values, 0, this.slopes, 0, this.risk)
      const { offer, cost } = seat.lot
      this.pace += seat.rate * offer.chanceAt(highest / cost) * Math.min(1, seat.shift)
    }
  }

  /** Goes back by this share of the period, and returns how many steps that took. */
  goBack(span: number): number {
    const { values } = this
    let steps = 0
    for (let left = span; left > 0; steps++) {
      const step = left / Math.max(1, Math.ceil((left * this.pace) / this.winsPerStep))
      left -= step
      for (let x = 0; x < values.length; x++) values[x] += step * this.slopes[x]
      ;[this.previous, this.slopes] = [this.slopes, this.previous]
      this.measure()
      // F is convex, so along a step it lies under the line between its ends. By the comparison principle, the
      // true solution gains no more on the steps than the most that this line rises above the slope that was used.
      let rise = 0
      for (let x = 0; x < values.length; x++) rise = Math.max(rise, this.slopes[x] - this.previous[x])
      this.shortfall += (step * rise) / 2
    }
    return steps
  }
}
