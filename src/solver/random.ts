// d3-random has the same draws, but a simulation with it takes twice as long, and its generator's 2^32
// numbers would run out in a million runs of a large portfolio.

const LAYERS = 128
const BASE_EDGE = 3.442619855899
const LAYER_AREA = 9.91256303526217e-3
/** exp(−mean) underflows not far above this. */
const LARGEST_POISSON_MEAN = 500

const bell = (z: number): number => Math.exp(-0.5 * z * z)

/** The widths of the ziggurat's layers of equal area, from the base up. */
const EDGES = new Float64Array(LAYERS + 1)
EDGES.set([LAYER_AREA / bell(BASE_EDGE), BASE_EDGE])
for (let k = 2; k < LAYERS; k++)
  EDGES[k] = Math.sqrt(-2 * Math.log(LAYER_AREA / EDGES[k - 1] + bell(EDGES[k - 1])))

/** Seeded draws. The bits come from Doty-Humphrey's sfc32. */
export class Random {
  private readonly state: Int32Array

  constructor(seed: number) {
    this.state = Int32Array.of(0x9e3779b9, seed % 2 ** 32, Math.floor(seed / 2 ** 32), 1)
    for (let round = 0; round < 15; round++) this.bits()
  }

  private bits(): number {
    const { state } = this
    const b = state[1]
    const c = state[2]
    const sum = (state[0] + b + state[3]++) | 0
    state[0] = b ^ (b >>> 9)
    state[1] = c + (c << 3)
    state[2] = ((c << 21) | (c >>> 11)) + sum
    return sum
  }

  /** Never 0 or 1. */
  uniform(): number {
    return ((this.bits() >>> 0) + 0.5) / 4294967296
  }

  /** By Marsaglia and Tsang's ziggurat. The low bits pick a layer, and the rest a point along it. */
  normal(): number {
    const bits = this.bits()
    const layer = bits & (LAYERS - 1)
    const z = (((bits >> 7) + 0.5) / 16777216) * EDGES[layer]
    return Math.abs(z) < EDGES[layer + 1] ? z : this.normalAtEdge(layer, z)
  }

  private normalAtEdge(layer: number, z: number): number {
    if (layer > 0) {
      const floor = bell(EDGES[layer])
      return floor + this.uniform() * (bell(EDGES[layer + 1]) - floor) < bell(z) ? z : this.normal()
    }
    for (;;) {
      const beyond = -Math.log(this.uniform()) / BASE_EDGE
      if (-2 * Math.log(this.uniform()) > beyond * beyond) return Math.sign(z) * (BASE_EDGE + beyond)
    }
  }

  /** The lowest of `count` gamma draws of scale 1, each by Marsaglia and Tsang's squeeze. Infinity of none. */
  lowestGamma(count: number, shape: number): number {
    const centre = (shape < 1 ? shape + 1 : shape) - 1 / 3
    const width = 1 / Math.sqrt(9 * centre)
    let lowest = Infinity
    while (count > 0) {
      const z = this.normal()
      const root = 1 + width * z
      const cube = root * root * root
      const test = this.uniform()
      const square = z * z
      const squeezed = test < 1 - 0.0331 * square * square
      if (root <= 0 || !(squeezed || Math.log(test) < square / 2 + centre * (1 - cube + Math.log(cube))))
        continue
      lowest = Math.min(lowest, shape < 1 ? centre * cube * this.uniform() ** (1 / shape) : centre * cube)
      count--
    }
    return lowest
  }

  poisson(mean: number): number {
    if (mean > LARGEST_POISSON_MEAN) return this.poisson(mean / 2) + this.poisson(mean / 2)
    let left = this.uniform()
    let count = 0
    for (let chance = Math.exp(-mean); left > chance && chance > 0; chance *= mean / ++count) left -= chance
    return count
  }
}
