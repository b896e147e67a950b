import { type Findings, labelledArray } from "@shockwise/core";
import type { Model } from "../model/model";
import { centreOf, type Grid, highest } from "../sampler/grid";

/** Lower values would take all the contours, and leave none for where the posterior lies. */
const floor = -14;

/** The indices from just before the first that holds to just after the last. */
function around(count: number, holds: (index: number) => boolean): number[] {
  const all = Array.from({ length: count }, (_, index) => index);
  return all.slice(Math.max(0, all.findIndex(holds) - 1), all.findLastIndex(holds) + 2);
}

/** Figure 1: the marginal posterior of whichever of gamma and c are estimated. */
export function surfaceFindings({ fixed }: Model, { logGamma, c, logDensity }: Grid): Findings {
  // The grid holds a density of log gamma.
  const density = logDensity.map((value, cell) => value - centreOf(logGamma, Math.floor(cell / c.count)));
  const top = highest(density);
  const at = (row: number, column: number): number => Math.max(floor, density[row * c.count + column] - top);
  const rows = around(
    logGamma.count,
    (row) => highest(density.subarray(row * c.count, (row + 1) * c.count)) > top + floor,
  );
  const columns = around(c.count, (column) => rows.some((row) => at(row, column) > floor));
  const labels = {
    ...(fixed.gamma === undefined && {
      gamma: rows.map((row) => Number(Math.exp(centreOf(logGamma, row)).toPrecision(6))),
    }),
    ...(fixed.c === undefined && { c: columns.map((column) => Number(centreOf(c, column).toFixed(6))) }),
  };
  const [x, y] = Object.keys(labels);
  if (!x) return {};
  const psi = fixed.psi === undefined ? " Psi is integrated out by Laplace's method." : "";
  const values = rows.flatMap((row) => columns.map((column) => at(row, column)));
  return {
    arrays: {
      marginalPosterior: labelledArray(labels, values, {
        title: "Marginal posterior of the transition",
        description: `The log density less its maximum, before the stationarity bound. Values below ${floor} are given as ${floor}.${psi}`,
        figure: { kind: y ? "contour" : "line", x, y, unit: "log density" },
      }),
    },
  };
}
