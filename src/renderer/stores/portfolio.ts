import { freeze, produce } from 'immer'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { StoredPortfolio } from '../../ipc/commands/portfolios'
import { portfolioProblems } from '../../portfolio/check'
import { newPortfolio } from '../../portfolio/edits/new-portfolio'
import { valueAt } from '../../portfolio/place'
import { InputError, type Problem } from '../../portfolio/problem'
import type { Portfolio } from '../../portfolio/schema'
import { showMoneyAsIn } from '../format/money'
import { useSavingStore } from './saving'

/** Changes the draft, or returns a whole portfolio to take its place. It may throw an InputError. */
export type Recipe = (draft: Portfolio) => unknown

interface Step {
  label: string
  portfolio: Portfolio
}

const MOST_UNDO_STEPS = 500
const BLANK = freeze(newPortfolio('', new Date()), true)

const isPortfolio = (value: unknown): value is Portfolio => valueAt(value, ['format']) === BLANK.format

export const usePortfolioStore = defineStore('portfolio', () => {
  const saving = useSavingStore()
  /** `null` while no portfolio is open; `portfolio` is then an empty one. */
  const id = ref<number | null>(null)
  /** Frozen plain data, replaced on each edit. */
  const portfolio = shallowRef(BLANK)
  const past = shallowRef<Step[]>([])
  const future = shallowRef<Step[]>([])

  function show(next: Portfolio): void {
    showMoneyAsIn(next)
    portfolio.value = next
  }

  function load(stored: StoredPortfolio | null): void {
    id.value = stored?.id ?? null
    past.value = []
    future.value = []
    show(stored ? freeze(saving.unsaved(stored.id) ?? stored.portfolio, true) : BLANK)
  }

  function store(next: Portfolio, keepAs?: string): void {
    show(next)
    if (id.value !== null) saving.save({ id: id.value, portfolio: next, keepAs })
  }

  /** One undoable step, checked and saved. If there are problems, nothing changes. */
  function edit(label: string, recipe: Recipe, { keepAs }: { keepAs?: string } = {}): Problem[] {
    try {
      if (id.value === null) throw new InputError('Open a portfolio first.')
      const next = produce(portfolio.value, (draft) => {
        const result = recipe(draft)
        return isPortfolio(result) ? result : undefined
      })
      if (next === portfolio.value) return []
      const problems = portfolioProblems(next)
      if (problems.length) return problems
      past.value = [...past.value.slice(1 - MOST_UNDO_STEPS), { label, portfolio: portfolio.value }]
      future.value = []
      store(next, keepAs)
      return []
    } catch (error) {
      if (error instanceof InputError) return error.problems
      throw error
    }
  }

  function travel(from: typeof past, to: typeof past): void {
    const step = from.value.at(-1)
    if (!step) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, { label: step.label, portfolio: portfolio.value }]
    store(step.portfolio)
  }

  return {
    id,
    portfolio,
    load,
    edit,
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    undoLabel: computed(() => past.value.at(-1)?.label),
    redoLabel: computed(() => future.value.at(-1)?.label),
  }
})
