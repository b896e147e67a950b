import type { Progress } from "@shockwise/core";
import type { ErrorRecord } from "@shockwise/core/internal";
import type { services } from "./serve";

export type Services = typeof services;

export interface Request {
  id: number;
  service: keyof Services;
  input: unknown;
}

export type Reply = { id: number } & ({ progress: Progress } | { output: unknown } | { error: ErrorRecord });

export type OnProgress = (progress: Progress) => void;

/** What a call to a worker rejects with. */
export class WorkerError extends Error {
  constructor(readonly record: ErrorRecord) {
    super(record.kind === "input" ? `${record.problem} ${record.remedy}` : record.message);
  }
}
