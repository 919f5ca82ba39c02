<script setup lang="ts">
import HelpTerm from './HelpTerm.vue'

/** One labelled figure, inside `<dl class="figures">`. */
defineProps<{ label: string; value: string; note?: string; help?: string; large?: boolean }>()
</script>

<template>
  <div>
    <dt class="field-label">{{ label }}<HelpTerm v-if="help" :term="help" /></dt>
    <dd class="value" :class="{ large }">{{ value }}</dd>
    <dd v-if="note" class="muted small">{{ note }}</dd>
  </div>
</template>

<style scoped>
.value {
  font-size: 18px;
  font-weight: 600;
  line-height: 1.3;
}
.large {
  color: var(--accent);
  font-size: 28px;
  line-height: 1.15;
}
</style>
