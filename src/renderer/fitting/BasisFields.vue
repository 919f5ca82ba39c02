<script setup lang="ts">
import { ref, watchEffect } from 'vue'
import type { Basis } from '../../history/estimate-basis'
import OwnerRatioField from './OwnerRatioField.vue'
import UsualMarkupField from './UsualMarkupField.vue'

/** How our estimates stand to the history's figures: one question at a time. */
const { basis } = defineProps<{ basis: Basis; sample: boolean }>()

/** The markup's home is Our record. Once it has been asked here it stays, so that a slip can be put right. */
const askedMarkup = ref(false)
watchEffect(() => (askedMarkup.value ||= basis.ask === 'markup'))
</script>

<template>
  <UsualMarkupField v-if="askedMarkup" :basis :sample />
  <OwnerRatioField v-if="basis.ask !== 'markup'" :basis :sample />
</template>
