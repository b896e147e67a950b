<script setup lang="ts">
import { usePlayground } from "../state/playground";
import DataPreview from "./DataPreview.vue";
import ExamplePicker from "./ExamplePicker.vue";
import FoldedFields from "./FoldedFields.vue";

const playground = usePlayground();

function pick(event: Event): void {
  const input = event.target as HTMLInputElement;
  playground.chooseFiles([...(input.files ?? [])]);
  // So that choosing the same file again, once it is mended, is a change.
  input.value = "";
}
</script>

<template>
  <section aria-labelledby="step-data">
    <h2 id="step-data">1. Data</h2>
    <div class="sources">
      <ExamplePicker />
      <label class="drop">
        <input type="file" multiple @change="pick">
        <strong>Drop your file here, or choose one</strong>
        <span class="hint">CSV, Excel, Stata, Parquet, R or MATLAB, also zipped. Several are joined by date.</span>
      </label>
    </div>
    <p v-if="playground.fault?.beside === 'data'" id="data-fault" class="fault" role="alert">
      {{ playground.fault.message }}
    </p>
    <p id="data-status" role="status">
      <template v-if="playground.data.isReading">Reading…</template>
      <template v-else-if="playground.data.preview">
        <strong>{{ playground.data.files.map(({ name }) => name).join(", ") }}</strong>:
        {{ playground.data.preview.summary }}.
      </template>
    </p>
    <DataPreview v-if="playground.data.preview" :preview="playground.data.preview" />
    <FoldedFields
      v-if="playground.data.files.length > 0"
      title="Reading and preparing the data"
      :fields="playground.catalogue.dataFields"
      :spec="playground.dataSpec"
      :columns="[]"
      lazy
    >
      <dl v-for="(facts, i) in playground.data.preview?.files" :key="i" class="facts">
        <div v-for="[ label, value ] in facts" :key="label">
          <dt>{{ label }}</dt>
          <dd>{{ value }}</dd>
        </div>
      </dl>
    </FoldedFields>
  </section>
</template>
