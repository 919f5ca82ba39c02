<script setup lang="ts">
import { useMediaQuery } from '@vueuse/core'
import { computed, shallowRef, useTemplateRef } from 'vue'
import { labelOf } from '../../../portfolio/label'
import HelpTerm from '../../components/HelpTerm.vue'
import { usePortfolioStore } from '../../stores/portfolio'
import { useQuery } from '../../stores/query'
import { comingInWords } from '../../advice/assumptions'
import type { TreeStep } from './tree-rows'
import TreeTable from './TreeTable.vue'
import WorkState from '../../components/WorkState.vue'

const wide = useMediaQuery('(min-width: 1200px)')

const store = usePortfolioStore()
const trail = shallowRef<TreeStep[]>([])
const trailList = useTemplateRef('trailList')
const path = computed(() => trail.value.map(({ result }) => result === 'won'))
const tree = useQuery('solver.tree', () => ({
  portfolio: store.portfolio,
  path: path.value,
  depth: wide.value ? 4 : 3,
}))

const mayNotCome = computed(() => new Set(store.portfolio.tenders.filter(comingInWords).map(({ id }) => id)))
const nameOf = (id: string) => labelOf(store.portfolio.tenders.find((tender) => tender.id === id) ?? { id })

function follow(turns: TreeStep[]): void {
  trail.value = turns
  // The button that was pressed is about to go, and the keyboard's place with it.
  trailList.value?.focus()
}
</script>

<template>
  <section class="panel tree" aria-labelledby="tree-heading">
    <div class="panel-header">
      <h2 id="tree-heading">If you win or lose</h2>
      <HelpTerm term="tree" />
      <p>Markup on cost and price for each tender, given how the one to its left went.</p>
    </div>
    <div ref="trailList" class="row trail" role="group" aria-label="Results assumed so far" tabindex="-1">
      <template v-if="trail.length">
        <button class="button small" @click="follow([])">Back to the start</button>
        <button
          v-for="({ tender, result }, at) in trail"
          :key="tender"
          class="button small"
          title="Go back to this tender"
          @click="follow(trail.slice(0, at))"
        >
          <span class="truncate">{{ nameOf(tender) }}</span> <strong>{{ result }}</strong>
        </button>
      </template>
    </div>
    <TreeTable
      v-if="tree.result"
      :root="tree.result"
      :may-not-come
      :name-of
      @walk="follow([...trail, ...$event])"
    />
    <WorkState v-else :work="tree" label="Following the plan" />
  </section>
</template>

<style scoped>
.tree {
  gap: 6px;
}
.trail {
  outline: 0;
}
.truncate {
  max-width: 180px;
}
</style>
