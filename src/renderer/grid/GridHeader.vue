<script setup lang="ts">
import HelpTerm from '../components/HelpTerm.vue'
import type { GridColumn } from './column'

defineProps<{ columns: GridColumn[] }>()
</script>

<template>
  <div role="rowgroup" class="head">
    <div role="row" aria-rowindex="1">
      <div role="columnheader"><span class="visually-hidden">Row</span></div>
      <div v-for="{ key, title, holds, help } in columns" :key role="columnheader" :class="holds" :title>
        <HelpTerm v-if="help" :term="help" tabindex="-1">{{ title }}</HelpTerm>
        <span v-else>{{ title }}</span>
      </div>
      <div class="outlook">
        <div
          v-for="title in ['Planned markup', 'Win chance', 'Expected profit']"
          :key="title"
          role="columnheader"
        >
          <HelpTerm term="outlook" tabindex="-1">{{ title }}</HelpTerm>
        </div>
      </div>
    </div>
  </div>
</template>
