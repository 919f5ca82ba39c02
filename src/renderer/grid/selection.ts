import { clamp } from '@vueuse/core'
import { range } from 'd3-array'
import { computed, shallowRef } from 'vue'

export interface Place {
  row: number
  col: number
}

export type GridSelection = ReturnType<typeof useSelection>

/** As in a spreadsheet: the active cell, and a range from it to a far corner. `last` is the grid's last cell. */
export function useSelection(last: () => Place) {
  const inside = ({ row, col }: Place): Place => ({
    row: clamp(row, 0, last().row),
    col: clamp(col, 0, last().col),
  })
  const ends = shallowRef([
    { row: 0, col: 0 },
    { row: 0, col: 0 },
  ])
  const active = computed(() => inside(ends.value[0]))
  const corner = computed(() => inside(ends.value[1]))
  const between = (axis: keyof Place) =>
    computed(() =>
      range(
        Math.min(active.value[axis], corner.value[axis]),
        Math.max(active.value[axis], corner.value[axis]) + 1,
      ),
    )
  const rows = between('row')
  const cols = between('col')

  function select(from: Place, to = from): void {
    ends.value = [inside(from), inside(to)]
  }

  return {
    ends,
    active,
    corner,
    rows,
    cols,
    last,
    select,
    /** With `extend`, only the far corner goes there. */
    goTo: (place: Place, extend = false) => select(extend ? active.value : place, place),
    selectRows: (from: number, to = from) => select({ row: from, col: 0 }, { row: to, col: last().col }),
    wholeRows: computed(() => cols.value.length > last().col),
  }
}
