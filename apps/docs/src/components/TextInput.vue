<script setup lang="ts">
import type { JsonSchema } from "@shockwise/core";
import { ref, watch } from "vue";
import { fromText, toText } from "../form/text";

/** A lazy input gives its value only when it is left, since each change reads the data again. */
const props = defineProps<{ accepts: JsonSchema[]; lazy?: boolean }>();
const value = defineModel<unknown>({ type: null });
const draft = ref(toText(value.value, props.accepts));

function commit(): void {
  value.value = fromText(draft.value, props.accepts);
}

// What is being typed, such as "0.", is left as it is while it means the same.
watch(value, (latest) => {
  if (JSON.stringify(latest) !== JSON.stringify(fromText(draft.value, props.accepts))) {
    draft.value = toText(latest, props.accepts);
  }
});
</script>

<template>
  <input
    v-model="draft"
    type="text"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    @input="lazy || commit()"
    @change="lazy && commit()"
  >
</template>
