export type Random = () => number

/**
 * Uniform numbers in (0, 1) by Doty-Humphrey's sfc32. A million runs of a large portfolio would
 * exhaust the 2^32 numbers of d3-random's own generator.
 */
export function seededRandom(seed: number): Random {
  const state = Int32Array.of(0x9e3779b9, seed % 2 ** 32, Math.floor(seed / 2 ** 32), 1)
  const next = (): number => {
    const b = state[1]
    const c = state[2]
    const sum = (state[0] + b + state[3]++) | 0
    state[0] = b ^ (b >>> 9)
    state[1] = c + (c << 3)
    state[2] = ((c << 21) | (c >>> 11)) + sum
    return ((sum >>> 0) + 0.5) * 2 ** -32
  }
  for (let round = 0; round < 15; round++) next()
  return next
}
