<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import { orderByDate } from '../../portfolio/edits/order'
import { labelOf } from '../../portfolio/label'
import { isStillToBid } from '../../portfolio/list-end'
import type { Tender } from '../../portfolio/schema'
import CheckField from '../components/CheckField.vue'
import DateField from '../components/DateField.vue'
import type { Change } from '../components/field'
import FormDialog from '../components/FormDialog.vue'
import NumberField from '../components/NumberField.vue'
import TextField from '../components/TextField.vue'
import CurveFreshness from '../fitting/CurveFreshness.vue'
import PlanHoldersField from '../fitting/PlanHoldersField.vue'
import UnusualEstimateNotice from '../fitting/UnusualEstimateNotice.vue'
import AdvancedSwitch from '../shell/AdvancedSwitch.vue'
import { useHistoryQuery } from '../stores/history'
import { usePlanStore } from '../stores/plan'
import { usePortfolioStore } from '../stores/portfolio'
import { useShellStore } from '../stores/shell'

import OwnerFields from './OwnerFields.vue'
import { deleteTenders } from './tender-actions'
import AccuracyFields from './terms/AccuracyFields.vue'
import BondedField from './terms/BondedField.vue'
import EdgeFields from './terms/EdgeFields.vue'
import LimitFields from './terms/LimitFields.vue'
import RivalFields from './terms/RivalFields.vue'
import WorkFields from './work/WorkFields.vue'

const { id } = defineProps<{ id: string }>()
const emit = defineEmits<{ close: [] }>()
const store = usePortfolioStore()
const shell = useShellStore()

const index = computed(() => store.portfolio.tenders.findIndex((tender) => tender.id === id))
const tender = computed(() => store.portfolio.tenders[index.value] as Tender | undefined)
watchEffect(() => tender.value || emit('close'))

/** A client, a type or a region counts only where the history spells it alike. */
const known = useHistoryQuery('history.labels', () => ({}))
const plan = usePlanStore()
const warnings = computed(
  () => plan.overview?.warnings.filter((warning) => warning.tender === id && !warning.isStream) ?? [],
)

const change: Change<Tender> = (what, recipe) =>
  store.edit(`Change the ${what}`, (draft) => {
    recipe(draft.tenders[index.value])
    if (draft.tenders[index.value].bidDate !== tender.value?.bidDate) orderByDate(draft)
  })

const setText = (field: 'name' | 'client' | 'workType' | 'region', what: string) => (text: string) =>
  change(what, (draft) => (draft[field] = text || undefined))
const setOwnerEstimate = (sum?: number) => change('owner’s estimate', (draft) => (draft.ownerEstimate = sum))
const setChance = (chance?: number) => change('chance of coming', (draft) => (draft.chance = chance))
</script>

<template>
  <FormDialog
    v-if="tender"
    :title="`Tender: ${labelOf(tender)}`"
    action-label="Done"
    :width="860"
    @close="emit('close')"
  >
    <p v-if="tender.submitted || tender.outcome" class="notice">
      This tender is already in the Log. The advice recorded there stays as it was, whatever you change here.
    </p>
    <div class="fields">
      <TextField
        class="wide"
        label="Name"
        :placeholder="tender.id"
        :model-value="tender.name"
        :save="setText('name', 'name')"
      />
      <NumberField
        label="Estimate"
        help="estimate"
        kind="money"
        :model-value="tender.estimate"
        :save="(estimate) => change('estimate', (draft) => (draft.estimate = estimate))"
      />
      <DateField
        label="Bid date"
        help="bid-date"
        optional
        :model-value="tender.bidDate"
        :save="(date) => change('bid date', (draft) => (draft.bidDate = date))"
      />
      <TextField
        label="Client"
        :suggestions="known.shown?.clients"
        :model-value="tender.client"
        :save="setText('client', 'client')"
      />
      <TextField
        label="Type of work"
        :suggestions="known.shown?.workTypes"
        :model-value="tender.workType"
        :save="setText('workType', 'type of work')"
      />
      <NumberField
        label="Owner’s estimate"
        help="owner-estimate"
        kind="money"
        placeholder="Not known"
        :above="0"
        :model-value="tender.ownerEstimate"
        :save="setOwnerEstimate"
        :clear="() => setOwnerEstimate()"
      />
      <TextField
        label="Region"
        :suggestions="known.shown?.regions"
        :model-value="tender.region"
        :save="setText('region', 'region')"
      />
      <NumberField
        v-if="isStillToBid(tender) && (shell.showAdvanced || tender.chance)"
        label="Chance of coming"
        help="chance-of-coming"
        kind="percent"
        placeholder="Certain"
        :above="0"
        :max="1"
        :model-value="tender.chance"
        :save="setChance"
        :clear="() => setChance()"
      />
    </div>
    <UnusualEstimateNotice v-if="isStillToBid(tender)" :tender />
    <WorkFields list="tenders" :item="tender" />
    <AccuracyFields :terms="tender" :change />
    <RivalFields :terms="tender" :change>
      <template #beside><PlanHoldersField :tender :change /></template>
      <CurveFreshness :tender />
    </RivalFields>
    <LimitFields :terms="tender" :change>
      <CheckField
        label="Must bid"
        help="must-bid"
        :model-value="tender.mustBid"
        :save="(must) => change('duty to bid', (draft) => (draft.mustBid = must))"
      />
      <BondedField :item="tender" :change />
    </LimitFields>
    <EdgeFields v-if="shell.showAdvanced || tender.edge" :edge="tender.edge" :change />
    <OwnerFields
      v-if="shell.showAdvanced || tender.ceiling || tender.budget || tender.effort"
      :tender
      :change
    />
    <p v-if="plan.error" class="notice danger" role="alert">{{ plan.error }}</p>
    <p v-for="{ message } in warnings" :key="message" class="notice warning">{{ message }}</p>
    <template #footer>
      <button class="button danger" @click="deleteTenders([id])">Delete tender</button>
      <AdvancedSwitch />
    </template>
  </FormDialog>
</template>
