<script setup lang="ts">
import { computed } from "vue";
import { isCommon } from "../form/fields";
import { usePlayground } from "../state/playground";
import FieldGrid from "./FieldGrid.vue";
import FoldedFields from "./FoldedFields.vue";
import RunBar from "./RunBar.vue";
import SpecEditor from "./SpecEditor.vue";

const playground = usePlayground();
const { methods, examples } = playground.catalogue;
const groups = { fit: "Estimators", simulate: "Monte Carlo studies", run: "Calculations" };
const method = computed({ get: () => playground.method, set: playground.chooseMethod });
const common = computed(() => playground.fields.filter((field) => isCommon(field, method.value, examples)));
const rest = computed(() => playground.fields.filter((field) => !common.value.includes(field)));
const columns = computed(() => playground.data.preview?.columns.map(({ name }) => name) ?? []);
</script>

<template>
  <section aria-labelledby="step-method">
    <h2 id="step-method">2. Method</h2>
    <form novalidate @submit.prevent="playground.start">
      <div class="field">
        <label for="method">Estimator or study</label>
        <select id="method" v-model="method">
          <optgroup v-for="(label, verb) in groups" :key="verb" :label="label">
            <option v-for="listed in methods.filter((one) => one.verb === verb)" :key="listed.name" :value="listed">
              {{ listed.name }}: {{ listed.summary }}
            </option>
          </optgroup>
        </select>
        <p v-if="!playground.needsData" class="hint">This needs no data.</p>
      </div>
      <div :key="`${method.verb} ${method.name}`">
        <FieldGrid :fields="common" :spec="playground.spec" :columns="columns" />
        <FoldedFields
          v-if="rest.length > 0"
          title="More options"
          :fields="rest"
          :spec="playground.spec"
          :columns="columns"
        />
      </div>
      <SpecEditor />
      <RunBar />
    </form>
  </section>
</template>
