import { deserialize, serialize } from "node:v8";
import type { Batch } from "@shockwise/core/internal";

/** One entry of the queue. Each carries its whole job, so that nothing else in Redis has to outlive a restart. */
export interface Order extends Batch {
  /** Tells a worker whether it has prepared this job already. */
  jobId: string;
  /** The job, packed. */
  job: string;
  /** The versions that the numbers must come from. */
  packages: Record<string, string>;
}

/** Structured cloning as text. It keeps typed arrays and NaN, and cannot carry code. */
export function pack(value: unknown): string {
  return serialize(value).toString("base64");
}

export function unpack<T>(text: string): T {
  // The copy gives each typed array a buffer of its own, as it would have inline.
  return structuredClone(deserialize(Buffer.from(text, "base64")));
}
