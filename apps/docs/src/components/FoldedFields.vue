<script setup lang="ts">
import type { OptionField } from "@shockwise/core";
import { computed, ref, watch } from "vue";
import type { Spec } from "../catalogue/catalogue";
import { valueAt } from "../form/spec";
import { usePlayground } from "../state/playground";
import FieldGrid from "./FieldGrid.vue";

const props = defineProps<{ title: string; fields: OptionField[]; spec: Spec; columns: string[]; lazy?: boolean }>();
const playground = usePlayground();
const details = ref<HTMLDetailsElement>();
const set = computed(() => props.fields.filter(({ path }) => valueAt(props.spec, path) !== undefined).length);

watch(
  () => playground.fault?.beside,
  (beside) => {
    if (details.value && props.fields.some((field) => field === beside)) details.value.open = true;
  },
);
</script>

<template>
  <details ref="details" class="fold">
    <summary>{{ title }}{{ set > 0 ? ` (${set} set)` : "" }}</summary>
    <slot />
    <FieldGrid :fields="fields" :spec="spec" :columns="columns" :lazy="lazy" />
  </details>
</template>
