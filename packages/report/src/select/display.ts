import { isInputError, parseOptions, type Result } from "@shockwise/core";
import { displayOf, displayOptions } from "./options";

/**
 * The result with labels and units, which its report and every later figure and table then use. One that is for no
 * name in the result earns a warning and not an error, so that a slip of the pen loses no fit.
 */
export function withDisplay(result: Result, display: Result["display"] = {}): Result {
  const given = parseOptions(displayOptions, display);
  if (!given.labels && !given.units) return result;
  const warnings = [...result.warnings];
  try {
    displayOf([{ name: "", result }], given);
  } catch (error) {
    if (!isInputError(error)) throw error;
    warnings.push({
      code: "unused-label",
      message: `Option "${error.place.option}": ${error.problem}`,
      remedy: error.remedy,
    });
  }
  return { ...result, display: given, warnings };
}
