<script setup lang="ts">
import { ImageDown } from '@lucide/vue'
import { clamp, useElementSize } from '@vueuse/core'
import { range } from 'd3-array'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import { respan, type PeriodSpan } from '../../../../portfolio/edits/work'
import type { Overview } from '../../../../solver/answers'
import { call } from '../../../bridge'
import { useColours } from '../../../charts/colours'
import HelpTerm from '../../../components/HelpTerm.vue'
import IconButton from '../../../components/IconButton.vue'
import { periodLabels } from '../../../format/dates'
import { usePlanStore } from '../../../stores/plan'
import { usePortfolioStore } from '../../../stores/portfolio'
import { revealRow, useVisibleRows } from '../visible-rows'
import LengthenOffer from '../../../forms/work/LengthenOffer.vue'
import { useWorkEdit, type Holder } from '../../../forms/work/work-edit'
import { ganttPicture } from './gantt-picture'
import { ganttRows, type GanttRow } from './gantt-rows'
import GanttBar from './GanttBar.vue'

const TITLE = 'Man-hours by job'
const ROW_HEIGHT = 22

const { nameWidth } = defineProps<{ nameWidth: number }>()
const emit = defineEmits<{ open: [holder: Holder] }>()
const store = usePortfolioStore()
const plan = usePlanStore()
const colours = useColours()
const { editWork, offer } = useWorkEdit()
const scroller = useTemplateRef('scroller')
const { width } = useElementSize(scroller)

// The streams keep their last bars while an edit is planned, so that the focus stays on them.
const lastOverview = computed<Overview | null>((before) => plan.overview ?? before ?? null)
const rows = computed(() => ganttRows(store.portfolio, lastOverview.value))
const calendar = computed(() => store.portfolio.calendar)
const periods = computed(() => periodLabels(calendar.value))
const periodWidth = computed(() => Math.max(1, width.value - nameWidth) / periods.value.length)
const labelEvery = computed(() => Math.ceil((calendar.value.unit === 'week' ? 88 : 58) / periodWidth.value))

const chosen = ref(0)
const current = computed(() => clamp(chosen.value, 0, rows.value.length - 1))
const visible = useVisibleRows(scroller, {
  count: () => rows.value.length,
  rowHeight: ROW_HEIGHT,
  keep: () => current.value,
})
const drawn = computed(() =>
  visible.value.flatMap((index) => (rows.value[index] ? { index, row: rows.value[index] } : [])),
)

const move = (row: GanttRow, span: PeriodSpan) =>
  editWork(`Move ${row.name}`, row, (work) => respan(work, span))

async function choose(index: number): Promise<void> {
  chosen.value = index
  await nextTick()
  if (!scroller.value) return
  revealRow(scroller.value, current.value, ROW_HEIGHT, ROW_HEIGHT)
  scroller.value.querySelector<HTMLElement>('[tabindex="0"]')?.focus()
}

async function savePicture(): Promise<void> {
  await call('reports.picture', {
    title: TITLE,
    png: await ganttPicture(TITLE, rows.value, periods.value, colours.value),
  })
}
</script>

<template>
  <section :aria-label="TITLE">
    <div class="panel-header">
      <h2>{{ TITLE }}</h2>
      <HelpTerm term="gantt-keys" />
      <p class="small">
        Work in hand is grey.
        <template v-if="store.portfolio.unadvertised?.length"
          >Green is what you can expect to win of work not yet advertised.</template
        >
        Drag a bar, or either end of it.
      </p>
      <IconButton
        class="actions small"
        :icon="ImageDown"
        :label="`Save as PNG: ${TITLE}`"
        @click="savePicture"
      />
    </div>
    <LengthenOffer v-if="offer" :offer />
    <div
      ref="scroller"
      class="gantt"
      :style="{
        '--name-width': `${nameWidth}px`,
        '--period': `${periodWidth * labelEvery}px`,
        '--row': `${ROW_HEIGHT}px`,
      }"
      @keydown.up.prevent="choose(current - 1)"
      @keydown.down.prevent="choose(current + 1)"
    >
      <div class="axis" aria-hidden="true">
        <span
          v-for="at in range(0, periods.length - labelEvery + 1, labelEvery)"
          :key="at"
          :class="{ single: labelEvery === 1 }"
          >{{ periods[at] }}</span
        >
      </div>
      <div class="lanes" :style="{ height: `${rows.length * ROW_HEIGHT}px` }">
        <div
          v-if="calendar.closed"
          class="closed"
          title="Closed"
          :style="{ width: `${calendar.closed * periodWidth}px` }"
        />
        <div
          v-for="{ index, row } in drawn"
          :key="row.list + row.id"
          class="lane"
          :style="{ top: `${index * ROW_HEIGHT}px` }"
          @focusin="chosen = index"
        >
          <span class="name truncate" :class="{ muted: row.inHand }" :title="row.name">{{ row.name }}</span>
          <GanttBar
            v-if="row.span"
            :row
            :span="row.span"
            :period-width
            :tabindex="index === current ? 0 : -1"
            @move="move(row, $event)"
            @click="row.list === 'unadvertised' && emit('open', row)"
            @dblclick="emit('open', row)"
            @keydown.enter.prevent="emit('open', row)"
          />
          <button v-else class="link small" :tabindex="index === current ? 0 : -1" @click="emit('open', row)">
            {{ row.list === 'unadvertised' ? 'No hours expected' : 'Add hours' }}
          </button>
        </div>
      </div>
    </div>
  </section>
</template>

<style scoped>
.gantt {
  max-height: 46vh;
  overflow: hidden auto;
  font-size: 12px;
  line-height: var(--row);
  user-select: none;
  scrollbar-gutter: stable;
}
.axis {
  position: sticky;
  top: 0;
  z-index: 1;
  display: flex;
  padding-left: var(--name-width);
  background: var(--surface);
  color: var(--text-muted);
  font-size: 11px;
}
.axis span {
  flex: 0 0 var(--period);
  white-space: nowrap;
}
.axis .single {
  text-align: center;
}
.lanes {
  position: relative;
  margin-left: var(--name-width);
  background: linear-gradient(to right, var(--border) 1px, transparent 0) 0 0 / var(--period) 100%;
}
.closed {
  height: 100%;
  background: repeating-linear-gradient(135deg, var(--hover) 0 4px, transparent 4px 8px);
}
.lane {
  position: absolute;
  width: 100%;
  height: var(--row);
}
.name {
  position: absolute;
  right: 100%;
  width: var(--name-width);
  padding-right: 8px;
}
.link {
  margin-left: 6px;
}
</style>
