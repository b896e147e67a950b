import type { Progress } from "@shockwise/core";
import { plainText } from "@shockwise/report";

export interface ProgressBar {
  update(progress: Progress): void;
  clear(): void;
}

const barWidth = 24;
const millisecondsBetweenDraws = 100;
const wipeLine = "\r\x1b[K";

/** A bar on stderr, drawn only on a terminal and only for work that lasts. */
export function createProgressBar(): ProgressBar {
  const { stderr } = process;
  let stage: { label: string; start: number; done: number } | undefined;
  let lastDraw = performance.now();
  let isShown = false;
  return {
    update({ label, done, total }) {
      if (!stderr.isTTY) return;
      const now = performance.now();
      if (stage?.label !== label) stage = { label, start: now, done };
      if (now - lastDraw < millisecondsBetweenDraws) return;
      lastDraw = now;
      isShown = true;
      const bar = "█".repeat(Math.round((barWidth * Math.min(done, total)) / total)).padEnd(barWidth, "░");
      const secondsLeft = ((now - stage.start) * (total - done)) / (done - stage.done) / 1000;
      const forecast =
        now - stage.start > 1000 && Number.isFinite(secondsLeft) ? `, ${Math.ceil(secondsLeft)} s left` : "";
      const line = `${plainText(label)} ${bar} ${done}/${total}${forecast}`;
      stderr.write(wipeLine + line.slice(0, (stderr.columns || 80) - 1));
    },
    clear() {
      if (isShown) stderr.write(wipeLine);
      isShown = false;
    },
  };
}
