import type { Batch, BatchOutputs, Job } from "@shockwise/core";

export interface BatchRequest extends Batch {
  /** Sent only with a job's first batch. */
  job?: Job;
}

export async function runBatch(outputAt: (index: number) => unknown, { first, count }: Batch): Promise<BatchOutputs> {
  const start = performance.now();
  const outputs: unknown[] = [];
  for (let index = first; index < first + count; index++) outputs.push(await outputAt(index));
  return { outputs, milliseconds: performance.now() - start };
}
