import { normalQuantile } from "@shockwise/distributions";
import type { Outcome } from "../plugin/study";
import type { Parameter, Result } from "./schema";

/** Whether a fit warned that its estimates cannot be trusted. */
export function distrusts({ warnings = [], verdict }: Partial<Pick<Result, "warnings" | "verdict">>): boolean {
  return (
    verdict?.status === "weak" ||
    warnings.some(({ code }) => code === "weak-identification" || code === "not-converged")
  );
}

export function findParameter({ parameters }: Result, name: string): Parameter & { estimate: number } {
  const found = parameters.find((parameter) => parameter.name === name);
  if (!found) throw new Error(`The result has no parameter "${name}"`);
  return { ...found, estimate: found.estimate ?? Number.NaN };
}

function intervalsOf(
  result: Result,
  { name, estimate, stdError, lower, upper }: Parameter,
): { lower?: number; upper?: number }[] | undefined {
  const set = result.confidenceSets?.find(({ parameter }) => parameter === name);
  if (set) return set.intervals;
  if (typeof lower === "number" && typeof upper === "number") return [{ lower, upper }];
  if (typeof stdError !== "number" || estimate === null) return undefined;
  // A weak fit may withhold its interval, but leaving it out of the count would flatter the coverage.
  const margin = normalQuantile((1 + Number(result.options.level)) / 2) * stdError;
  return [{ lower: estimate - margin, upper: estimate + margin }];
}

/** How a fit did on one parameter, judged by the interval that its report leads with. */
export function outcomeOf(result: Result, name: string, truth: number): Outcome {
  const parameter = findParameter(result, name);
  return {
    estimate: parameter.estimate,
    truth,
    covers: intervalsOf(result, parameter)?.some(
      ({ lower = -Infinity, upper = Infinity }) => lower <= truth && truth <= upper,
    ),
    warned: distrusts(result),
    pValues: Object.fromEntries(result.tests.map((test) => [test.name, test.pValue])),
  };
}
