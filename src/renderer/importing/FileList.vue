<script setup lang="ts">
import { computed } from 'vue'
import { formatCount, formatNumber } from '../format/numbers'
import { standingOf, STANDINGS, type FileStanding, type ImportFile } from './files'

const props = defineProps<{ files: ImportFile[]; chosen: number; passedOver: string[] }>()
defineEmits<{ choose: [key: number] }>()

const HEADINGS: Record<FileStanding, [words: string, tone?: string]> = {
  asks: ['Needs an answer', 'warning'],
  unreadable: ['Cannot be read', 'danger'],
  'needs-a-look': ['Needs a look', 'warning'],
  reconciled: ['Reconciled', 'success'],
  unchecked: ['Read, nothing to check by'],
  waiting: ['Waiting'],
}

/** The rest have nothing to show yet, and drawing them slows the reading. */
const MOST_WAITING = 50

const groups = computed(() =>
  STANDINGS.map((standing) => {
    const [heading, tone] = HEADINGS[standing]
    const files = props.files.filter((file) => standingOf(file) === standing)
    return {
      heading,
      tone,
      count: files.length,
      listed: standing === 'waiting' ? files.slice(0, MOST_WAITING) : files,
    }
  }).filter(({ count }) => count),
)
</script>

<template>
  <div class="files" role="group" aria-label="Files">
    <details v-for="{ heading, tone, count, listed } in groups" :key="heading" open>
      <summary>
        <span class="badge" :class="tone">{{ heading }} ({{ formatNumber(count) }})</span>
      </summary>
      <ul :aria-label="heading">
        <li v-for="file in listed" :key="file.key">
          <button :aria-current="file.key === chosen" :title="file.name" @click="$emit('choose', file.key)">
            <span class="truncate">{{ file.name }}</span>
            <span v-if="file.preview?.counts.tenders" class="muted small">
              {{ formatCount(file.preview.counts.tenders, 'tender') }}
            </span>
          </button>
        </li>
      </ul>
    </details>
    <details v-if="passedOver.length">
      <summary>
        <span class="badge">Not tables, passed over ({{ formatNumber(passedOver.length) }})</span>
      </summary>
      <ul aria-label="Passed over">
        <li v-for="(name, at) in passedOver.slice(0, 200)" :key="at" class="truncate muted other">
          {{ name }}
        </li>
      </ul>
    </details>
  </div>
</template>

<style scoped>
.files {
  flex: none;
  width: 250px;
  padding: 2px 8px 2px 2px;
  overflow: auto;
  border-right: 1px solid var(--border);
}
summary {
  padding: 3px 0;
  cursor: pointer;
  white-space: nowrap;
}
ul {
  margin: 0 0 6px;
  padding: 0;
  list-style: none;
}
li {
  content-visibility: auto;
  contain-intrinsic-size: auto 25px;
}
button {
  outline-offset: -2px;
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: 6px;
  width: 100%;
  border: 0;
  border-radius: var(--radius);
  background: none;
  cursor: pointer;
}
button,
.other {
  padding: 3px 6px;
}
button .small {
  flex: none;
}
button:hover {
  background: var(--hover);
}
button[aria-current='true'] {
  background: var(--accent-soft);
}
</style>
