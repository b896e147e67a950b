import { type Job, prepareJob } from "@shockwise/core";
import type { Batch, BatchOutputs } from "@shockwise/core/internal";
import { loadRegistry } from "./plugins";

interface BatchRequest extends Batch {
  /** Sent only with a job's first batch. */
  start?: { job: Job; plugins: readonly string[] };
}

let outputAt: (index: number) => unknown;

export async function runBatch({ start, first, count }: BatchRequest): Promise<BatchOutputs> {
  if (start) outputAt = prepareJob(start.job, await loadRegistry(start.plugins));
  const began = performance.now();
  const outputs: unknown[] = [];
  while (outputs.length < count) outputs.push(await outputAt(first + outputs.length));
  return { outputs, milliseconds: performance.now() - began };
}
