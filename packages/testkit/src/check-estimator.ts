import { createRegistry, type Data, type Frame, type Plugin, quote, type Result, toFrame } from "@shockwise/core";
import { type Check, requirePassed, runCheck } from "./check";
import { firstDifference } from "./difference";
import { checkRefusals } from "./refusals";
import { checkInputs, checkRepeatability, checkResult, Trial } from "./trial";
import { inOtherUnits } from "./units";

export interface EstimatorCase {
  data: Data;
  /** Options for a quick fit, since it is run up to five times. */
  options: Record<string, unknown>;
  /** Changes to `options` that must each end in an `InputError`. */
  badOptions?: readonly Record<string, unknown>[];
  /** Other plugins that it needs. */
  plugins?: readonly Plugin[];
  /** Says that it draws random numbers, so that another seed must give another result. */
  random?: boolean;
  /** The columns whose units may change. By default, all with more than two values. */
  rescale?: readonly string[];
  /** What must not depend on units. By default, the tests' p-values and the parameters' t-ratios. */
  unitFree?(result: Result): unknown;
  /** For the check of units; 1e-6 by default. */
  tolerance?: number;
}

function pValuesAndRatios({ tests, parameters }: Result): object {
  return {
    pValues: tests.flatMap(({ pValue }) => pValue ?? []),
    tRatios: parameters.flatMap(({ estimate, stdError }) => (estimate !== null && stdError ? estimate / stdError : [])),
  };
}

const hasNumber = (node: unknown): boolean =>
  typeof node === "object" && node !== null ? Object.values(node).some(hasNumber) : Number.isFinite(node);

function continuousColumns({ columns }: Frame): string[] {
  const levels = (values: Float64Array): number => new Set(values.filter(Number.isFinite)).size;
  return [...columns].filter(([, values]) => levels(values) > 2).map(([name]) => name);
}

function checkUnits(trial: Trial, result: Result, given: EstimatorCase): Promise<Check> {
  const { unitFree = pValuesAndRatios, rescale = continuousColumns(trial.frame), tolerance = 1e-6 } = given;
  return runCheck("units", async () => {
    if (rescale.length === 0) return "There is no column to rescale. Give `rescale`.";
    if (!hasNumber(unitFree(result))) return "There is no number to compare. Give `unitFree`.";
    const other = await trial.run({ frame: inOtherUnits(trial.frame, rescale) });
    const drift =
      firstDifference(unitFree(result), unitFree(other), "unitFree", tolerance) ??
      firstDifference(result.verdict?.status, other.verdict?.status, "the verdict");
    return drift && `In other units, ${drift}`;
  });
}

/** Checks one of a plugin's estimators, and throws a `ConformanceError` if any check fails. */
export async function checkEstimator(plugin: Plugin, name: string, given: EstimatorCase): Promise<Check[]> {
  const registry = createRegistry([plugin, ...(given.plugins ?? [])]);
  const owner = registry.get("estimators", name);
  const subject = `The estimator ${quote(name)}`;
  const trial = new Trial(registry, name, toFrame(given.data), given.options);
  const { check, result } = await checkResult(trial);
  if (!result) return requirePassed(subject, [check]);
  const fitWith = (options: object): Promise<Result> => trial.run({ options });
  return requirePassed(subject, [
    check,
    await checkUnits(trial, result, given),
    ...(await checkRepeatability(trial, result, given.random)),
    await checkInputs(trial.mutations),
    await checkRefusals({ owner, registry, good: given.options, bad: given.badOptions ?? [], fitWith }),
  ]);
}
