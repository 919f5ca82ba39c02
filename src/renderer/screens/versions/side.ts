import { median } from 'd3-array'
import { computed, reactive } from 'vue'
import { isStillToBid } from '../../../portfolio/list-end'
import { usePortfolioStore } from '../../stores/portfolio'
import { useQuery } from '../../stores/query'
import { raisedLimit, withBonding, withMoreHours, withTenderSkipped } from './what-if'

export type WhatIf = 'none' | 'more-hours' | 'skip' | 'bonding'

interface SideSettings {
  /** `null` is the portfolio as it is now. */
  version: number | null
  change: WhatIf
  crew?: string
  hours?: number
  tender?: string
  single?: number
  aggregate?: number
}

/** One side of a comparison: a version or the present, with or without a what-if, and its plan. */
export function useSide(change: WhatIf) {
  const store = usePortfolioStore()
  const choice = reactive<SideSettings>({ version: null, change })
  const version = useQuery('versions.open', () => (choice.version === null ? null : { id: choice.version }))
  const base = computed(() => (choice.version === null ? store.portfolio : version.result))

  const skippable = computed(() => base.value?.tenders.filter(isStillToBid) ?? [])
  const tender = computed(
    () => skippable.value.find(({ id }) => id === choice.tender) ?? skippable.value.at(0),
  )
  const crew = computed(() => base.value?.crews.find(({ id }) => id === choice.crew) ?? base.value?.crews[0])
  /** Unless the user says otherwise, one more crew is as large as the one that it joins. */
  const hours = computed(() => choice.hours ?? median([crew.value?.capacity ?? 0].flat()) ?? 0)

  /** Each limit that the portfolio has, as the user has set it or else raised. */
  const limits = computed(() => {
    const { single, aggregate } = base.value?.bonding ?? {}
    return {
      ...(single !== undefined && { single: choice.single ?? raisedLimit(single) }),
      ...(aggregate !== undefined && { aggregate: choice.aggregate ?? raisedLimit(aggregate) }),
    }
  })

  const portfolio = computed(() => {
    if (!base.value) return null
    if (choice.change === 'more-hours' && crew.value)
      return withMoreHours(base.value, crew.value.id, hours.value)
    if (choice.change === 'skip' && tender.value) return withTenderSkipped(base.value, tender.value.id)
    if (choice.change === 'bonding' && base.value.bonding) return withBonding(base.value, limits.value)
    return base.value
  })
  const study = useQuery('study.whatIf', () => portfolio.value && { portfolio: portfolio.value })
  const work = computed(() => (base.value ? study : version))

  return { choice, base, skippable, tender, crew, hours, limits, portfolio, study, work }
}

export type ComparisonSide = ReturnType<typeof useSide>
