import { countOf, quote } from "../wording";
import type { LabelledArray, Result, Warning } from "./schema";

/** The largest result file that can be read again. */
export const mostResultMegabytes = 500;
/** A double takes up to 24 characters in JSON, with its comma. */
export const mostResultNumbers = Math.floor((mostResultMegabytes * 1e6) / 24);

/** The warning that an array of so many numbers is not in the result. `remedy` says how to get part of it. */
export function leftOutWarning(array: string, numbers: number, remedy: string): Warning {
  return {
    code: "array-left-out",
    message: `The array ${quote(array)} is left out: with its ${countOf(numbers, "number")} the result would pass the ${mostResultMegabytes} MB limit on a result file.`,
    remedy,
    value: numbers,
  };
}

function numbersIn({ dims, labels, stdErrors, bands = [] }: LabelledArray): number {
  const cells = dims.reduce((size, dim) => size * (labels[dim]?.length ?? 0), 1);
  return cells * (1 + Number(stdErrors !== undefined) + 2 * bands.length);
}

/** Leaves out the largest arrays until the rest fit in a result file. */
export function withinLimit(all: Result["arrays"]): Pick<Result, "arrays" | "warnings"> {
  const sizes = Object.entries(all).flatMap(([name, array]) =>
    array?.dims ? { name, numbers: numbersIn(array) } : [],
  );
  let total = sizes.reduce((sum, { numbers }) => sum + numbers, 0);
  const arrays = { ...all };
  const warnings: Warning[] = [];
  for (const { name, numbers } of sizes.sort((a, b) => b.numbers - a.numbers)) {
    if (total <= mostResultNumbers) break;
    total -= numbers;
    delete arrays[name];
    const remedy = `For part of it, ask for fewer bands, or fewer values along its dimensions: ${all[name].dims.join(", ")}.`;
    warnings.push(leftOutWarning(name, numbers, remedy));
  }
  return { arrays, warnings };
}
