<script setup lang="ts">
import type { OptionField } from "@shockwise/core";
import { computed, watch } from "vue";
import { hintFor } from "../catalogue/catalogue";
import { idOf } from "../form/accepts";
import { type Control, labelOf } from "../form/control";
import { usePlayground } from "../state/playground";
import SeveralPicker from "./SeveralPicker.vue";
import TextInput from "./TextInput.vue";

const props = defineProps<{ field: OptionField; control: Control; lazy?: boolean }>();
const playground = usePlayground();
const id = computed(() => `option-${idOf(props.field)}`);
const value = computed({ get: () => props.control.value, set: (next) => playground.setField(props.field, next) });
const fault = computed(() => (playground.fault?.beside === props.field ? playground.fault.message : undefined));
const shared = computed(() => ({ id: id.value, "aria-describedby": `${id.value}-about` }));

// The faults of a lazy field come while the user is moving on, not at the press of a button.
watch(fault, () => fault.value && !props.lazy && document.getElementById(id.value)?.focus(), { flush: "post" });
</script>

<template>
  <div class="field" :class="{ invalid: fault }">
    <label :id="`${id}-label`" :for="id"
      >{{ idOf(field) }} <span v-if="field.required" class="hint">required</span></label
    >
    <select
      v-if="control.kind === 'one'"
      v-model="value"
      v-bind="shared"
      :aria-invalid="Boolean(fault)"
      :class="{ unset: value === undefined }"
    >
      <option :value="undefined">{{ control.placeholder }}</option>
      <option v-for="(choice, i) in control.choices" :key="i" :value="choice">{{ labelOf(choice) }}</option>
    </select>
    <SeveralPicker
      v-else-if="control.kind === 'several'"
      v-model="value"
      v-bind="shared"
      :field="field"
      :control="control"
    />
    <TextInput
      v-else
      v-model="value"
      v-bind="shared"
      :aria-invalid="Boolean(fault)"
      :accepts="field.accepts"
      :placeholder="control.placeholder"
      :lazy="lazy"
    />
    <div :id="`${id}-about`">
      <p v-if="fault" class="fault" role="alert">{{ fault }}</p>
      <p class="hint">{{ hintFor(playground.catalogue, field, value) }}</p>
    </div>
  </div>
</template>
