import { type Findings, labelledArray } from "@shockwise/core";
import { add, type Matrix, scale } from "@shockwise/linalg";
import { rootModuli } from "../dynamics/lag-polynomial";
import { stabilityWarnings } from "../sample/describe";
import type { VarSample } from "../sample/sample";
import type { EquationRows, EquationSystem } from "./system";
import { structureOf } from "./units";

/** A system with its sample, the units of its data's columns, and the names of its shocks. */
export interface NamedSystem {
  model: EquationSystem;
  sample: VarSample;
  units: readonly number[];
  shocks: readonly string[];
}

const mostDraws = 2000;
const fewestDraws = 200;
const numbersHeld = 4e6;

/** How many evenly spaced draws the analyses should take: fewer for a large model, so that their memory is bounded. */
export function equationDrawCount({ size }: EquationSystem, horizon: number): number {
  return Math.max(fewestDraws, Math.min(mostDraws, Math.floor(numbersHeld / ((horizon + 1) * size ** 2))));
}

/** The array `coefficients`, which is the reduced form's mean over the draws, and a warning if that VAR is not stable. */
export function meanCoefficientFindings(
  { model, sample, units }: NamedSystem,
  draws: readonly EquationRows[],
): Findings {
  const { lags } = sample;
  const coefficientsOf = (draw: EquationRows): Matrix => structureOf({ model, units, lags }, draw).coefficients;
  const sum = draws.slice(1).reduce((total, draw) => add(total, coefficientsOf(draw), total), coefficientsOf(draws[0]));
  const coefficients = scale(sum, 1 / draws.length);
  return {
    arrays: {
      coefficients: labelledArray({ equation: sample.variables, regressor: sample.regressorNames }, coefficients.data, {
        title: "Reduced-form coefficients",
        description: "Posterior means.",
        prominence: "detail",
      }),
    },
    warnings: stabilityWarnings(rootModuli({ coefficients, lags }).at(0) ?? 0, "At the posterior mean the VAR"),
  };
}

/** The right-hand side of each structural equation in the user's units, read from a draw whose rows are `stride` apart. */
export function equationCoefficients(
  { model: { size, regressors }, sample, units, shocks }: NamedSystem,
  stride: number,
): { name: string; valueIn(draw: Float64Array): number }[] {
  return shocks.flatMap((shock, n) =>
    sample.regressorNames.map((regressor, j) => ({
      name: `alpha[${shock},${regressor}]`,
      valueIn(draw: Float64Array) {
        const priorMean = sample.lags > 0 && j < size ? draw[n * stride + regressors + j] : 0;
        return (priorMean - draw[n * stride + j]) / units[j];
      },
    })),
  );
}
