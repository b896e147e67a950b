<script setup lang="ts">
import { providePlayground } from "../state/playground";
import DataStep from "./DataStep.vue";
import MethodStep from "./MethodStep.vue";
import ResultStep from "./ResultStep.vue";
import "./controls.css";
import "./playground.css";

const playground = providePlayground();
</script>

<template>
  <div class="playground">
    <p v-if="playground.linkFault" class="fault" role="alert">{{ playground.linkFault }}</p>
    <DataStep />
    <MethodStep />
    <ResultStep v-if="playground.run.finished" :run="playground.run.finished" />
  </div>
</template>
