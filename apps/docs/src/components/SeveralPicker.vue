<script setup lang="ts">
import type { OptionField } from "@shockwise/core";
import { computed, ref } from "vue";
import { type Control, labelOf, listOf, toggled } from "../form/control";

defineOptions({ inheritAttrs: false });
defineProps<{ id: string; field: OptionField; control: Control }>();
const value = defineModel<unknown>({ type: null });
const isOpen = ref(false);
const chosen = computed(() => listOf(value.value).map(labelOf).join(", "));
</script>

<template>
  <button
    :id="id"
    v-bind="$attrs"
    type="button"
    class="picker"
    :class="{ unset: !chosen }"
    :aria-expanded="isOpen"
    :aria-labelledby="`${id}-label ${id}-chosen`"
    @click="isOpen = !isOpen"
  >
    <span :id="`${id}-chosen`">{{ chosen || control.placeholder }}</span>
  </button>
  <fieldset v-if="isOpen" class="choices" :aria-labelledby="`${id}-label`">
    <label v-for="choice in control.choices" :key="labelOf(choice)">
      <input type="checkbox" :checked="listOf(value).includes(choice)" @change="value = toggled(field, value, choice)">
      {{ labelOf(choice) }}
    </label>
  </fieldset>
</template>
