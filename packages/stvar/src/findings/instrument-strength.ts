import { mean } from "@shockwise/distributions";
import { cholesky, dot, fromColumns, gram, solveLower } from "@shockwise/linalg";
import { type Draws, spreadDraws } from "@shockwise/mcmc";
import { readDraw, regimeCoefficients } from "../model/draw";
import type { Specification } from "../specify/specification";
import { instrumentColumns } from "./traces";

const mostDraws = 4000;

/** The squared distance of the posterior mean from zero, less what noise in the second and later entries adds to it. */
function strengthOf(impacts: readonly Float64Array[]): number {
  const means = impacts.map(mean);
  const factor = cholesky(gram(fromColumns(impacts.map((values, i) => values.map((value) => value - means[i])))));
  if (!factor) return 0;
  const { data } = solveLower(factor, fromColumns([means]));
  return Math.max(0, (impacts[0].length - 1) * dot(data, data) - (impacts.length - 1));
}

/**
 * By instrument and regime, a posterior counterpart of the first-stage F: for the impact on `variable`, by which
 * responses are divided, or without one on all variables together.
 */
export function instrumentStrength(specification: Specification, posterior: Draws, variable?: number): number[][] {
  const { model, sample } = specification;
  const draws = spreadDraws(posterior, mostDraws).map((draw) => readDraw(model, draw));
  const variables = variable === undefined ? [...sample.variables.keys()] : [variable];
  return instrumentColumns(specification).map((column) =>
    [0, 1].map((regime) => {
      const equations = draws.map((draw) => regimeCoefficients(draw, regime));
      return strengthOf(
        variables.map((i) => Float64Array.from(equations, ({ cols, data }) => data[i * cols + column])),
      );
    }),
  );
}
