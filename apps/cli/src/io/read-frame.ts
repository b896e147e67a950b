import { basename } from "node:path";
import { describeOptions, InputError, type OptionField } from "@shockwise/core";
import { type DataFile, dataLimits, type LoadedData, loadData, loadOptionsSchema } from "@shockwise/data";
import { readInput } from "./read-file";

/** The options `data`, `series` and `where`, which every command that reads data takes as flags. */
export const dataFields = (): OptionField[] => describeOptions(loadOptionsSchema);

/** Reads files, or standard input for `-`, as a spec or a result's options say. */
export async function readFrame(paths: readonly string[], spec: Record<string, unknown>): Promise<LoadedData> {
  if (paths.indexOf("-") !== paths.lastIndexOf("-")) {
    throw new InputError("Standard input is given twice as a data file.", "Give - once.");
  }
  const files: DataFile[] = [];
  for (const path of paths) {
    const content = await readInput(path, "data file", dataLimits.fileBytes / 1e6);
    files.push({ content, name: path === "-" ? "standard input" : basename(path) });
  }
  return loadData(files, spec);
}
