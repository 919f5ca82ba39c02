<script setup lang="ts">
import { shallowRef } from 'vue'
import type { PortfolioSummary } from '../../../ipc/commands/portfolios'
import FormDialog from '../../components/FormDialog.vue'
import { formatDate } from '../../format/dates'
import { usePortfolioList } from './portfolio-list'

const list = usePortfolioList()
const doomed = shallowRef<PortfolioSummary>()

const purge = () => doomed.value && list.purge(doomed.value.id)
</script>

<template>
  <section v-if="list.binned.length" class="panel" aria-label="Bin">
    <h2>Bin</h2>
    <table class="table">
      <tbody>
        <tr v-for="entry in list.binned" :key="entry.id">
          <th scope="row">{{ entry.name || 'Untitled' }}</th>
          <td class="muted">Deleted {{ formatDate(entry.deletedAt) }}</td>
          <td class="number">
            <button class="button quiet small" @click="list.restore(entry.id)">Restore</button>
            <button class="button quiet small danger" @click="doomed = entry">Delete for good…</button>
          </td>
        </tr>
      </tbody>
    </table>
  </section>
  <FormDialog
    v-if="doomed"
    title="Delete for good?"
    action-label="Delete for good"
    danger
    :action="purge"
    @close="doomed = undefined"
  >
    <p>{{ doomed.name }} and its versions will be gone. This cannot be undone.</p>
  </FormDialog>
</template>
