<script setup lang="ts">
import { ref, watch, watchEffect } from "vue";
import { isGroup, parseJson } from "../form/spec";
import { usePlayground } from "../state/playground";

const playground = usePlayground();
const draft = ref("");

watch(
  () => playground.spec,
  (spec) => {
    draft.value = JSON.stringify(spec, null, 2);
  },
  { immediate: true },
);
watchEffect(() => {
  playground.isSpecBroken = !isGroup(parseJson(draft.value));
});

function commit(): void {
  const spec = parseJson(draft.value);
  if (isGroup(spec)) playground.setSpec(spec);
}
</script>

<template>
  <details class="fold">
    <summary>All options as JSON</summary>
    <div class="field" :class="{ invalid: playground.isSpecBroken }">
      <label for="spec">The spec, as the command line takes it</label>
      <textarea
        id="spec"
        v-model="draft"
        rows="12"
        spellcheck="false"
        :aria-invalid="playground.isSpecBroken"
        @change="commit"
      />
      <p v-if="playground.isSpecBroken" class="fault">
        This is not a JSON object. Check its brackets, quotes and commas.
      </p>
    </div>
  </details>
</template>
