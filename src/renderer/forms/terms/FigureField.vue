<script setup lang="ts">
import type { Terms } from '../../../portfolio/schema'
import type { Change } from '../../components/field'
import NumberField from '../../components/NumberField.vue'
import type { TermFigure } from './figures'

defineProps<{ figure: TermFigure; terms: Terms; change: Change<Terms> }>()
</script>

<template>
  <NumberField
    :label="figure.label"
    :help="figure.help"
    v-bind="figure.rule"
    :model-value="figure.get(terms)"
    :save="(value) => change(figure.label.toLowerCase(), (draft) => figure.set(draft, value))"
  />
</template>
