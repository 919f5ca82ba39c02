<script setup lang="ts">
import { computed, ref } from 'vue'
import { labelOf } from '../../../portfolio/label'
import { InputError } from '../../../feedback/problem'
import type { Synergy } from '../../../portfolio/schema'
import FormDialog from '../../components/FormDialog.vue'
import NumberField from '../../components/NumberField.vue'
import TextField from '../../components/TextField.vue'
import { usePortfolioStore } from '../../stores/portfolio'

/** An index past the last synergy adds one. */
const { index } = defineProps<{ index: number }>()
const store = usePortfolioStore()
const before: Synergy | undefined = store.portfolio.synergies?.[index]
const name = ref(before?.name)
const saving = ref(before?.saving)
const chosen = ref([...(before?.tenders ?? [])])
const search = ref('')

const found = computed(() =>
  store.portfolio.tenders.filter((tender) =>
    labelOf(tender).toLowerCase().includes(search.value.toLowerCase()),
  ),
)

const apply = () =>
  store.edit(before ? 'Change the synergy' : 'Add a synergy', (draft) => {
    if (chosen.value.length < 2) throw new InputError('Tick at least two tenders.')
    const synergy = { name: name.value || undefined, saving: saving.value ?? 0, tenders: [...chosen.value] }
    draft.synergies = (draft.synergies ?? []).toSpliced(index, 1, synergy)
  })
</script>

<template>
  <FormDialog title="Synergy" :action-label="before ? 'Change' : 'Add'" :action="apply">
    <div class="fields">
      <TextField v-model="name" label="What is shared" placeholder="Optional" />
      <NumberField
        v-model="saving"
        label="Saving"
        help="synergy"
        hint="Negative for an extra cost"
        kind="money"
        required
      />
    </div>
    <fieldset>
      <legend>If all of these are won ({{ chosen.length }} ticked)</legend>
      <input
        v-if="store.portfolio.tenders.length > 12"
        v-model="search"
        type="search"
        aria-label="Find a tender"
        placeholder="Find a tender"
      />
      <div class="tenders">
        <label v-for="tender in found" :key="tender.id" class="check">
          <input v-model="chosen" type="checkbox" :value="tender.id" />{{ labelOf(tender) }}
        </label>
      </div>
    </fieldset>
  </FormDialog>
</template>

<style scoped>
.tenders {
  display: grid;
  max-height: 290px;
  padding-left: 3px;
  overflow: auto;
}
</style>
