<script setup lang="ts">
import { usePlayground } from "../state/playground";
import CopyButton from "./CopyButton.vue";

const playground = usePlayground();
const { run } = playground;

function cancel(): void {
  run.cancel();
  document.getElementById("run")?.focus();
}
</script>

<template>
  <div class="row run">
    <button id="run" type="submit" class="primary" :aria-disabled="run.isRunning || Boolean(playground.obstacle)">
      Run
    </button>
    <button v-if="run.isRunning" type="button" @click="cancel">Cancel</button>
    <CopyButton label="Copy link" :text="playground.link" />
    <span id="run-status" role="status">{{ (!run.isRunning && playground.obstacle) || run.status }}</span>
  </div>
  <label v-if="run.isRunning" class="progress">
    <progress v-if="run.progress" :value="run.progress.done" :max="run.progress.total" />
    <progress v-else />
    <span class="hint">
      {{ run.progress ? `${run.progress.label}: ${run.progress.done} of ${run.progress.total}` : "Estimating" }}
    </span>
  </label>
  <p v-if="playground.fault?.beside === 'run'" id="run-fault" class="fault" role="alert">
    {{ playground.fault.message }}
  </p>
</template>
