import { chiSquaredTest, type IdentifyContext, InputError, type ReducedForm, type Scheme } from "@shockwise/core";
import { diagonal, diagonalMatrix, logAbsDeterminant, multiply, scale } from "@shockwise/linalg";
import { type Minimum, multiStart } from "@shockwise/optimize";
import * as z from "zod";
import { structuralArrays } from "./arrays";
import { impactAt, requireRankCondition, structuralLoss } from "./likelihood";
import { isOverIdentified, patternOption, type Structure, structureOf } from "./patterns";

const options = z.strictObject({
  a: patternOption
    .optional()
    .describe("A in A u = B e: a number fixes a cell and null frees it. By default the identity"),
  b: patternOption.optional().describe("B in A u = B e, written in the same way. By default diagonal"),
});

export type ShortRunOptions = z.input<typeof options>;
type Options = z.output<typeof options>;

interface Details {
  values: Float64Array;
  /** Whether another impact matrix fits exactly as well. */
  hasRival: boolean;
}

const randomStarts = 20;

function setUp({ covariance }: ReducedForm, patterns: Options) {
  const sd = diagonal(covariance).map(Math.sqrt);
  const inverseSd = diagonalMatrix(sd.map((value) => 1 / value));
  const correlation = multiply(multiply(inverseSd, covariance), inverseSd);
  const structure = structureOf(patterns, sd);
  return { sd, correlation, structure, loss: structuralLoss(structure, correlation) };
}

function startsFor({ free, fixed }: Structure, { random, estimate }: IdentifyContext<Details>): ArrayLike<number>[] {
  if (estimate?.details) return [estimate.details.values];
  const isDiagonal = (cell: number): boolean => cell % fixed.rows === Math.floor(cell / fixed.cols);
  const near = (spread: number): number[] => free.map((cell) => Number(isDiagonal(cell)) + spread * random.normal());
  return Array.from({ length: randomStarts }, (_, k) => near(k === 0 ? 0.01 : 0.7));
}

/** Turns each shock so that it raises its own variable, where the fixed cells leave its sign open. */
function withPositiveDiagonal(structure: Structure, values: Float64Array): Float64Array {
  const { rows: n, cols, data: fixed } = structure.fixed;
  let turned = values;
  for (let shock = 0; shock < n; shock++) {
    const impact = impactAt(structure, turned);
    if (!impact || impact.data[shock * (n + 1)] >= 0) continue;
    const inColumn = (cell: number): boolean => cell % cols === n + shock;
    const inRow = (cell: number): boolean => Math.floor(cell / cols) === shock;
    // Reversing the equation as well as the shock leaves B's diagonal cell as it is.
    const flips = [inColumn, (cell: number) => inRow(cell) !== inColumn(cell)];
    const flip = flips.find((touches) => fixed.every((value, cell) => value === 0 || !touches(cell)));
    if (flip) turned = turned.map((value, k) => (flip(structure.free[k]) ? -value : value));
  }
  return turned;
}

function hasRival(structure: Structure, best: Minimum, minima: readonly Minimum[]): boolean {
  const sizes = ({ x }: Minimum): Float64Array => impactAt(structure, x)?.data.map(Math.abs) ?? new Float64Array(0);
  const ours = sizes(best);
  const differs = (other: Minimum): boolean => sizes(other).some((size, cell) => Math.abs(size - ours[cell]) > 0.01);
  return minima.some((other) => other.converged && other.value - best.value < 1e-9 && differs(other));
}

/** At the covariance with the divisor T, so that it compares with the VAR's likelihood and with other schemes'. */
function highestLogLikelihood(model: ReducedForm, patterns: Options, start: Float64Array): number {
  const { sd, correlation, structure } = setUp(model, patterns);
  const { rows, cols } = model.regressors;
  const loss = structuralLoss(structure, scale(correlation, (rows - cols) / rows));
  const { value } = multiStart(loss, [start], { gradientTolerance: 1e-8 }).best;
  return -rows * sd.reduce((sum, size) => sum + Math.log(size * Math.sqrt(2 * Math.PI)), value);
}

export const shortRunScheme: Scheme<Options, Details> = {
  name: "short-run",
  summary: "Your own pattern of fixed and free cells in A u = B e, by maximum likelihood",
  options,
  needs: (patterns) => (isOverIdentified(patterns) ? "likelihood" : "moments"),
  allowsGaps: true,
  shockNames: (variables) => variables,
  identify(model, patterns, context) {
    const { sd, structure, loss } = setUp(model, patterns);
    if (!context.estimate) requireRankCondition(structure);
    const { best, minima } = multiStart(loss, startsFor(structure, context), { gradientTolerance: 1e-8 });
    // A replication starts at the estimate, and keeps its signs.
    const values = context.estimate ? best.x : withPositiveDiagonal(structure, best.x);
    const impact = impactAt(structure, values);
    if (!impact) throw new InputError("The matrix A is singular at the estimate.", "Try other patterns.");
    return {
      impact: multiply(diagonalMatrix(sd), impact),
      converged: best.converged,
      logLikelihood: context.estimate ? undefined : highestLogLikelihood(model, patterns, values),
      details: { values, hasRival: hasRival(structure, best, minima) },
    };
  },
  assess(model, { details }, patterns) {
    if (!details) return {};
    const { correlation, structure, loss } = setUp(model, patterns);
    const n = correlation.rows;
    const df = (n * (n + 1)) / 2 - structure.free.length;
    const fitted = loss(details.values, new Float64Array(details.values.length));
    const statistic = Math.max(0, model.residuals.rows * (2 * fitted - n - logAbsDeterminant(correlation)));
    const test = chiSquaredTest({ name: "over-identification", hypothesis: "the restrictions hold" }, statistic, df);
    const isRejected = df > 0 ? (test.pValue ?? 1) < 0.05 : statistic > 1e-3;
    const rejection = {
      code: "restrictions-rejected",
      message:
        df > 0
          ? "The data reject the over-identifying restrictions at the 5% level."
          : "No values of the free cells reproduce the residual covariance.",
      remedy: "Free a cell, or move a restriction.",
      value: statistic,
    };
    return {
      verdict: details.hasRival
        ? {
            status: "weak",
            summary:
              "The restrictions identify the model only locally: another impact matrix meets them and fits exactly as well.",
          }
        : {
            status: "assumed",
            summary: `The shocks rest on your restrictions, of which the data can test ${df === 0 ? "none" : `only ${df}`}.`,
          },
      tests: df > 0 ? [test] : [],
      arrays: structuralArrays(model, structure, loss, details.values),
      warnings: isRejected ? [rejection] : [],
    };
  },
};
