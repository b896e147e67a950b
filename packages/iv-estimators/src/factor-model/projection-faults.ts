// The k-class and GMM fit their instruments to the sample, so they need more of the first stage than OLIVE does.
import { quantiles } from "@shockwise/distributions";
import {
  gram,
  inverse,
  leastSquares,
  multiply,
  multiplyVector,
  subtract,
  toColumns,
  transpose,
} from "@shockwise/linalg";
import { robustFCriticalValue } from "@shockwise/regression";
import { isKClass, largestBias } from "../common/k-class";
import { leastShare } from "../common/whiten";
import type { FirstPass } from "./asset-regressions";
import { type FirstPassMethod, firstPass } from "./first-pass";
import { type CentredPanel, rowOf } from "./panel";

export interface Judgement {
  evidence: string[];
  faults: { text: string; value: number; remedy?: string }[];
}

const remedy = 'Use the method "olive", which many instruments do not bias, or add dates.';

function judgeBias(bias: number): Judgement {
  if (!(bias > largestBias)) return { evidence: [], faults: [] };
  return {
    evidence: [
      `The typical beta is biased by about ${bias.toFixed(2)} standard errors; at most ${largestBias} is allowed.`,
    ],
    faults: [{ text: "So many instruments pull the betas toward OLS", value: bias, remedy }],
  };
}

/** How far the median asset's beta lies from OLIVE's toward that of OLS, in standard errors, for the worst factor. */
function gmmBias(panel: CentredPanel, { betas, betaErrors }: FirstPass): number {
  const [ols, olive] = (["ols", "olive"] as const).map((method) => firstPass(panel, { method, fuller: 1 }).betas.data);
  const data = betas.data.map(
    (beta, at) => ((beta - olive[at]) * Math.sign(ols[at] - olive[at])) / betaErrors.data[at],
  );
  return Math.max(...toColumns({ ...betas, data }).map((pulls) => quantiles(pulls, [0.5])[0]));
}

/** The first-stage F of the k-class, and the median asset's bias for GMM and, by Nagar's approximation, for 2SLS. */
export function judgeProjection(panel: CentredPanel, method: FirstPassMethod["method"], pass: FirstPass): Judgement {
  const { returns, factors } = panel;
  if (method === "gmm") return judgeBias(gmmBias(panel, pass));
  const fit = isKClass(method) ? leastSquares(transpose(returns), factors) : null;
  if (!fit) return { evidence: [], faults: [] };
  const instruments = returns.rows - 1;
  const df = Math.max(1, factors.rows - returns.rows - Number(panel.intercept));
  const [total, explained] = [gram(factors), gram(subtract(factors, fit.residuals))];
  const share = leastShare(explained, total);
  const statistic = (df / returns.rows) * (share / Math.max(1 - share, Number.EPSILON));
  const needed = robustFCriticalValue(instruments);
  const evidence = [
    `The first-stage F of the factors on the assets is ${statistic.toFixed(1)}; strong instruments need ${needed.toFixed(1)}.`,
  ];
  if (!(statistic >= needed)) {
    return {
      evidence,
      faults: [{ text: "The assets are too weak as instruments for this method", value: statistic, remedy }],
    };
  }
  const precision = method === "2sls" ? inverse(explained) : null;
  if (!precision) return { evidence, faults: [] };

  const pull = multiply(precision, total);
  const gaps = subtract(firstPass(panel, { method: "ols", fuller: 1 }).betas, pass.betas);
  const excess = Math.max(0, instruments - factors.cols - 1) / df;
  const biases = new Float64Array(returns.rows).map((_, i) =>
    Math.max(
      ...multiplyVector(pull, rowOf(gaps, i)).map((gap, j) => Math.abs(excess * gap) / rowOf(pass.betaErrors, i)[j]),
    ),
  );
  const { faults, evidence: more } = judgeBias(quantiles(biases, [0.5])[0]);
  return { evidence: [...evidence, ...more], faults };
}
