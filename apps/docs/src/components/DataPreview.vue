<script setup lang="ts">
import { ref } from "vue";
import type { Preview } from "../worker/preview";
import { sparklineSize } from "../worker/sparkline";

defineProps<{ preview: Preview }>();
const shown = ref(24);
const viewBox = `0 0 ${sparklineSize.width} ${sparklineSize.height}`;
</script>

<template>
  <p v-for="warning in preview.warnings" :key="warning" class="notice">{{ warning }}</p>
  <div class="series">
    <figure v-for="{ name, path, caption } in preview.columns.slice(0, shown)" :key="name">
      <figcaption>
        <strong>{{ name }}</strong> <span class="hint">{{ caption }}</span>
      </figcaption>
      <svg v-if="path" :viewBox="viewBox" preserveAspectRatio="none" aria-hidden="true"><path :d="path" /></svg>
    </figure>
  </div>
  <p v-if="preview.columns.length > shown">
    <button type="button" @click="shown += 120">Show more of the {{ preview.columns.length }} columns</button>
  </p>
</template>
