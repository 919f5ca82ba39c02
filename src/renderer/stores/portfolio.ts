import { freeze, produce } from 'immer'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { StoredPortfolio } from '../../ipc/commands/portfolios'
import { portfolioProblems } from '../../portfolio/check'
import { newPortfolio } from '../../portfolio/edits/new-portfolio'
import { valueAt } from '../../portfolio/place'
import { InputError, type Problem } from '../../feedback/problem'
import type { Portfolio } from '../../portfolio/schema'
import { showMoneyAsIn } from '../format/money'
import { useSavingStore } from './saving'
import { NOTHING_UNREAD, type GridContents, type Unread } from './unread'

/** Changes the draft, or returns a whole portfolio to take its place. It may throw an InputError. */
export type Recipe = (draft: Portfolio) => unknown

interface Step extends GridContents {
  label: string
}

interface EditOptions {
  /** What was stored until now becomes a version of this name. */
  keepAs?: string
  unread?: Unread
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
  const unread = shallowRef(NOTHING_UNREAD)
  /** Those left with unread text, which is there again on return. */
  const left = new Map<number | null, GridContents>()
  const past = shallowRef<Step[]>([])
  const future = shallowRef<Step[]>([])

  function show(next: Portfolio): void {
    showMoneyAsIn(next)
    portfolio.value = next
  }

  function load(stored: StoredPortfolio | null): void {
    if (unread.value !== NOTHING_UNREAD)
      left.set(id.value, { portfolio: portfolio.value, unread: unread.value })
    id.value = stored?.id ?? null
    unread.value = left.get(id.value)?.unread ?? NOTHING_UNREAD
    left.delete(id.value)
    past.value = []
    future.value = []
    show(stored ? freeze(saving.unsaved(stored.id) ?? stored.portfolio, true) : BLANK)
  }

  const stepBack = (label: string): Step => ({ label, portfolio: portfolio.value, unread: unread.value })

  function store(next: Portfolio, options: EditOptions): void {
    unread.value = options.unread ?? unread.value
    if (next === portfolio.value) return
    show(next)
    if (id.value !== null) saving.save({ id: id.value, portfolio: next, keepAs: options.keepAs })
  }

  /** One undoable step, checked and saved. If there are problems, nothing changes. */
  function edit(label: string, recipe: Recipe, options: EditOptions = {}): Problem[] {
    try {
      if (id.value === null) throw new InputError('Open a portfolio first.')
      const next = produce(portfolio.value, (draft) => {
        const result = recipe(draft)
        return isPortfolio(result) ? result : undefined
      })
      if (next === portfolio.value && (options.unread ?? unread.value) === unread.value) return []
      const problems = portfolioProblems(next)
      if (problems.length) return problems
      past.value = [...past.value.slice(1 - MOST_UNDO_STEPS), stepBack(label)]
      future.value = []
      store(next, options)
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
    to.value = [...to.value, stepBack(step.label)]
    store(step.portfolio, { unread: step.unread })
  }

  return {
    id,
    portfolio,
    unread,
    /** By portfolio: the open one, and the others that may hold unread text. */
    sheets: () => new Map(left).set(id.value, { portfolio: portfolio.value, unread: unread.value }),
    load,
    edit,
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    undoLabel: computed(() => past.value.at(-1)?.label),
    redoLabel: computed(() => future.value.at(-1)?.label),
  }
})
