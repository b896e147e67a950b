import { countOf, type Findings, numberLabels, quote } from "@shockwise/core";
import { diagonalMatrix, type Matrix, multiply } from "@shockwise/linalg";
import { bandPosterior, ResponseDraws, responseArrays } from "@shockwise/var/internal";
import { cumulate, impulseResponses } from "@shockwise/var/toolkit";
import { type ReducedDraw, reducedForm } from "../model/dynamics";
import { averageVariance, type Model, type Parameters, range } from "../model/model";
import type { Settings } from "../options";
import type { Specification } from "../specify/specification";
import { posteriorArray } from "./posterior-array";

export interface StructuralDraw extends ReducedDraw {
  /** The effects of shocks of one standard deviation, at their average variances. */
  readonly impact: Matrix;
}

export function structuralDraws(model: Model, draws: readonly Parameters[]): StructuralDraw[] {
  return draws.flatMap((draw) => {
    const reduced = reducedForm(model, draw);
    const deviations = range(model.size).map((k) => Math.sqrt(averageVariance(model, draw, k)));
    return reduced ? [{ ...reduced, impact: multiply(reduced.effects, diagonalMatrix(deviations)) }] : [];
  });
}

/** Responses to shocks of one standard deviation, and those of Figure 5. */
export function responseFindings(
  { model: { size }, sample: { variables }, shocks, unitImpact }: Specification,
  draws: readonly StructuralDraw[],
  { horizon, bands }: Settings,
): Findings {
  const paths = draws.map((draw) => impulseResponses(draw, draw.impact, horizon));
  const table = new ResponseDraws({ variables: size, shocks: size, horizon }, paths.length, "draws");
  for (const responses of paths) table.add({ responses });
  const standard = bandPosterior(table.summarise(bands), size);

  const labels = { horizon: numberLabels(0, horizon), response: variables, shock: shocks };
  const normalise = (path: Float64Array): Float64Array =>
    path.map((value, cell) => value / path[unitImpact[cell % size] * size + (cell % size)]);
  const scaling = shocks.map((shock, k) => `${quote(shock)} raises ${quote(variables[unitImpact[k]])}`).join(", ");
  const details = {
    description: `Each shock is scaled to an impact of one: ${scaling}.`,
    figure: { kind: "line", x: "horizon", reference: 0 },
  };
  return {
    arrays: {
      ...responseArrays(standard, { variables, shockNames: shocks, horizon }),
      unitImpactIrf: posteriorArray(paths, bands, labels, normalise, {
        ...details,
        title: "Responses to a unit impact",
        prominence: "detail",
      }),
      cumulativeUnitImpactIrf: posteriorArray(paths, bands, labels, (path) => cumulate(normalise(path), size * size), {
        ...details,
        title: "Cumulative responses to a unit impact",
      }),
    },
    notes: [
      `Responses are medians over ${countOf(paths.length, "evenly spaced draw")}. A shock's standard deviation is that of the whole sample, and variance shares are rescaled to sum to one.`,
    ],
  };
}
