import type { Job } from "@shockwise/core";
import type { Batch, BatchOutputs } from "@shockwise/core/internal";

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
