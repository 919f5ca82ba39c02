<script setup lang="ts">
import { max } from 'd3-array'
import { computed, shallowRef } from 'vue'
import { hoursByPeriod, respan, totalHours, type PeriodSpan } from '../../../../portfolio/edits/work'
import { LIMITS } from '../../../../portfolio/limits'
import { spanLabel } from '../../../format/dates'
import { formatHours } from '../../../format/numbers'
import { usePortfolioStore } from '../../../stores/portfolio'
import { dragged, type GanttRow, type Grip } from './gantt-rows'

/** Narrower periods have no room for their figure, and then none for their shade. */
const FIGURE_WIDTH = 38
const SHADE_WIDTH = 6

const { row, span, periodWidth } = defineProps<{ row: GanttRow; span: PeriodSpan; periodWidth: number }>()
const emit = defineEmits<{ move: [span: PeriodSpan] }>()
const store = usePortfolioStore()
const drag = shallowRef<{ grip: Grip; fromX: number; span: PeriodSpan }>()

const shown = computed(() => drag.value?.span ?? span)
const hours = computed(() =>
  hoursByPeriod(drag.value ? respan(row.work, shown.value) : row.work, shown.value),
)
const peak = computed(() => max(hours.value) || 1)
/** A stream's hours are the plan's forecast, so its bar opens the stream and cannot be moved. */
const isStream = computed(() => row.list === 'unadvertised')
const summary = computed(
  () =>
    `${spanLabel(store.portfolio.calendar, shown.value)}, ${formatHours(totalHours(row.work))} hours` +
    (isStream.value ? ' expected, not yet advertised' : row.coming ? `, ${row.coming} to come` : ''),
)
const description = computed(() =>
  isStream.value
    ? { role: 'button', 'aria-label': `${row.name}: ${summary.value}` }
    : {
        role: 'slider',
        'aria-label': row.name,
        'aria-valuemin': 1,
        'aria-valuemax': store.portfolio.calendar.periods,
        'aria-valuenow': shown.value.from,
        'aria-valuetext': summary.value,
      },
)

function grab(event: PointerEvent): void {
  if (event.button || isStream.value) return
  const bar = event.currentTarget as HTMLElement
  bar.setPointerCapture(event.pointerId)
  drag.value = {
    grip: ((event.target as HTMLElement).dataset.grip ?? 'whole') as Grip,
    fromX: event.clientX,
    span,
  }
}

function pull({ clientX }: PointerEvent): void {
  if (!drag.value) return
  const next = dragged(span, drag.value.grip, Math.round((clientX - drag.value.fromX) / periodWidth))
  if (next.to <= LIMITS.periods) drag.value = { ...drag.value, span: next }
}

function moveTo(next: PeriodSpan): void {
  drag.value = undefined
  if (!isStream.value && (next.from !== span.from || next.to !== span.to)) emit('move', next)
}

function nudge({ shiftKey, altKey }: KeyboardEvent, periods: number): void {
  moveTo(dragged(span, shiftKey ? 'end' : altKey ? 'start' : 'whole', periods))
}
</script>

<template>
  <div
    class="bar"
    :class="{ 'in-hand': row.inHand, stream: isStream, unsure: isStream || row.coming }"
    v-bind="description"
    :title="summary"
    :style="{ left: `${(shown.from - 1) * periodWidth}px`, width: `${hours.length * periodWidth}px` }"
    @pointerdown="grab"
    @pointermove="pull"
    @pointerup="moveTo(shown)"
    @pointercancel="drag = undefined"
    @keydown.esc="drag = undefined"
    @keydown.left.prevent="nudge($event, -1)"
    @keydown.right.prevent="nudge($event, 1)"
  >
    <template v-if="periodWidth >= SHADE_WIDTH">
      <span v-for="(figure, at) in hours" :key="at" class="period" :style="{ '--share': figure / peak }">
        {{ periodWidth >= FIGURE_WIDTH && figure ? formatHours(figure) : '' }}
      </span>
    </template>
    <template v-if="!isStream">
      <span data-grip="start" />
      <span data-grip="end" />
    </template>
  </div>
</template>

<style scoped>
.bar {
  --colour: var(--accent);
  position: absolute;
  top: 2px;
  bottom: 2px;
  display: flex;
  min-width: 4px;
  overflow: hidden;
  border: 1px solid var(--colour);
  border-radius: 3px;
  background: color-mix(in srgb, var(--colour) 25%, var(--surface));
  cursor: grab;
  touch-action: none;
}
.in-hand {
  --colour: var(--series-muted);
}
.stream {
  --colour: var(--series-3);
  cursor: pointer;
}
.unsure {
  border-style: dashed;
}
.period {
  flex: 1 1 0;
  overflow: hidden;
  background: color-mix(in srgb, var(--colour) calc(6% + var(--share) * 30%), var(--surface));
  font-size: 11px;
  line-height: 16px;
  text-align: center;
}
[data-grip] {
  position: absolute;
  inset: 0 auto 0 0;
  width: min(8px, 30%);
  cursor: ew-resize;
}
[data-grip='end'] {
  inset: 0 0 0 auto;
}
.bar:is(:hover, :focus-visible) [data-grip] {
  background: color-mix(in srgb, var(--colour) 60%, transparent);
}
</style>
