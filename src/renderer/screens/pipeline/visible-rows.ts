import { defaultRangeExtractor, useVirtualizer } from '@tanstack/vue-virtual'
import { computed, type Ref } from 'vue'

interface RowList {
  count: () => number
  rowHeight: number
  /** The row with the focus, which must stay in the page however far it is scrolled. */
  keep: () => number
}

/** The few rows of a long list that are worth drawing. */
export function useVisibleRows(
  scroller: Readonly<Ref<HTMLElement | null>>,
  { count, rowHeight, keep }: RowList,
) {
  const virtualizer = useVirtualizer(
    computed(() => {
      const kept = keep() < count() ? [keep()] : []
      return {
        count: count(),
        getScrollElement: () => scroller.value,
        estimateSize: () => rowHeight,
        overscan: 6,
        rangeExtractor: (range) =>
          [...new Set([...defaultRangeExtractor(range), ...kept])].sort((a, b) => a - b),
      }
    }),
  )
  return computed(() => virtualizer.value.getVirtualItems().map(({ index }) => index))
}

/** Scrolls just far enough to show a row, under a header that stays in place. */
export function revealRow(scroller: HTMLElement, row: number, rowHeight: number, headerHeight: number): void {
  const top = row * rowHeight
  scroller.scrollTop = Math.min(
    top,
    Math.max(scroller.scrollTop, top + rowHeight + headerHeight - scroller.clientHeight),
  )
}
