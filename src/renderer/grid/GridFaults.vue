<script setup lang="ts">
import { computed } from 'vue'
import { formatCount } from '../format/numbers'
import LengthenOffer from '../forms/work/LengthenOffer.vue'
import type { Place } from './selection'
import type { SheetState } from './sheet'

const { sheet, active } = defineProps<{ sheet: SheetState; active: Place }>()
defineEmits<{ go: [place: Place] }>()

const faults = computed(() => sheet.faults.value)
const here = computed(() =>
  faults.value.findIndex(({ row, col }) => row === active.row && col === active.col),
)
const shown = computed(() => faults.value.at(Math.max(0, here.value)))
</script>

<template>
  <div v-if="shown" class="notice danger" role="alert">
    <span>
      <strong>Row {{ shown.row + 1 }}, {{ shown.column.title }}:</strong> {{ shown.error }}
      {{
        sheet.tenders.value[shown.row]
          ? 'The plan uses the last good value.'
          : 'Until then, the row is not planned or saved.'
      }}
    </span>
    <button class="button small actions" @click="$emit('go', faults[(here + 1) % faults.length])">
      {{ faults.length > 1 ? `Next of ${formatCount(faults.length, 'cell')}` : 'Go to the cell' }}
    </button>
  </div>
  <LengthenOffer v-if="sheet.offer.value" :offer="sheet.offer.value" />
</template>

<style scoped>
span {
  flex: 1;
  white-space: normal;
}
</style>
