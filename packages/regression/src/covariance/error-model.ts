import { countOf, InputError, quote, type Warning } from "@shockwise/core";
import { crossGroups, type Groups } from "../fit/groups";
import { residualDf, type System } from "../fit/system";

const fewClusters = 30;

/** The clusters that one column gives. */
export interface Clusters extends Groups {
  name: string;
  /** A cluster's value in that column. */
  labelOf(code: number): string;
}

/** Errors that may be correlated within clusters. Make them with `clusteredErrors`. */
export interface ClusteredErrors {
  kind: "cluster" | "jackknife";
  /** One way of clustering, or two with the coarser first. */
  ways: Clusters[];
  /** The covariance is the weighted sum of those for these groups. */
  terms: { groups: Groups; weight: number }[];
}

/**
 * What the errors may do: nothing, vary in size, or be correlated over time or within clusters. Under `hac` the rows are
 * consecutive, unless `periods` gives each one's place in time from 0.
 */
export type ErrorModel =
  { kind: "classical" | "hc0" | "hc1" | "hc3" } | { kind: "hac"; lags: number; periods?: Int32Array } | ClusteredErrors;

/** Whether the errors have clusters, with or without the jackknife. */
export const isClustered = (errors: ErrorModel): errors is ClusteredErrors => "ways" in errors;

/** Whether the covariance comes from deleting each row or cluster in turn. */
export const deletesUnits = ({ kind }: ErrorModel): boolean => kind === "hc3" || kind === "jackknife";

const clusterFactor = ({ count }: Groups): number => count / (count - 1);

/**
 * Errors clustered in one way or two. Two ways add their covariances and subtract that of their intersection (Cameron,
 * Gelbach and Miller 2011), each scaled by its own G / (G - 1). The jackknife takes one way.
 * @throws InputError if a column makes only one cluster.
 */
export function clusteredErrors(
  given: readonly Clusters[],
  kind: ClusteredErrors["kind"] = "cluster",
): ClusteredErrors {
  const ways = given.toSorted((a, b) => a.count - b.count);
  if (ways[0].count < 2) {
    const problem = `Column ${quote(ways[0].name)} puts every row in one cluster.`;
    throw new InputError(problem, "Cluster by a column that varies.", { option: "cluster", column: ways[0].name });
  }
  const parts = ways.length > 1 ? [...ways, crossGroups(ways[0], ways[1])] : ways;
  const terms = parts.map((groups, j) => ({
    groups,
    weight: ((j < 2 ? 1 : -1) * clusterFactor(groups)) / clusterFactor(ways[0]),
  }));
  return { kind, ways, terms };
}

/** The factor by which a covariance is scaled after fitting `coefficients`, and the degrees of freedom of its tests. */
export function smallSample(system: System, errors: ErrorModel, coefficients: number): { factor: number; df: number } {
  const { rows, equation } = system;
  if (!isClustered(errors)) {
    const df = residualDf(system, coefficients);
    return { factor: errors.kind === "classical" || errors.kind === "hc1" ? rows / df : 1, df };
  }
  const left = rows - coefficients - (equation.absorbed?.rankAcrossClusters ?? 0);
  const factor = errors.kind === "jackknife" ? 1 : (clusterFactor(errors.ways[0]) * (rows - 1)) / left;
  return { factor, df: errors.ways[0].count - 1 };
}

/** Whether there are enough clusters for the covariance of so many moments to be inverted. */
export function canWeigh(errors: ErrorModel, moments: number): boolean {
  return !isClustered(errors) || errors.ways[0].count > moments;
}

/** The warning `few-clusters`, where it is due. */
export function fewClustersWarnings({ kind, ways: [{ count }] }: ClusteredErrors): Warning[] {
  if (count >= fewClusters) return [];
  const fault = kind === "jackknife" ? "imprecise" : "unreliable and usually too small";
  const message = `With only ${countOf(count, "cluster")}, standard errors are ${fault}.`;
  return [{ code: "few-clusters", message, remedy: "Treat borderline p-values as undecided.", value: count }];
}
