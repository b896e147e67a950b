<script setup lang="ts">
import { nextTick, onUnmounted, ref } from "vue";

defineProps<{ html: string }>();
const emit = defineEmits<{ shown: [] }>();
const height = ref<number>();
const observer = new ResizeObserver(([{ target }]) => fitTo(target));

function fitTo(report: Element): void {
  height.value = Math.ceil(report.getBoundingClientRect().height);
}

/** Keeps the frame as tall as the report, so that the page has one scroll bar. */
async function follow({ target }: Event): Promise<void> {
  const report = (target as HTMLIFrameElement).contentDocument?.documentElement;
  observer.disconnect();
  if (!report) return;
  observer.observe(report);
  fitTo(report);
  await nextTick();
  emit("shown");
}

onUnmounted(() => observer.disconnect());
</script>

<template>
  <iframe title="Report" sandbox="allow-same-origin" :srcdoc="html" :height="height" @load="follow" />
</template>
