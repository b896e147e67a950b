import type { Parameter } from "@shockwise/core";
import type { Names } from "../names";
import { intervalOf, type Resampled } from "../two-step/sampling-errors";
import { firstStageRows } from "./shared";

const ONE_ERROR = 0.6827;

interface Settings {
  /** The place of the coefficient that is fixed at 1 or -1. The special regressor needs none. */
  unit?: number;
  hasDraws: boolean;
  isWeak: boolean;
  level: number;
}

/** `values` are the choice equation's coefficients, rho, and then the first step. */
export function twoStepParameters(
  values: readonly Resampled[],
  names: Names,
  { unit, hasDraws, isWeak, level }: Settings,
): Parameter[] {
  const ofChoice = [...names.regressors, "rho"].map((name) => ({ name, group: "Choice equation" }));
  const labels = [...ofChoice, ...firstStageRows(names)];
  return values.map((value, j) => {
    const isOfChoice = j < ofChoice.length;
    const divisor = isOfChoice && unit !== undefined ? values[unit] : undefined;
    const row = { ...labels[j], estimate: value.estimate / Math.abs(divisor?.estimate ?? 1) };
    if (!hasDraws || j === unit) return row;
    const narrow = intervalOf(value, ONE_ERROR, divisor);
    const [lower, upper] = (isWeak && isOfChoice ? undefined : intervalOf(value, level, divisor)) ?? [];
    return { ...row, stdError: narrow && (narrow[1] - narrow[0]) / 2, lower, upper };
  });
}
