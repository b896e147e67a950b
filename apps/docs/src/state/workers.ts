import type { ErrorPlace } from "@shockwise/core";
import { Connection } from "../worker/connection";
import { WorkerError } from "../worker/messages";

export function connect(): Connection {
  return new Connection(() => new Worker(new URL("../worker/entry.ts", import.meta.url), { type: "module" }));
}

export interface Fault {
  message: string;
  place: ErrorPlace;
}

/** Undefined for a cancel, which is no fault. */
export function faultOf(error: unknown): Fault | undefined {
  if (error instanceof DOMException && error.name === "AbortError") return undefined;
  if (error instanceof WorkerError && error.record.kind === "input") {
    return { message: error.message, place: error.record.place };
  }
  const cause = error instanceof Error ? error.message : String(error);
  return { message: `Shockwise failed: ${cause.replace(/\.?$/, ".")} If it fails again, reload the page.`, place: {} };
}
