<script setup lang="ts">
import CheckField from '../components/CheckField.vue'
import { useShellStore } from '../stores/shell'

const shell = useShellStore()
</script>

<template>
  <CheckField
    label="Show advanced settings"
    :model-value="shell.showAdvanced"
    @update:model-value="shell.setShowAdvanced"
  />
</template>
