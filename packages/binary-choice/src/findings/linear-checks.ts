// The strength of instruments and the leverage of rows are matters of the regressors, so a linear model shows them.
import { countOf, type Findings, quote } from "@shockwise/core";
import type { Matrix } from "@shockwise/linalg";
import {
  clusteredErrors,
  createSystem,
  type ErrorModel,
  fewClustersWarnings,
  fitKClass,
  instrumentStrength,
  leverageWarnings,
  type Strength,
  type Variable,
} from "@shockwise/regression";
import { applyWeights, columnsOf } from "../columns";
import type { Sample } from "../sample";

const remedy = 'Other coefficients are not affected. Merge rare levels, or compare the covariance "hessian".';

export function linearChecks(
  { data, names, labelOf }: Sample,
  isSandwich: boolean,
): { strength?: Strength; findings: Findings } {
  if (!isSandwich && !data.instruments) return { findings: {} };
  const roots = data.weights?.map(Math.sqrt);
  const variables = (matrix: Matrix, list: readonly string[]): Variable[] => {
    const columns = columnsOf(matrix);
    applyWeights(columns, roots);
    return columns.map((values, j) => ({ name: list[j], values }));
  };
  const regressors = variables(data.regressors, names.regressors);
  const system = createSystem({
    outcome: variables({ rows: data.signs.length, cols: 1, data: data.signs }, [names.outcome])[0],
    exogenous: regressors.slice(0, -1),
    endogenous: regressors.slice(-1),
    instruments: data.instruments ? variables(data.instruments, names.instruments) : [],
  });
  const clustered = data.clusters && clusteredErrors([data.clusters]);
  const errors: ErrorModel = clustered ?? { kind: "hc1" };
  const strength = data.instruments && instrumentStrength(system, errors)[0];
  const fit = fitKClass(system, strength?.isSparse && strength.statistic > 0 ? 1 : 0);
  const warnings = isSandwich ? leverageWarnings(system, errors, fit, { labelOf, remedy }) : [];
  if (!clustered) return { strength, findings: { warnings } };
  const [{ name, count }] = clustered.ways;
  return {
    strength,
    findings: {
      warnings: [...fewClustersWarnings(clustered), ...warnings],
      statistics: { clusters: count },
      notes: [`Standard errors are clustered by ${quote(name)} (${countOf(count, "cluster")}).`],
    },
  };
}
