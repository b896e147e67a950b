<script setup lang="ts">
import { baseName, commandOf, downloadsOf, figuresOf, save, saveAll } from "../state/downloads";
import { usePlayground } from "../state/playground";
import type { FinishedRun } from "../state/run";
import CopyButton from "./CopyButton.vue";
import ReportFrame from "./ReportFrame.vue";

defineProps<{ run: FinishedRun }>();
const playground = usePlayground();

// Unless the user has gone on to something else while she waited.
function reveal(): void {
  if (document.activeElement?.id === "run") document.getElementById("run")?.scrollIntoView({ block: "start" });
}
</script>

<template>
  <section aria-labelledby="step-result">
    <h2 id="step-result">3. Result</h2>
    <p v-if="playground.isStale" id="stale" class="notice">
      This is from an earlier run: the data or options have changed since.
    </p>
    <fieldset class="row" aria-label="Download">
      <button type="button" @click="saveAll(run)">Download all <span class="hint">zip</span></button>
      <button v-for="{ label, file } in downloadsOf(run)" :key="file.name" type="button" @click="save(file)">
        {{ label }} <span class="hint">{{ file.name.split(".").at(-1) }}</span>
      </button>
    </fieldset>
    <details v-if="figuresOf(run).length > 0" class="fold">
      <summary>Download a figure</summary>
      <div class="row">
        <button v-for="file in figuresOf(run)" :key="file.name" type="button" @click="save(file)">
          {{ baseName(file) }}
        </button>
      </div>
    </details>
    <details class="fold">
      <summary>Repeat it on the command line</summary>
      <p>In a folder with the spec{{ run.request.files.length > 0 ? " and the data" : "" }}:</p>
      <div class="row">
        <code id="command">{{ commandOf(run.request) }}</code>
        <CopyButton label="Copy command" :text="commandOf(run.request)" />
      </div>
    </details>
    <ReportFrame :html="run.html" @shown="reveal" />
  </section>
</template>
