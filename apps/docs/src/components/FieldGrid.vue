<script setup lang="ts">
import type { OptionField } from "@shockwise/core";
import type { Spec } from "../catalogue/catalogue";
import { idOf } from "../form/accepts";
import { controlOf } from "../form/control";
import { valueAt } from "../form/spec";
import FormField from "./FormField.vue";

defineProps<{ fields: OptionField[]; spec: Spec; columns: string[]; lazy?: boolean }>();
</script>

<template>
  <div class="fields">
    <FormField
      v-for="field in fields"
      :key="idOf(field)"
      :field="field"
      :control="controlOf(field, valueAt(spec, field.path), columns)"
      :lazy="lazy"
    />
  </div>
</template>
