<script setup lang="ts">
import { quantile } from 'd3-array'
import { computed } from 'vue'
import { RECENT_MEETINGS, type Meeting } from '../../history/head-to-head'
import { formatDate } from '../format/dates'
import { formatMoney } from '../format/money'
import { shareAxis } from './axes'
import ChartFigure from './ChartFigure.vue'
import { faint, useColours } from './colours'
import { dateAxis, timeOf } from './date-axis'
import type { ChartConfig } from './setup'

const { meetings } = defineProps<{ meetings: Meeting[]; summary: string }>()
const colours = useColours()

/** A few wild bids would flatten all the rest, so the axis ends at twice the gap that holds this share of them. */
const USUAL_SHARE = 0.9

const config = computed((): ChartConfig => {
  const { accent, series, text, muted } = colours.value
  const dates = meetings.flatMap(({ date }) => date ?? [])
  const dated = dates.length === meetings.length || dates.length > 1
  const reach = 2 * (quantile(meetings, USUAL_SHARE, ({ gap }) => Math.abs(gap)) ?? 0)
  const points = meetings
    .filter(({ date }) => date || !dated)
    .map((meeting, at) => ({
      x: meeting.date && dated ? timeOf(meeting.date) : at + 1,
      y: Math.min(Math.max(meeting.gap, -reach), reach),
      meeting,
    }))
  const dots = (label: string, colour: string, data: typeof points) => ({
    label,
    data,
    showLine: false,
    pointRadius: 2.5,
    pointStyle: data.map(({ y, meeting }) => (y === meeting.gap ? 'circle' : 'triangle')),
    borderWidth: 0,
    backgroundColor: faint(colour, 0.7),
    clip: false as const,
  })
  const meetingOf = ({ raw }: { raw: unknown }) => (raw as (typeof points)[number]).meeting
  return {
    type: 'line',
    data: {
      datasets: [
        {
          label: `Middle of the last ${RECENT_MEETINGS}`,
          data: points.map(({ x, meeting }) => ({ x, y: meeting.trend })),
          borderColor: text,
          backgroundColor: text,
          borderWidth: 1.5,
          pointHoverRadius: 0,
        },
        dots(
          'We were lower',
          accent,
          points.filter(({ meeting }) => meeting.gap > 0),
        ),
        dots(
          'They were lower, or level',
          series[1],
          points.filter(({ meeting }) => meeting.gap <= 0),
        ),
      ],
    },
    options: {
      interaction: { mode: 'point' },
      scales: {
        x: dated
          ? dateAxis(dates)
          : { type: 'linear', ticks: { precision: 0 }, title: { display: true, text: 'Meeting' } },
        y: { ...shareAxis('Their price over ours'), beginAtZero: true },
      },
      plugins: {
        annotation: {
          annotations: [{ type: 'line', scaleID: 'y', value: 0, borderColor: muted, borderWidth: 1 }],
        },
        tooltip: {
          filter: ({ datasetIndex }) => datasetIndex > 0,
          callbacks: {
            title: (items) => items.slice(0, 1).map((item) => formatDate(meetingOf(item).date)),
            label(item) {
              const { id, ours, theirs } = meetingOf(item)
              return `${id}: theirs ${formatMoney(theirs)}, ours ${formatMoney(ours)}`
            },
          },
        },
      },
    },
  }
})
</script>

<template>
  <ChartFigure title="Their price against ours" :summary :config :height="210" />
</template>
