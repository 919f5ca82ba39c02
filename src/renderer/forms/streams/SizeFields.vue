<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { computed } from 'vue'
import { LIMITS } from '../../../portfolio/limits'
import type { Stream } from '../../../portfolio/schema'
import type { Change } from '../../components/field'
import HelpTerm from '../../components/HelpTerm.vue'
import IconButton from '../../components/IconButton.vue'
import NumberField from '../../components/NumberField.vue'

/** The file keeps sizes as multiples of the typical estimate. Here they are money. */
const { stream, change } = defineProps<{ stream: Stream; change: Change<Stream> }>()
const sizes = computed(() => stream.sizes ?? [1])
const isPlain = computed(() => sizes.value.length === 1 && sizes.value[0] === 1)

const save = (next: number[]) => change('sizes', (draft) => (draft.sizes = next))
const inMoney = (size: number) => Number((size * stream.estimate).toPrecision(10))
</script>

<template>
  <fieldset>
    <legend>Their sizes, each as likely as the next<HelpTerm term="stream-sizes" tabindex="-1" /></legend>
    <div class="row">
      <span v-if="isPlain" class="muted">All are of the typical size.</span>
      <div v-for="(size, at) in sizes" v-else :key="at" class="size">
        <NumberField
          :label="`Size ${at + 1}`"
          hide-label
          kind="money"
          :above="0"
          :model-value="inMoney(size)"
          :save="(cost) => save(sizes.with(at, cost / stream.estimate))"
        />
        <IconButton
          :icon="X"
          :label="`Remove size ${at + 1}`"
          @click="save(sizes.length > 1 ? sizes.toSpliced(at, 1) : [1])"
        />
      </div>
      <button
        type="button"
        class="button small"
        :disabled="sizes.length >= LIMITS.streamSizes"
        @click="save([...sizes, 1])"
      >
        <Plus />Add size
      </button>
    </div>
  </fieldset>
</template>

<style scoped>
.size {
  display: grid;
  grid-template-columns: 104px auto;
  align-self: start;
}
</style>
