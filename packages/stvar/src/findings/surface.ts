import { type Findings, labelledArray } from "@shockwise/core";
import type { Model } from "../model/model";
import { type Axis, centreOf, type Grid, highest } from "../sampler/grid";

/** Lower values would take all the contours, and leave none for where the posterior lies. */
const floor = -14;

function centres(axis: Axis): number[] {
  return Array.from({ length: axis.count }, (_, index) => centreOf(axis, index));
}

/** Figure 1: the marginal posterior of whichever of gamma and c are estimated. */
export function surfaceFindings({ fixed }: Model, grid: Grid): Findings {
  const logGammas = centres(grid.logGamma);
  const labels = {
    ...(fixed.gamma === undefined && { gamma: logGammas.map((value) => Number(Math.exp(value).toPrecision(6))) }),
    ...(fixed.c === undefined && { c: centres(grid.c).map((value) => Number(value.toFixed(6))) }),
  };
  const [x, y] = Object.keys(labels);
  if (!x) return {};
  // The grid holds a density of log gamma.
  const density = grid.logDensity.map((value, cell) => value - logGammas[Math.floor(cell / grid.c.count)]);
  const top = highest(density);
  const psi = fixed.psi === undefined ? " Psi is integrated out by Laplace's method." : "";
  return {
    arrays: {
      marginalPosterior: labelledArray(
        labels,
        density.map((value) => Math.max(floor, value - top)),
        {
          title: "Marginal posterior of the transition",
          description: `The log density less its maximum, before the stationarity bound. Values below ${floor} are given as ${floor}.${psi}`,
          figure: { kind: y ? "contour" : "line", x, y, unit: "log density" },
        },
      ),
    },
  };
}
