import {
  type AssessContext,
  type Findings,
  type Identification,
  labelledArray,
  mergeFindings,
  numberLabels,
  type Parameter,
  type ReducedForm,
  type Resampling,
  type StructuralForm,
} from "@shockwise/core";
import { normalQuantile } from "@shockwise/distributions";
import { column, diagonalMatrix, fromColumns, type Matrix, multiply, outerProduct } from "@shockwise/linalg";
import { structuralShocks } from "@shockwise/structural";
import type * as z from "zod";
import { logLikelihoodOf, pathsAndShocks, type Setup } from "../likelihood/fit";
import { type Maximum, reorder } from "../likelihood/maximise";
import { type ErrorOf, standardErrors } from "../likelihood/standard-errors";
import { type restrictionsOption, testZeros } from "../likelihood/zero-test";
import { assessPairs } from "../verdict/assess-pairs";
import type { Predictability } from "../verdict/predictability";

export function maximumOf({ details }: Identification<Maximum>): Maximum {
  if (details) return details;
  throw new Error("The estimate did not come from a volatility scheme");
}

/** The maximum in the user's order. Its own units are not those of `setup` when the bias was corrected first. */
function inUnitsOf(setup: Setup, estimate: StructuralForm<Maximum>): Maximum {
  const maximum = { ...maximumOf(estimate), ...reorder(maximumOf(estimate), estimate.order) };
  const excess = logLikelihoodOf(setup, maximum) - (estimate.logLikelihood ?? Number.NaN);
  return {
    ...maximum,
    impact: multiply(diagonalMatrix(setup.sd.map((sd) => 1 / sd)), estimate.impact),
    loss: maximum.loss + excess / setup.residuals.rows,
  };
}

/** Future variances that stay where the sample left them. */
export function holdLast(setup: Setup, estimate: StructuralForm<Maximum>, steps: number): Matrix {
  const shocks = pathsAndShocks(setup, inUnitsOf(setup, estimate));
  return fromColumns(shocks.map(({ path }) => new Float64Array(steps).fill(path[path.length - 1])));
}

/** What every volatility scheme reports, with the estimate in the user's order and a way to its standard errors. */
export function assessVolatility(
  setup: Setup,
  estimate: StructuralForm<Maximum>,
  { measure, restrictions }: { measure: Predictability; restrictions?: z.output<typeof restrictionsOption> },
  { ols, seed }: AssessContext,
): { findings: Findings; ordered: Maximum; errorOf: ErrorOf } {
  const ordered = inUnitsOf(setup, estimate);
  const shocks = pathsAndShocks(setup, ordered);
  const pairs = assessPairs(shocks, estimate.shockNames, measure, seed);
  const paths = fromColumns(shocks.map(({ path }) => path));
  const variancePath = labelledArray({ date: ols.timeline.labels, shock: estimate.shockNames }, paths.data, {
    title: "Variance of each shock over time",
    figure: { kind: "line", x: "date", series: "shock", reference: 1, unit: "variance" },
  });
  const zeros = restrictions
    ? testZeros(ols, setup, ordered, restrictions, pairs.verdict?.status === "identified")
    : {};
  return {
    findings: mergeFindings(pairs, { arrays: { variancePath } }, zeros),
    ordered,
    errorOf: standardErrors(setup, ordered),
  };
}

/** A parameter with a normal interval. With `fromLog`, the estimate and its error are those of its logarithm. */
export function parameterOf(
  name: string,
  estimate: number,
  error: number | undefined,
  level: number,
  fromLog = false,
): Parameter {
  const back = fromLog ? Math.exp : (value: number) => value;
  if (error === undefined || (fromLog && error > 50)) return { name, estimate: back(estimate) };
  const margin = normalQuantile((1 + level) / 2) * error;
  const stdError = fromLog ? error * back(estimate) : error;
  return { name, estimate: back(estimate), stdError, lower: back(estimate - margin), upper: back(estimate + margin) };
}

/** M x N, from each shock's log variances in the regimes after the first. */
function relativeVariances(own: readonly number[][]): Matrix {
  return fromColumns(own.map((logs) => [1, ...logs.map(Math.exp)]));
}

/** For a model whose own parameters are log variances relative to regime 1. It then gets responses in each regime. */
export function withRegimes(estimate: Identification<Maximum>): Identification<Maximum> {
  return { ...estimate, regimeVariances: relativeVariances(maximumOf(estimate).own) };
}

/** The variances of such a model. */
export function regimeFindings(
  { shockNames: shock }: StructuralForm,
  { ordered: { own }, errorOf }: { ordered: Maximum; errorOf: ErrorOf },
  { level }: AssessContext,
): Findings {
  const regime = numberLabels(1, own[0].length + 1);
  return {
    parameters: regime.slice(1).flatMap((number, r) =>
      shock.map((name, j) => {
        const error = errorOf(
          own[j].map((_, k) => Number(k === r)),
          j,
        );
        return {
          ...parameterOf(`relativeVariance[${number}, ${name}]`, own[j][r], error, level, true),
          group: "Variance parameters",
        };
      }),
    ),
    arrays: {
      relativeVariance: labelledArray({ regime, shock }, relativeVariances(own).data, {
        title: "Variances relative to regime 1",
        prominence: "detail",
      }),
    },
    notes: [
      "Each shock has unit variance in regime 1, to which the impact matrix, the responses and the variance shares refer.",
    ],
  };
}

/** Resamples shocks divided by their volatility. `rebuild` gives a shock's draws their volatility back. */
export function resampleStandardised(
  model: ReducedForm,
  { impact }: Identification,
  paths: readonly Float64Array[],
  rebuild: (draws: Float64Array, shock: number) => Float64Array,
): Resampling {
  const shocks = structuralShocks(model, impact);
  const values = fromColumns(paths.map((path, j) => column(shocks, j).map((shock, t) => shock / Math.sqrt(path[t]))));
  return {
    innovations: {
      values,
      toResiduals: (drawn) => outerProduct(fromColumns(paths.map((_, j) => rebuild(column(drawn, j), j))), impact),
    },
    fixExtraColumns: true,
  };
}
