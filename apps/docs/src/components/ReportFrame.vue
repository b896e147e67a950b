<script setup lang="ts">
import { onUnmounted, ref } from "vue";

defineProps<{ html: string }>();
const height = ref<number>();
const observer = new ResizeObserver(([{ target }]) => {
  height.value = Math.ceil(target.getBoundingClientRect().height);
});

/** Keeps the frame as tall as the report, so that the page has one scroll bar. */
function follow({ target }: Event): void {
  const report = (target as HTMLIFrameElement).contentDocument?.documentElement;
  observer.disconnect();
  if (report) observer.observe(report);
}

onUnmounted(() => observer.disconnect());
</script>

<template>
  <iframe title="Report" sandbox="allow-same-origin" :srcdoc="html" :height="height" @load="follow" />
</template>
