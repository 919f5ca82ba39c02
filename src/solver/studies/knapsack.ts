export interface KnapsackItem {
  hours: number
  value: number
}

const STEPS = 4000

/** One choice from each list, for the most value within the hours. Each list's first choice takes none. */
export function bestWithin(lists: KnapsackItem[][], budget: number): number[] {
  const step = budget / STEPS
  // Each cell keeps the true hours of its best selection, so rounding never breaks the budget or wastes it.
  let cells: (KnapsackItem | undefined)[] = [{ hours: 0, value: 0 }]
  const trail = lists.map((choices) => {
    const next: typeof cells = []
    const [picks, from] = [new Uint8Array(STEPS + 1), new Uint16Array(STEPS + 1)]
    cells.forEach((before, cell) =>
      choices.forEach((choice, pick) => {
        if (!before || before.hours + choice.hours > budget * (1 + 1e-12)) return
        const after = { hours: before.hours + choice.hours, value: before.value + choice.value }
        const to = step ? Math.round(after.hours / step) : 0
        if (after.value <= (next[to]?.value ?? -Infinity)) return
        ;[next[to], picks[to], from[to]] = [after, pick, cell]
      }),
    )
    cells = next
    return { picks, from }
  })

  let cell = cells.reduce(
    (best, own, at) => (own && own.value > (cells[best]?.value ?? -Infinity) ? at : best),
    0,
  )
  const picked = trail.toReversed().map(({ picks, from }) => {
    const pick = picks[cell]
    cell = from[cell]
    return pick
  })
  return picked.reverse()
}
