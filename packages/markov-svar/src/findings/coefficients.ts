import { type Findings, labelledArray } from "@shockwise/core";
import { add, scale } from "@shockwise/linalg";
import { type Draws, spreadDraws } from "@shockwise/mcmc";
import { rootModuli, stabilityWarnings, structureOf } from "@shockwise/structural";
import { readDraw } from "../sampler/chain";
import type { Specification } from "../specify/specification";

const meanDraws = 2000;

/** The posterior mean of the reduced form, from ordered draws. */
export function coefficientFindings(specification: Specification, draws: Draws): Findings {
  const { model, sample, lags } = specification;
  const [first, ...rest] = spreadDraws(draws, meanDraws);
  const coefficientsOf = (values: Float64Array) => structureOf(specification, readDraw(model, values)).coefficients;
  const sum = rest.reduce((total, values) => add(total, coefficientsOf(values), total), coefficientsOf(first));
  const coefficients = scale(sum, 1 / (1 + rest.length));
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
