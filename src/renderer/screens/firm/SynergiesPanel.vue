<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import { labelOf } from '../../../portfolio/label'
import HelpTerm from '../../components/HelpTerm.vue'
import IconButton from '../../components/IconButton.vue'
import { formatMoney } from '../../format/money'
import { usePortfolioStore } from '../../stores/portfolio'
import SynergyDialog from './SynergyDialog.vue'

const store = usePortfolioStore()
const opened = ref<number>()
const synergies = computed(() => store.portfolio.synergies ?? [])
const names = computed(() => new Map(store.portfolio.tenders.map((tender) => [tender.id, labelOf(tender)])))

const remove = (index: number) =>
  store.edit('Delete the synergy', (draft) => draft.synergies?.splice(index, 1))
</script>

<template>
  <section class="panel" aria-label="Synergies">
    <div class="panel-header">
      <h2>Synergies</h2>
      <HelpTerm term="synergy" />
      <button class="button actions" :disabled="names.size < 2" @click="opened = synergies.length">
        <Plus />Add synergy
      </button>
    </div>
    <table v-if="synergies.length" class="table">
      <thead>
        <tr>
          <th>If all of these are won</th>
          <th class="number">Saving</th>
          <th><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ name, tenders, saving }, index) in synergies" :key="index">
          <th scope="row">
            <button class="link" @click="opened = index">
              {{ tenders.map((id) => names.get(id)).join(' + ') }}
            </button>
            <p v-if="name" class="muted small">{{ name }}</p>
          </th>
          <td class="number">{{ formatMoney(saving) }}</td>
          <td class="number"><IconButton :icon="Trash2" label="Delete synergy" @click="remove(index)" /></td>
        </tr>
      </tbody>
    </table>
    <p v-else class="muted">
      None. Add one where winning two or more tenders together would save money, or cost extra.
    </p>
    <SynergyDialog v-if="opened !== undefined" :index="opened" @close="opened = undefined" />
  </section>
</template>
