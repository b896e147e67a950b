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
