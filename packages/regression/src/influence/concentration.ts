// A robust variance is a weighted sum of squared errors. When a few rows or clusters have nearly all of the weight, it is
// estimated from those few, and the fit has already shrunk their residuals.
import { diagonal, zeros } from "@shockwise/linalg";
import { type ErrorModel, isClustered } from "../covariance/error-model";
import { addToGroups } from "../covariance/moments";
import { type Groups, groupSums } from "../fit/groups";
import { visitRows } from "../fit/rows";
import { type Combination, inner, type System } from "../fit/system";

/** With ten equal weights, a robust test at 5% rejects 10% of true nulls. */
const ENOUGH_UNITS = 10;
/** A normal regressor's effective number is a third of all. In a small sample, only one far below that is a fault. */
const LEAST_SHARE = 1 / 8;

export interface Concentrated {
  column: number;
  /** (sum of weights)^2 / (sum of squared weights), which for a rare dummy is its number of ones. */
  effectiveUnits: number;
  /** The way of clustering in which it is concentrated. Absent where the units are rows. */
  way?: number;
}

const knownPeaks = new WeakMap<System, number[]>();

function peakOf(values: Float64Array): number {
  let peak = 0;
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) > peak) peak = Math.abs(values[i]);
  return peak;
}

/** A floor under every effective number, from each column's largest value. It spares a large sample a pass. */
function leastUnits(system: System, variables: Combination, groups?: Groups): number {
  const peaks = knownPeaks.get(system) ?? system.columns.map(peakOf);
  knownPeaks.set(system, peaks);
  const floors = diagonal(inner(system, variables, variables)).map((total, j) => {
    const largest = peaks.reduce((sum, peak, i) => sum + peak * Math.abs(variables.data[i * variables.cols + j]), 0);
    return total / largest ** 2;
  });
  return Math.min(...floors) / (groups ? peakOf(groupSums(groups)) : 1);
}

function effectiveUnits(system: System, variables: Combination, groups?: Groups): Float64Array {
  const size = variables.cols;
  const [sums, squares] = [new Float64Array(size), new Float64Array(size)];
  const count = (weights: Float64Array): void => {
    for (let at = 0; at < weights.length; at += size) {
      for (let j = 0; j < size; j++) {
        sums[j] += weights[at + j];
        squares[j] += weights[at + j] * weights[at + j];
      }
    }
  };
  const totals = zeros(groups?.count ?? 0, size);
  visitRows(system, variables, (chunk, firstRow) => {
    const { data } = chunk;
    for (let at = 0; at < data.length; at++) data[at] *= data[at];
    if (groups) addToGroups(totals, chunk, groups.codes, firstRow);
    else count(data);
  });
  count(totals.data);
  return sums.map((sum, j) => (sum / squares[j]) * sum);
}

/** The variables whose squares lie mostly in a few rows or clusters. Classical errors pool every row, so have none. */
export function concentratedColumns(
  system: System,
  errors: ErrorModel,
  variables: Combination,
  enoughUnits = ENOUGH_UNITS,
): Concentrated[] {
  if (errors.kind === "classical") return [];
  const found = new Map<number, Concentrated>();
  (isClustered(errors) ? errors.ways : [undefined]).forEach((groups, way) => {
    const units = groups?.count ?? system.rows;
    const enough = Math.min(enoughUnits, Math.max(Math.min(2, units / 3), LEAST_SHARE * units));
    if (leastUnits(system, variables, groups) >= enough) return;
    effectiveUnits(system, variables, groups).forEach((count, column) => {
      if (count < enough && !found.has(column))
        found.set(column, { column, effectiveUnits: count, way: groups && way });
    });
  });
  return [...found.values()];
}
