<script setup lang="ts">
import { refDebounced } from '@vueuse/core'
import { sum } from 'd3-array'
import { computed, reactive, ref } from 'vue'
import type { MatchedHolder } from '../../history/answers'
import { plainKey } from '../../history/result'
import { requestFor } from '../../history/stale-curves'
import { labelOf } from '../../portfolio/label'
import type { Tender } from '../../portfolio/schema'
import type { Change } from '../components/field'
import FieldFrame from '../components/FieldFrame.vue'
import FormDialog from '../components/FormDialog.vue'
import NumberField from '../components/NumberField.vue'
import WorkState from '../components/WorkState.vue'
import { formatCount, formatNumber, formatPercent } from '../format/numbers'
import { useHistoryQuery } from '../stores/history'
import { readPlanHolders } from './plan-holder-list'

const { tender, change } = defineProps<{ tender: Tender; change: Change<Tender> }>()
defineEmits<{ close: [] }>()

const TYPING_MS = 300

const text = ref(tender.planHolders?.join('\n') ?? '')
const list = computed(() => readPlanHolders(text.value))
const names = computed(() => list.value.value ?? [])
/** The user's own chances, by `plainKey` of the name. */
const chances = reactive(
  new Map<string, number | undefined>(tender.bidChances?.map(({ name, chance }) => [plainKey(name), chance])),
)

const settled = refDebounced(names, TYPING_MS)
const matched = useHistoryQuery('history.planHolders', () => {
  // A copy, since Vue's proxy of the list cannot be sent to main.
  const planHolders = [...settled.value]
  return planHolders.length ? { ...requestFor(tender), planHolders, bidChances: undefined } : null
})

const rows = computed(() => {
  const matches = new Map(matched.shown?.map((holder) => [holder.name, holder]))
  const firms = new Set<string>()
  return names.value.map((name) => {
    const match = matches.get(name)
    const repeated = !!match?.knownAs && firms.has(match.knownAs)
    if (match?.knownAs) firms.add(match.knownAs)
    return { name, match, repeated, counts: !match?.us && !repeated, own: chances.get(plainKey(name)) }
  })
})

const expected = computed(() => {
  const each = rows.value.filter(({ counts }) => counts).map(({ own, match }) => own ?? match?.chance)
  return each.length && !each.includes(undefined) ? sum(each) : undefined
})

function accept({ name, suggestion = name }: MatchedHolder): void {
  chances.set(plainKey(suggestion), chances.get(plainKey(suggestion)) ?? chances.get(plainKey(name)))
  text.value = names.value.map((other) => (other === name ? suggestion : other)).join('\n')
}

const save = () =>
  change('plan holders', (draft) => {
    const given = rows.value.flatMap(({ name, own, counts }) =>
      own !== undefined && counts ? [{ name, chance: own }] : [],
    )
    draft.planHolders = names.value.length ? names.value : undefined
    draft.bidChances = given.length ? given : undefined
  })
</script>

<template>
  <FormDialog
    :title="`Plan holders of ${labelOf(tender)}`"
    :width="860"
    action-label="Save"
    :action="save"
    @close="$emit('close')"
  >
    <div class="holders">
      <FieldFrame
        v-slot="{ control }"
        label="Paste the list, one firm to a line"
        help="plan-holders"
        :error="list.error"
      >
        <textarea v-model="text" v-bind="control" rows="16" wrap="off" spellcheck="false" />
      </FieldFrame>
      <div class="stack">
        <table v-if="rows.length" class="table" aria-label="Plan holders">
          <thead>
            <tr>
              <th>Firm</th>
              <th>In the history</th>
              <th class="number chance">Chance of bidding</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="{ name, match, repeated, counts, own } in rows" :key="name">
              <th scope="row">{{ name }}</th>
              <td>
                <span v-if="match?.us" class="muted">This is us</span>
                <span v-else-if="repeated" class="muted">Listed above: counts once</span>
                <template v-else-if="match?.knownAs">
                  <template v-if="match.knownAs !== name">{{ match.knownAs }}, </template>
                  {{ match.bids ? formatCount(match.bids, 'bid') : 'no full list of bids' }}
                </template>
                <button v-else-if="match?.suggestion" type="button" class="link" @click="accept(match)">
                  Is it {{ match.suggestion }}?
                </button>
                <span v-else-if="match" class="muted">No bids yet</span>
              </td>
              <td>
                <NumberField
                  v-if="counts"
                  :label="`Chance that ${name} bids`"
                  hide-label
                  kind="percent"
                  optional
                  :min="0"
                  :max="1"
                  :placeholder="match?.chance === undefined ? undefined : formatPercent(match.chance, 0)"
                  :model-value="own"
                  @update:model-value="chances.set(plainKey(name), $event)"
                />
              </td>
            </tr>
          </tbody>
        </table>
        <p class="muted small">
          Each firm is matched to a rival in your bid history, and gets a chance of bidding from how often it
          turns up on like tenders. Type over a chance that you know better: 100% for a sure bidder, 0% for a
          supplier.
        </p>
      </div>
    </div>
    <template #footer>
      <WorkState :work="matched.query" label="Matching" />
      <span v-if="expected !== undefined" class="muted" role="status">
        About {{ formatNumber(expected, 1) }} of these should bid.
      </span>
    </template>
  </FormDialog>
</template>

<style scoped>
.holders {
  display: grid;
  grid-template-columns: 230px minmax(0, 1fr);
  align-items: start;
  gap: 16px;
}
textarea {
  resize: none;
}
.table :is(th, td) {
  position: static;
  padding-block: 2px;
  overflow-wrap: anywhere;
}
tbody tr {
  height: 33px;
}
.chance {
  width: 125px;
}
</style>
