import type { ErrorRecord, Job } from "@shockwise/core";

/** Consecutive repetitions of a job. */
export interface Batch {
  first: number;
  count: number;
}

export interface BatchRequest extends Batch {
  /** Lets a worker prepare each job once. */
  jobId: number;
  job: Job;
}

export type WorkerRequest = { plugins: readonly string[] } & (BatchRequest | Record<never, never>);

export type BatchReply = { outputs: unknown[]; milliseconds: number } | { error: ErrorRecord };

export async function runBatch(
  outputAt: (index: number) => unknown,
  { first, count }: Batch,
): Promise<{ outputs: unknown[]; milliseconds: number }> {
  const start = performance.now();
  const outputs: unknown[] = [];
  for (let index = first; index < first + count; index++) outputs.push(await outputAt(index));
  return { outputs, milliseconds: performance.now() - start };
}
