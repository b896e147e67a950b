import { type Frame, InputError, isInputError, selectCrossSection } from "@shockwise/core";
import type { ExcludedRanges } from "./options";

/** Marks the frame's rows that lie in one of the ranges. */
export function excludedRows(frame: Frame, ranges: ExcludedRanges): Uint8Array {
  const isExcluded = new Uint8Array(frame.rows);
  for (const range of ranges) {
    try {
      for (const row of selectCrossSection(frame, [], range).rows) isExcluded[row] = 1;
    } catch (error) {
      if (!isInputError(error)) throw error;
      const problem = `Option "exclude" has a range that cannot be used. ${error.problem}`;
      throw new InputError(problem, error.remedy, { option: "exclude" });
    }
  }
  return isExcluded;
}
