<script setup lang="ts">
import { onMenu } from '../shell/menu'
import ImportDialog from './ImportDialog.vue'
import { useImportStore } from './store'

const importing = useImportStore()

onMenu('import-results', () => importing.start('results'))
onMenu('import-folder', () => importing.start('results', { folder: true }))
onMenu('import-tenders', () => importing.start('tenders'))
</script>

<template>
  <ImportDialog v-if="importing.files.length" />
</template>
