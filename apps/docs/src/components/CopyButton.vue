<script setup lang="ts">
import { ref } from "vue";

const props = defineProps<{ label: string; text: string }>();
const copied = ref<string>();

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(props.text);
    copied.value = props.text;
  } catch {
    // A page that is not served securely has no clipboard.
    prompt(props.label, props.text);
  }
}
</script>

<template>
  <button type="button" aria-live="polite" @click="copy" @blur="copied = undefined">
    {{ copied === text ? "Copied" : label }}
  </button>
</template>
