import { type Frame, parseOptions, type Warning } from "@shockwise/core";
import { loadOptionsSchema } from "./options";
import { readData } from "./read";
import type { FileReport } from "./report";

export interface DataFile {
  content: Uint8Array | string;
  /** What messages and results call it. */
  name?: string;
}

export interface LoadedData {
  frame: Frame;
  /** What was decided about each file. */
  files: FileReport[];
  warnings: Warning[];
  /** The spec without `data` and `series`: the options for the estimator. */
  modelOptions: Record<string, unknown>;
}

/** Reads a file as a spec's `data` and `series` say. */
export async function loadData(files: readonly DataFile[], spec: Record<string, unknown> = {}): Promise<LoadedData> {
  const { data, series, ...modelOptions } = spec;
  parseOptions(loadOptionsSchema, { data, series });
  const [{ content, name }] = files;
  const frame = await readData(content, { name });
  return { frame, files: [{ name, format: "text", skipped: [], missing: [] }], warnings: [], modelOptions };
}
