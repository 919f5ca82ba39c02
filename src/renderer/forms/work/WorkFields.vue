<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed } from 'vue'
import { openingSpan } from '../../../portfolio/edits/tenders'
import { blankWork, spanOf } from '../../../portfolio/edits/work'
import type { Job, Work } from '../../../portfolio/schema'
import { usePortfolioStore } from '../../stores/portfolio'
import CrewWork from './CrewWork.vue'
import LengthenOffer from './LengthenOffer.vue'
import { useWorkEdit, type Holder } from './work-edit'

const { list, item } = defineProps<{ list: Holder['list']; item: Job & { bidDate?: string } }>()
const store = usePortfolioStore()
const { editWork, offer } = useWorkEdit()

/** A stream's periods count from that of the bid. */
const fromBid = list === 'unadvertised'
const AFTER_THE_BID = { from: 2, to: 2 }

const nextPart = computed(() => {
  const { crews } = store.portfolio
  const free = crews.find(({ id }) => !item.work.some(({ crew }) => crew === id)) ?? crews[0]
  return blankWork(
    free.id,
    spanOf(item.work) ?? (fromBid ? AFTER_THE_BID : openingSpan(store.portfolio, item)),
  )
})
const parts = computed(() => (item.work.length ? item.work : [nextPart.value]))

const save = (make: () => Work[]) => editWork('Change the hours', { list, id: item.id }, make)
</script>

<template>
  <fieldset>
    <legend>{{ fromBid ? 'Man-hours of a typical tender' : 'Man-hours' }}</legend>
    <div v-for="(work, at) in parts" :key="at" role="group" :aria-label="`Hours ${at + 1}`" class="part">
      <CrewWork
        :work
        :from-bid
        :save="(make) => save(() => parts.with(at, make()))"
        :on-remove="parts.length > 1 ? () => save(() => parts.toSpliced(at, 1)) : undefined"
      />
    </div>
    <LengthenOffer v-if="offer" :offer />
    <div v-if="store.portfolio.crews.length > 1 && item.work.length">
      <button type="button" class="button small" @click="save(() => [...parts, nextPart])">
        <Plus />Add hours for another crew
      </button>
    </div>
  </fieldset>
</template>

<style scoped>
.part {
  display: grid;
  gap: 4px;
}
</style>
