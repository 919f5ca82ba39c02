/** Bisections within one step of the grid, when the curve is inverted. */
const BISECTIONS = 10

/** A chance that falls with x, as cubic Hermite pieces on an even grid, and level beyond both ends. */
export class FallingCurve {
  private readonly last: number
  private readonly perStep: number

  /** `slopes` are per step of the grid. */
  constructor(
    readonly start: number,
    private readonly step: number,
    private readonly values: Float64Array,
    private readonly slopes: Float64Array,
  ) {
    this.last = values.length - 1
    this.perStep = 1 / step
  }

  /** Monotone interpolation: each slope is the harmonic mean of the two secants beside it, so no piece rises. */
  static through(start: number, step: number, values: Float64Array): FallingCurve {
    const slopes = values.map((value, k) => {
      const [before, after] = [value - values[k - 1], values[k + 1] - value]
      return before < 0 && after < 0 ? (2 * before * after) / (before + after) : 0
    })
    return new FallingCurve(start, step, values, slopes)
  }

  /** Follows a smooth function. The slopes are its five-point central differences. */
  static sampling(chanceAt: (x: number) => number, from: number, to: number, steps: number): FallingCurve {
    const step = (to - from) / steps
    const values = Float64Array.from({ length: steps + 1 }, (_, k) => chanceAt(from + k * step))
    const at = (k: number) => values[Math.max(0, Math.min(steps, k))]
    const slopes = values.map((_, k) =>
      Math.min(0, (8 * (at(k + 1) - at(k - 1)) - at(k + 2) + at(k - 2)) / 12),
    )
    return new FallingCurve(from, step, values, slopes)
  }

  get end(): number {
    return this.start + this.last * this.step
  }

  shifted(distance: number): FallingCurve {
    return new FallingCurve(this.start + distance, this.step, this.values, this.slopes)
  }

  at(x: number): number {
    const { values, slopes } = this
    const position = (x - this.start) * this.perStep
    if (!(position > 0)) return values[0]
    if (position >= this.last) return values[this.last]
    const k = position | 0
    const t = position - k
    const drop = values[k + 1] - values[k]
    const bend = (1 - t) * (slopes[k] - drop) - t * (slopes[k + 1] - drop)
    const value = values[k] + t * (drop + (1 - t) * bend)
    return value > 0 ? value : 0
  }

  /** The x at which the curve falls to `chance`; Infinity if it never does. */
  inverse(chance: number): number {
    const { values } = this
    if (chance <= values[this.last]) return Infinity
    if (chance >= values[0]) return -Infinity
    let low = 0
    for (let high = this.last; high - low > 1;) {
      const middle = (low + high) >> 1
      if (values[middle] > chance) low = middle
      else high = middle
    }
    let x = this.start + low * this.step
    for (let stride = this.step / 2, round = 0; round < BISECTIONS; round++, stride /= 2) {
      if (this.at(x + stride) > chance) x += stride
    }
    return x + this.step / 2 ** (BISECTIONS + 1)
  }
}
