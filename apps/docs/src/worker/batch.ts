import { type Job, prepareJob } from "@shockwise/core";
import { type Batch, type BatchOutputs, runBatch } from "@shockwise/core/internal";
import { loadRegistry } from "./plugins";

interface BatchRequest extends Batch {
  /** Sent only with a job's first batch. */
  start?: { job: Job; plugins: readonly string[] };
}

let outputAt: (index: number) => unknown;

export async function serveBatch({ start, ...batch }: BatchRequest): Promise<BatchOutputs> {
  if (start) outputAt = prepareJob(start.job, await loadRegistry(start.plugins));
  return runBatch(outputAt, batch);
}
