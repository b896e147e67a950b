<script setup lang="ts">
import { computed } from "vue";
import { usePlayground } from "../state/playground";

const playground = usePlayground();
const example = computed({
  get: () => playground.example,
  set: (chosen) => chosen && playground.chooseExample(chosen),
});
const isCurrent = (options: unknown): boolean => JSON.stringify(options) === JSON.stringify(playground.spec);
</script>

<template>
  <div class="field">
    <label for="example">Example</label>
    <select id="example" v-model="example">
      <option :value="undefined" disabled>Choose…</option>
      <option v-for="listed in playground.catalogue.examples" :key="listed.name" :value="listed">
        {{ listed.name }}: {{ listed.summary }}
      </option>
    </select>
    <p v-if="example" class="hint">{{ example.summary.replace(/(?<![?.])$/, ".") }} Data: {{ example.credit }}</p>
    <fieldset v-if="example && example.fits.length > 1" class="row" aria-label="The example's fits">
      <button
        v-for="fit in example.fits"
        :key="fit.name"
        type="button"
        :aria-pressed="isCurrent(fit.options)"
        @click="playground.chooseExample(example, fit)"
      >
        {{ fit.name }}
      </button>
    </fieldset>
  </div>
</template>
