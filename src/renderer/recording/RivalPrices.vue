<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { nextTick, ref, useTemplateRef } from 'vue'
import { isFarFrom } from '../../portfolio/edits/recording'
import IconButton from '../components/IconButton.vue'
import NumberField from '../components/NumberField.vue'
import RivalNameField from '../fitting/RivalNameField.vue'
import { isBlank, pastedRivals, rivalRow, type RivalRow } from './rival-rows'

defineProps<{ estimate: number }>()
const rows = defineModel<RivalRow[]>({ required: true })
const list = useTemplateRef('list')
const pasteError = ref<string>()

async function add(): Promise<void> {
  rows.value = [...rows.value, rivalRow()]
  await nextTick()
  list.value?.querySelector<HTMLElement>('.rival:last-of-type input')?.focus()
}

function paste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? ''
  if (!/[\t\n]/.test(text.trim())) return
  event.preventDefault()
  const { value, error } = pastedRivals(text)
  pasteError.value = error
  if (value) rows.value = [...rows.value.filter((row) => !isBlank(row)), ...value]
}
</script>

<template>
  <fieldset ref="list" @paste="paste">
    <legend>Rivals’ prices</legend>
    <p class="muted small">
      Optional: even the winning price alone helps. You can paste two columns from a spreadsheet.
    </p>
    <div v-for="(row, at) in rows" :key="row.key" class="rival">
      <RivalNameField
        v-model="row.bidder"
        :label="`Rival ${at + 1}`"
        hide-label
        placeholder="Name, if known"
      />
      <!-- Keyed so that "This is needed" goes when the name does. -->
      <NumberField
        :key="String(!row.bidder.trim())"
        v-model="row.amount"
        :label="`Price of rival ${at + 1}`"
        hide-label
        kind="money"
        live
        :optional="!row.bidder.trim()"
        :required="!!row.bidder.trim()"
        :above="0"
        :hint="isFarFrom(estimate, row.amount) ? 'Far from the estimate: check it.' : undefined"
      />
      <IconButton :icon="X" :label="`Remove rival ${at + 1}`" @click="rows = rows.toSpliced(at, 1)" />
    </div>
    <p v-if="pasteError" class="field-error" role="alert">{{ pasteError }}</p>
    <button type="button" class="button small add" @click="add"><Plus /> Add a rival</button>
  </fieldset>
</template>

<style scoped>
fieldset {
  display: grid;
  gap: 6px;
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  padding: 0;
  font-weight: 600;
}
.rival {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 180px auto;
  gap: 8px;
}
.add {
  justify-self: start;
}
</style>
