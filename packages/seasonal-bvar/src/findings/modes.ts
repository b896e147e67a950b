import { type Findings, labelledArray, numberLabels, quote } from "@shockwise/core";
import { quantiles } from "@shockwise/distributions";
import { type Draws, pool, traceOf } from "@shockwise/mcmc";
import { type Basin, basinOf, etaToLine } from "../sampler/basins";
import type { Specification } from "../specify/specification";

/** A mode with less than this is outside a 95% interval. */
const leastMass = 0.025;
const parametersNamed = 3;

/** The share of the draws in each mode and their medians there, and a warning if more than one mode matters. */
export function modeFindings(
  { model, parameterNames }: Specification,
  basins: readonly Basin[],
  draws: Draws,
): Findings {
  if (basins.length === 0) return {};
  const memberships = pool(traceOf(draws, (draw) => basinOf(basins, etaToLine(model, draw))));
  const values = parameterNames.map((_, j) => pool(traceOf(draws, j)));
  const modes = basins
    .map((basin, b) => ({ basin, b, mass: memberships.filter((found) => found === b).length / memberships.length }))
    .filter(({ mass }) => mass >= leastMass)
    .sort((a, b) => b.mass - a.mass)
    .map(({ basin, b, mass }) => {
      const medians = values.map(
        (all) =>
          quantiles(
            all.filter((_, i) => memberships[i] === b),
            [0.5],
          )[0],
      );
      return { centre: basin.centre, mass, medians };
    });
  if (modes.length < 2) return {};

  const gap = (j: number): number => Math.abs(modes[0].centre[j] - modes[1].centre[j]);
  const named = [...parameterNames.keys()]
    .sort((a, b) => gap(b) - gap(a))
    .slice(0, parametersNamed)
    .sort((a, b) => a - b);
  const places = modes.map(({ mass, medians }) => {
    const place = named.map((j) => `${quote(parameterNames[j])} near ${medians[j].toPrecision(2)}`).join(" and ");
    return `${Math.round(100 * mass)}% has ${place}`;
  });
  return {
    arrays: {
      modes: labelledArray(
        { mode: numberLabels(1, modes.length), quantity: ["posterior probability", ...parameterNames] },
        modes.flatMap(({ mass, medians }) => [mass, ...medians]),
        {
          title: "Modes of the posterior",
          description: "Each mode's share of the draws, and the medians within it.",
          prominence: "headline",
        },
      ),
    },
    warnings: [
      {
        code: "several-modes",
        message: `The posterior has ${modes.length} modes: ${places.join("; ")}. Medians and bands mix them in those shares.`,
        remedy: `Equations can usually trade places there. Choose a mode with "min" or "max" in their priors, or report each.`,
        value: modes[0].mass,
      },
    ],
  };
}
