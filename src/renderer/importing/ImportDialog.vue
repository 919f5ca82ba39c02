<script setup lang="ts">
import { refThrottled } from '@vueuse/core'
import { sum } from 'd3-array'
import { computed, ref } from 'vue'
import AppDialog from '../components/AppDialog.vue'
import ProgressBar from '../components/ProgressBar.vue'
import { formatCount } from '../format/numbers'
import FileList from './FileList.vue'
import FilePanel from './FilePanel.vue'
import { standingOf } from './files'
import { useImportStore } from './store'

const importing = useImportStore()
const chosenKey = ref<number>()
// Small files are read faster than a list of thousands can be drawn.
const listed = refThrottled(
  computed(() => importing.files),
  400,
)

/** Until the user picks one, the first file that needs them. */
const shown = computed(
  () =>
    importing.files.find(({ key }) => key === chosenKey.value) ??
    importing.files.find(({ preview }) => preview?.stop?.choices) ??
    importing.files.find((file) => standingOf(file) === 'needs-a-look') ??
    importing.files[0],
)
const tenders = computed(() => sum(importing.ready, ({ preview }) => preview?.counts.tenders))
const leftOut = computed(() => importing.files.length - importing.ready.length)
const toLookAt = computed(() => importing.ready.filter((file) => standingOf(file) === 'needs-a-look').length)
const close = () => importing.committing || importing.close()
</script>

<template>
  <AppDialog
    :title="importing.kind === 'results' ? 'Import bid results' : 'Import a list of tenders'"
    :width="1248"
    @close="close"
  >
    <div class="import" :inert="importing.committing">
      <FileList
        v-if="importing.files.length > 1 || importing.passedOver.length"
        :passed-over="importing.passedOver"
        :files="listed"
        :chosen="shown.key"
        @choose="chosenKey = $event"
      />
      <FilePanel :key="shown.key" :file="shown" @focusin="chosenKey = shown.key" />
    </div>
    <template #footer>
      <div class="state">
        <ProgressBar
          v-if="importing.reading"
          :label="
            importing.reading.left > 1
              ? `Reading, ${formatCount(importing.reading.left, 'file')} to go`
              : `Reading ${importing.reading.name.slice(0, 60)}`
          "
          :done="importing.reading.done"
        />
        <ProgressBar v-else-if="importing.committing" label="Adding" :done="importing.saved" />
        <p v-else-if="importing.failure" class="bad" role="alert">{{ importing.failure }}</p>
        <p v-else-if="tenders" class="muted">
          <template v-if="leftOut">{{ formatCount(leftOut, 'file') }} will be left out. </template>
          <template v-if="toLookAt && importing.files.length > 1"
            >{{ formatCount(toLookAt, 'file needs', 'files need') }} a look first.</template
          >
        </p>
      </div>
      <button class="button" :disabled="importing.committing" @click="close">Cancel</button>
      <button
        class="button primary"
        :disabled="!tenders || !!importing.reading || importing.committing"
        @click="importing.commit"
      >
        Import {{ tenders ? formatCount(tenders, 'tender') : '' }}
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
.import {
  display: flex;
  gap: 16px;
  height: min(640px, 100vh - 150px);
}
.state {
  flex: 1;
  min-width: 0;
}
</style>
