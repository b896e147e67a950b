import { InputError } from "@shockwise/core";
import type { DrawTable } from "@shockwise/structural";
import type { ResponsePlan } from "./plan";

export type Window = readonly [first: number, last: number];

const tableOne: Window[] = [
  [0, 2],
  [3, 5],
  [6, 8],
  [9, 11],
  [12, 18],
];

export function windowsOf(given: readonly number[][] | undefined, horizon: number): Window[] {
  if (!given)
    return tableOne.filter(([first]) => first <= horizon).map(([first, last]) => [first, Math.min(last, horizon)]);
  return given.map(([first, last]) => {
    if (first <= last && last <= horizon) return [first, last];
    throw new InputError(
      `The window from ${first} to ${last} does not lie within horizons 0 to ${horizon}.`,
      `Put its first horizon first, or raise "horizon".`,
      { option: "responses.windows" },
    );
  });
}

export function windowLabels({ windows }: ResponsePlan): string[] {
  return windows.map(([first, last]) => `${first} to ${last}`);
}

/**
 * The last state's responses less the first's, with the first's rescaled to the last's shock. For shocks of opposite
 * signs this is the sum of Table 1. It is exactly zero where the two agree by construction.
 */
export function stateDifference({ states }: ResponsePlan, responses: Float64Array): Float64Array {
  const cells = responses.length / states.length;
  const ratio = states[states.length - 1].size / states[0].size;
  return responses.slice(-cells).map((last, cell) => {
    const gap = last - ratio * responses[cell];
    return Math.abs(gap) < 1e-9 * Math.abs(last) ? 0 : gap;
  });
}

/** By shock, variable and window: the share of draws whose difference has `sign` at every horizon where it is not zero. */
export function asymmetryProbabilities(plan: ResponsePlan, differences: DrawTable, sign: 1 | -1): number[] {
  const { shocks, scales, windows } = plan;
  const share = (shock: number, variable: number, [first, last]: Window): number => {
    const horizons = Array.from({ length: last - first + 1 }, (_, h) =>
      differences.cell(((first + h) * scales.length + variable) * shocks.length + shock),
    );
    let count = 0;
    for (let draw = 0; draw < differences.count; draw++) {
      const has = (wanted: number): boolean => horizons.some((values) => wanted * values[draw] > 0);
      count += Number(has(sign) && !has(-sign));
    }
    return count / differences.count;
  };
  return shocks.flatMap((_, shock) =>
    scales.flatMap((_, variable) => windows.map((window) => share(shock, variable, window))),
  );
}
