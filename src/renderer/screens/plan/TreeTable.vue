<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import { computed } from 'vue'
import type { TreeNode } from '../../../solver/answers'
import IconButton from '../../components/IconButton.vue'
import { formatPercent } from '../../format/numbers'
import { chanceInWords, hasSharpPrice, priceInWords, priceOrShortfall } from '../../advice/advice-words'
import { reasonInWords } from '../../advice/year-words'
import { treeRows, type TreeStep } from './tree-rows'

/** The paper's Table 1. */
const { root, mayNotCome, nameOf } = defineProps<{
  root: TreeNode
  mayNotCome: Set<string>
  nameOf: (tender: string) => string
}>()
const emit = defineEmits<{ walk: [turns: TreeStep[]] }>()

const rows = computed(() => treeRows(root, [], mayNotCome))
const TONES = { won: 'success', lost: 'danger', 'not won': 'danger', 'not bid': '' }

const inWords = (turns: TreeStep[]) =>
  turns.map(({ tender, result }) => `${nameOf(tender)} ${result}`).join(', ')
</script>

<template>
  <table aria-label="What to bid if you win or lose">
    <thead>
      <tr>
        <th
          v-for="({ node }, at) in rows[0]"
          :key="node.advice.tender"
          scope="col"
          class="truncate"
          :title="nameOf(node.advice.tender)"
        >
          <span
            v-if="node.sameDay && at > 0 && rows[0][at - 1].node.advice.reason !== 'submitted'"
            class="badge"
            >Same day</span
          >
          <span v-if="mayNotCome.has(node.advice.tender)" class="badge">If it comes</span>
          {{ nameOf(node.advice.tender) }}
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, index) in rows" :key="index">
        <td
          v-for="{ node, turns, rowSpan } in row"
          :key="turns.length"
          :rowspan="rowSpan"
          :title="reasonInWords(node.advice)"
        >
          <div class="node">
            <div v-if="turns.length" class="turn">
              <span class="badge" :class="TONES[turns.at(-1)!.result]">If {{ turns.at(-1)!.result }}</span>
            </div>
            <div class="advice">
              <p v-if="hasSharpPrice(node.advice)">
                <strong>{{ formatPercent(node.advice.markup) }}</strong> · {{ priceInWords(node.advice) }}
              </p>
              <p v-else class="small">{{ priceOrShortfall(node.advice) }}</p>
              <p class="muted small">
                <template v-if="node.advice.reason === 'submitted'">submitted · </template>
                <template v-if="node.advice.markup !== null"
                  >wins {{ chanceInWords(node.advice.winChance) }} ·
                </template>
                {{ chanceInWords(node.reachChance) }} get here
              </p>
            </div>
            <IconButton
              v-if="turns.length && node.hasNext"
              class="small"
              :icon="ChevronRight"
              :label="`Walk on from ${inWords(turns)}`"
              tip="Walk on from here"
              @click="emit('walk', turns)"
            />
          </div>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  border-spacing: 4px;
  table-layout: fixed;
}
th {
  padding: 0 8px;
  font-weight: 600;
  text-align: left;
}
td {
  padding: 2px 2px 2px 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-muted);
}
.node {
  display: flex;
  align-items: center;
  gap: 6px;
}
.turn {
  min-width: 48px;
}
.advice {
  flex: 1;
  min-width: 0;
}
</style>
