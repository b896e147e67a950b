import { isInputError } from "@shockwise/core";
import { plainText } from "@shockwise/report";

/** Explains an error on stderr, and gives the exit code. */
export function reportFailure(error: unknown): number {
  if (isInputError(error)) {
    process.stderr.write(`error: ${plainText(error.problem)}\n${plainText(error.remedy)}\n`);
    return 2;
  }
  const trace = (error instanceof Error && error.stack) || String(error);
  process.stderr.write(`${trace.split("\n").map(plainText).join("\n")}\n`);
  process.stderr.write("This is a fault in Shockwise or in a plugin, not in your input. Please report it.\n");
  return 1;
}
