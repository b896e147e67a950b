// Beside a VAR's own regressors, its variables at t span the same space as any draw's shocks, which are the inverse of
// the impact matrix B times that draw's residuals. So if G holds the slopes on the variables, the slopes on the draw's
// shocks are exactly G B, and the regressions are run once and not in every draw.
import { type Frame, InputError, quote, resolveColumn, type Warning } from "@shockwise/core";
import { fromColumns, gram, type Matrix, toColumns } from "@shockwise/linalg";
import type { Variable } from "@shockwise/regression";
import { excludedPositions, type ResponsePlan, type VarSample } from "@shockwise/structural";
import { surpriseWarnings } from "../findings/outliers";
import { shortfalls } from "../projection/bias";
import { createDesign, horizonError } from "../projection/design";
import { outcomesOf, type Path } from "../projection/leads";
import { partialOut } from "../projection/partial-out";
import { fitSlopes, prepareRegressors } from "../projection/slopes";
import { lagsOf, readColumn, requireNoHoles } from "../sample/columns";
import type { ProjectionsSettings } from "./options";

/** One response at one horizon: its slopes on the VAR's variables at t, and White's covariance of them. */
export interface ReducedProjection {
  slopes: Float64Array;
  covariance: Matrix;
  df: number;
}

const named = (matrix: Matrix, names: readonly string[]): Variable[] =>
  toColumns(matrix).map((values, j) => ({ name: names[j], values }));

/** The projections by response, then by horizon, and the responses' outliers. `ownLags` are further controls. */
function projectOnVariables(
  sample: VarSample,
  responses: Path[],
  ownLags: Variable[],
  horizon: number,
  biasCorrection: boolean,
): { paths: ReducedProjection[][]; warnings: Warning[] } {
  const present = named(sample.outcomes, sample.variables);
  const controls = [...named(sample.regressors, sample.regressorNames), ...ownLags];
  const design = createDesign({ controls, present, ahead: responses, excluded: excludedPositions(sample), horizon }, [
    present,
  ]);
  const corrections = biasCorrection ? shortfalls(design) : [];
  const outcomes = responses.map((path) => outcomesOf(path, design, corrections));
  const byHorizon = design.rows.map((rows, h) => {
    const wanted = [...present.map(({ values }) => values), ...outcomes.map((leads) => leads[h])];
    const { columns, rank } = partialOut(design.controls, rows, wanted);
    const regressors = prepareRegressors(columns.splice(0, present.length));
    if (!regressors) throw horizonError(h, "the VAR's shocks are collinear in the rows that are left");
    const df = rows.length - rank - present.length;
    return columns.map((outcome) => {
      const {
        estimates,
        scores,
        df: left,
      } = fitSlopes({ h, rows, regressors, errors: { kind: "hc1" }, df, corrections }, outcome);
      return { slopes: Float64Array.from(estimates), covariance: gram(fromColumns(scores)), df: left };
    });
  });
  const columns = { responses, controls, labels: sample.timeline.labels, lags: sample.lags };
  return {
    paths: responses.map((_, i) => byHorizon.map((projections) => projections[i])),
    warnings: surpriseWarnings(columns, design.rows[0]),
  };
}

/** A column from outside the VAR on the VAR's dates, and as many of its lags as the VAR has. */
function readOutside(
  frame: Frame,
  name: string,
  { rows, lags, timeline }: VarSample,
): { values: Float64Array; ownLags: Variable[] } {
  const presample = Array.from({ length: lags }, (_, l) => rows[0] - lags + l);
  const whole = readColumn(frame, name, Int32Array.from([...presample, ...rows]));
  const cut = (variable: Variable): Variable => ({ ...variable, values: variable.values.subarray(lags) });
  requireNoHoles(cut(whole), timeline.labels);
  return { values: cut(whole).values, ownLags: lagsOf([whole], lags).map(cut) };
}

/** The responses' names, which of them are summed, and their projections by response and horizon. */
export function reducedProjections(
  frame: Frame,
  sample: VarSample,
  { horizon, isCumulated }: ResponsePlan,
  options: ProjectionsSettings,
): { names: string[]; isSummed: boolean[]; projections: ReducedProjection[][]; warnings: Warning[] } {
  const resolve = (given: readonly string[]): string[] => [...new Set(given.map((name) => resolveColumn(frame, name)))];
  const { variables } = sample;
  const names = resolve(options.responses ?? variables);
  const summed = [...variables.filter((_, i) => isCumulated[i])];
  for (const column of resolve(options.cumulate ?? []).filter((name) => !summed.includes(name))) {
    if (variables.includes(column) || !names.includes(column)) {
      const problem = `The projections' "cumulate" names ${quote(column)}, which is not one of their responses from outside the VAR.`;
      const remedy = `Add it to their "responses", or put a variable of the VAR in the VAR's own "cumulate".`;
      throw new InputError(problem, remedy, { option: "analyses.projections.cumulate", column });
    }
    summed.push(column);
  }
  const path = (name: string, values: Float64Array): Path => ({ name, values, sums: Number(summed.includes(name)) });
  const own = named(sample.outcomes, variables).filter(({ name }) => names.includes(name));
  const paths = own.map(({ name, values }) => path(name, values));
  const inside = own.length > 0 ? projectOnVariables(sample, paths, [], horizon, options.biasCorrection) : undefined;
  // The VAR's own warning is not enough: it may have discounted a wild date, and it never sees an outside response.
  const warnings = [...(inside?.warnings ?? [])];
  const projections = names.map((name) => {
    if (inside && variables.includes(name)) return inside.paths[own.findIndex((variable) => variable.name === name)];
    const { values, ownLags } = readOutside(frame, name, sample);
    const outside = projectOnVariables(sample, [path(name, values)], ownLags, horizon, options.biasCorrection);
    warnings.push(...outside.warnings);
    return outside.paths[0];
  });
  return { names, isSummed: names.map((name) => summed.includes(name)), projections, warnings };
}
