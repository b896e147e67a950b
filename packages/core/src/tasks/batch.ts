import type { ErrorRecord } from "../errors";

/** Consecutive repetitions of a job. */
export interface Batch {
  first: number;
  count: number;
}

export interface BatchOutputs {
  outputs: unknown[];
  milliseconds: number;
}

export type BatchReply = BatchOutputs | { error: ErrorRecord };

export async function runBatch(outputAt: (index: number) => unknown, { first, count }: Batch): Promise<BatchOutputs> {
  const start = performance.now();
  const outputs: unknown[] = [];
  for (let index = first; index < first + count; index++) outputs.push(await outputAt(index));
  return { outputs, milliseconds: performance.now() - start };
}
