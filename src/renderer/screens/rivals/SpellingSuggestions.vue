<script setup lang="ts">
import { ref } from 'vue'
import { call } from '../../bridge'
import AppDialog from '../../components/AppDialog.vue'
import { formatCount } from '../../format/numbers'
import { useHistoryQuery } from '../../stores/history'
import PageTurner from '../../components/PageTurner.vue'

const page = ref(0)
const pairs = useHistoryQuery('history.spellings', () => ({ page: page.value }))
const reviewing = ref(false)
</script>

<template>
  <div v-if="pairs.shown?.total" class="notice">
    <p>{{ formatCount(pairs.shown.total, 'pair') }} of names may be one firm spelt two ways.</p>
    <div class="actions">
      <button class="button small" @click="reviewing = true">Review spellings…</button>
    </div>
  </div>
  <AppDialog
    v-if="reviewing && pairs.shown"
    title="Are these the same firm?"
    :width="760"
    @close="reviewing = false"
  >
    <p class="muted">
      Nothing is merged until you say so, and “Separate” in the list of rivals undoes a merge.
    </p>
    <table v-if="pairs.shown.total" class="table">
      <thead>
        <tr>
          <th>Name to keep</th>
          <th>Other spelling</th>
          <th><span class="visually-hidden">Answer</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="[kept, other] in pairs.shown.rows" :key="`${kept.name}\n${other.name}`">
          <td v-for="{ name, bids } in [kept, other]" :key="name">
            {{ name }} <span class="muted small">{{ formatCount(bids, 'bid') }}</span>
          </td>
          <td class="number">
            <button
              class="button small"
              @click="call('history.merge', { name: other.name, into: kept.name })"
            >
              Merge
            </button>
            <button
              class="button quiet small"
              @click="call('history.keepApart', { names: [kept.name, other.name] })"
            >
              Keep apart
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-else>No suggestions are left.</p>
    <template #footer>
      <PageTurner :listed="pairs.shown" @turn="page = $event" />
      <button class="button primary" @click="reviewing = false">Done</button>
    </template>
  </AppDialog>
</template>
