// Montiel Olea, Stock and Watson (2021). With Gamma the covariance of the residuals with the instrument, each response is
// a ratio a / b of two responses to Gamma. Its set holds the x for which a Wald test does not reject a = x b.
import {
  type AssessContext,
  type Findings,
  labelledArray,
  numberLabels,
  type ReducedForm,
  type StructuralForm,
} from "@shockwise/core";
import { chiSquaredQuantile } from "@shockwise/distributions";
import { dot, fromColumns, inverseGramOfFactor, type Matrix, multiply, multiplyVector, zeros } from "@shockwise/linalg";
import { triangularFactor } from "@shockwise/linalg/internal";
import {
  cumulateVariables,
  describeLevels,
  describeShockSize,
  impulseResponses,
  pathOf,
  type ShockSize,
} from "@shockwise/structural";
import type { Overlap } from "./overlap";

type Wishes = NonNullable<AssessContext["responses"]> & { horizon: number; target: number; isClear: boolean };

/** Sums over the rows of the products of each row's influence on the responses, by horizon and variable. */
interface Spread {
  own: Float64Array;
  /** With the response that sets the shock's size. */
  joint: Float64Array;
}

/** (horizon + 1) x K: the regressors that the VAR would see as it responds to an impulse. */
function lagsOfResponses(responses: Float64Array, { lags, regressors, variables: { length: n } }: ReducedForm): Matrix {
  const seen = zeros(responses.length / n, regressors.cols);
  for (let h = 1; h < seen.rows; h++) {
    for (let lag = 1; lag <= Math.min(lags, h); lag++) {
      seen.data.set(responses.subarray((h - lag) * n, (h - lag + 1) * n), h * seen.cols + (lag - 1) * n);
    }
  }
  return seen;
}

/** White's covariance of the responses to Gamma. A row acts through the slopes, through Gamma, and through the residuals in it. */
function spreadOf(model: ReducedForm, shared: Overlap, gamma: Float64Array, wishes: Wishes, sizing: number): Spread {
  const { regressors, residuals } = model;
  const { rows, cols: n } = residuals;
  const weights = multiply(regressors, inverseGramOfFactor(triangularFactor(regressors)));
  const rowOf = ({ cols, data }: Matrix, t: number): Float64Array => data.subarray(t * cols, (t + 1) * cols);
  const exposure = new Float64Array(regressors.cols);
  for (const [k, t] of shared.rows.entries()) {
    for (const [j, value] of rowOf(regressors, t).entries()) exposure[j] += shared.instrument[k] * value;
  }
  const placeOf = new Map(shared.rows.map((t, k) => [t, k]));
  const seen = lagsOfResponses(impulseResponses(model, fromColumns([gamma]), wishes.horizon), model);
  const [own, joint] = [new Float64Array(seen.rows * n), new Float64Array(seen.rows * n)];
  for (let t = 0; t < rows; t++) {
    const [residual, k] = [rowOf(residuals, t), placeOf.get(t)];
    const pulls = multiplyVector(seen, rowOf(weights, t));
    pulls[0] = -dot(exposure, rowOf(weights, t));
    const drivers = zeros(seen.rows, n);
    for (let cell = 0; cell < own.length; cell++) drivers.data[cell] = pulls[Math.floor(cell / n)] * residual[cell % n];
    for (let i = 0; k !== undefined && i < n; i++) {
      drivers.data[i] += shared.instrument[k] * shared.series[i][k] - gamma[i] / shared.rows.length;
    }
    const influence = cumulateVariables(pathOf(model, drivers).data, wishes.isCumulated, 1);
    for (let cell = 0; cell < own.length; cell++) {
      own[cell] += influence[cell] ** 2;
      joint[cell] += influence[cell] * influence[sizing];
    }
  }
  return { own, joint };
}

/** The array `robustIrf`. Without a size from the user, the shock moves its target as much as it does in `irf`. */
export function robustResponses(
  model: ReducedForm,
  estimate: StructuralForm,
  shared: Overlap,
  wishes: Wishes,
): Findings {
  const { horizon, target, isCumulated, isClear } = wishes;
  const variables = [...model.variables];
  const usual = estimate.impact.data[target] * (estimate.responseSize?.multiples[0] ?? 1);
  const wanted: ShockSize = wishes.sizes.at(0) ?? { shock: 0, variable: target, size: usual, horizon: 0 };
  const sizing = wanted.horizon * variables.length + wanted.variable;
  const gamma = Float64Array.from(shared.series, (residual) => dot(residual, shared.instrument));
  const responses = cumulateVariables(impulseResponses(model, fromColumns([gamma]), horizon), isCumulated, 1);
  const { own, joint } = spreadOf(model, shared, gamma, wishes, sizing);
  const b = responses[sizing];

  const bands = wishes.bands.map((level) => {
    const critical = chiSquaredQuantile(level, 1);
    const lead = b * b - critical * own[sizing];
    const limit = (side: number): Float64Array =>
      responses.map((a, cell) => {
        if (cell === sizing) return wanted.size;
        const half = a * b - critical * joint[cell];
        const reach = Math.sqrt(Math.max(0, half * half - lead * (a * a - critical * own[cell])));
        return lead > 0 ? (wanted.size * half + side * Math.abs(wanted.size) * reach) / lead : Number.NaN;
      });
    return { level, lower: limit(-1), upper: limit(1), isBounded: lead > 0 };
  });
  const shown = { ...wanted, size: Number(wanted.size.toPrecision(4)) };
  const robustIrf = labelledArray(
    { horizon: numberLabels(0, horizon), response: variables, shock: estimate.shockNames },
    responses.map((a) => (wanted.size * a) / b),
    {
      title: "Responses with Anderson-Rubin bands",
      description:
        `These bands hold however weak the instrument is. The shock ${describeShockSize({ variables, shockNames: estimate.shockNames }, shown)}. ${describeLevels({ variables, isCumulated: [...isCumulated] })}`.trim(),
      prominence: isClear ? "detail" : "headline",
      figure: { kind: "line", x: "horizon", reference: 0, unbounded: true },
      bands,
    },
  );
  const open = bands
    .filter(({ isBounded }) => !isBounded)
    .map(({ level }) => `${Number((100 * level).toPrecision(6))}%`);
  const unbounded = {
    code: "not-finite",
    message: `The Anderson-Rubin bands at ${open.join(" and ")} are unbounded, and their ends are null: the response that sets the shock's size cannot be told from zero.`,
  };
  return {
    arrays: { robustIrf },
    statistics: { sizeWald: (b * b) / own[sizing] },
    warnings: open.length > 0 ? [unbounded] : [],
  };
}
