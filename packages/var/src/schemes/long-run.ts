import { InputError, labelledArray, quoteList, type ReducedForm, type Scheme, type Verdict } from "@shockwise/core";
import { correlation } from "@shockwise/distributions";
import { column, eigenvalues, type Matrix, multiply, transpose } from "@shockwise/linalg";
import { triangularFactor } from "@shockwise/linalg/internal";
import { arrange, companionMatrix, covarianceFactor, longRunResponses, polynomialAtOne } from "@shockwise/structural";
import * as z from "zod";

/** Dickey and Fuller's 5% point of T (1 - root). A linear trend among the regressors pulls the root further from one. */
function unitRootPoint({ regressors, variables, lags }: ReducedForm): number {
  for (let j = variables.length * lags; j < regressors.cols; j++) {
    const values = column(regressors, j);
    const time = values.map((_, t) => t);
    if (Math.abs(correlation(values, time)) > 0.999) return 21.7;
  }
  return 14.1;
}

function longRunEffect(model: ReducedForm, impact: Matrix): Matrix {
  const effect = longRunResponses(model, impact);
  if (effect) return effect;
  throw new InputError("The VAR has a unit root, so long-run effects are infinite.", "Difference the trending series.");
}

/** The lower triangular long-run effect, by QR: forming its square would lose half the digits near a unit root. */
function triangularEffect(model: ReducedForm): Matrix {
  return transpose(triangularFactor(transpose(longRunEffect(model, covarianceFactor(model)))));
}

function verdictOf(model: ReducedForm): Verdict {
  const { real, imaginary } = eigenvalues(companionMatrix(model));
  const distance = Math.min(...real.map((part, i) => Math.hypot(1 - part, imaginary[i])));
  const summary = `The shocks rest on the long-run ordering ${quoteList(model.variables)}: no shock has a lasting cumulative effect on a variable that comes before its own.`;
  if (distance * model.residuals.rows >= unitRootPoint(model))
    return { status: "assumed", summary: `${summary} The data cannot test this.` };
  return {
    status: "weak",
    summary: `The VAR has a root within ${distance.toPrecision(2)} of one, too near to tell from a unit root. Long-run effects are then barely defined, and restrictions on them identify the shocks weakly. Enter trending series as differences.`,
    evidence: [summary],
  };
}

export const longRunScheme: Scheme = {
  name: "long-run",
  summary: "Blanchard and Quah: cumulative effects are recursive in the long run",
  options: z.strictObject({}),
  needs: "moments",
  reproducesCovariance: true,
  shockNames: (variables) => variables,
  identify: (model) => ({ impact: multiply(polynomialAtOne(model), triangularEffect(model)) }),
  assess(model, estimate) {
    const effect = arrange(triangularEffect(model), { order: [...estimate.order], signs: [...estimate.signs] });
    const longRun = labelledArray({ variable: model.variables, shock: estimate.shockNames }, effect.data, {
      title: "Long-run effects",
      description: "The responses summed over all horizons.",
      prominence: "headline",
    });
    return { verdict: verdictOf(model), arrays: { longRun } };
  },
};
