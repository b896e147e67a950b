import { drawGamma, fillNormal, mean, type Random, standardDeviation } from "@shockwise/distributions";
import { cholesky, fromRows, gram, identity, inverse, multiplyVector, scale, zeros } from "@shockwise/linalg";
import type { RecoveryOptions } from "@shockwise/mcmc";
import { type Draw, meetsBound } from "../model/draw";
import { highWeight, priorDegrees, varianceFactor } from "../model/model";
import { leastGamma, transitionPrior } from "../model/transition-prior";
import { inUnit } from "../specify/units";

type Design = RecoveryOptions["design"];

/** The transition variable, at the date of the row that it governs, and the instrument. */
export interface Outside {
  z: Float64Array;
  m: Float64Array;
}

const size = 2;
export const studyBound = 1.01;

/** The regimes' average, and half their gap in the strong design. Columns: y1.l1, y2.l1, m and the constant. */
const average = [
  [0.4, 0, 2, 0],
  [0, 0.35, 0.1, 0],
];
const halfGap = [
  [0.3, 0, 1, 0.5],
  [-0.3, -0.25, 1.6, 0],
];
const gapShares: Record<Design, number> = { strong: 1, weak: 0.25, unidentified: 0 };

/** The prior SDs of the lags and of the other coefficients, when the truth is drawn. */
const priorSds: Record<Design, [number, number]> = { strong: [0.3, 2], weak: [0.1, 0.2], unidentified: [1e-4, 1e-4] };

/** Every setting that would otherwise depend on the outcomes. */
export function fixedPrior(design: Design) {
  const [tightness, exogenousTightness] = priorSds[design];
  const transition = { gammaMean: 2, gammaSd: 3, centralShare: 0.8, positivePsi: false };
  return { tightness, exogenousTightness, gapTightness: 1, ...transition, means: [0, 0], residualSds: [1, 1] };
}

/** Both are exactly in the units that the fit gives them, so that the truth needs no conversion. */
export function drawOutside(observations: number, random: Random): Outside {
  const z = fillNormal(random, new Float64Array(observations));
  for (let t = 1; t < observations; t++) z[t] = 0.6 * z[t - 1] + 0.8 * z[t];
  const m = fillNormal(random, new Float64Array(observations));
  return {
    z: inUnit(z, { centre: mean(z), scale: standardDeviation(z) }),
    m: inUnit(m, { centre: 0, scale: Math.sqrt(mean(m.map((value) => value ** 2))) }),
  };
}

export function fixedTruth(design: Design, gap: number = gapShares[design]): Draw {
  const regime = (sign: number): number[][] =>
    average.map((row, i) => row.map((value, j) => value + sign * gap * halfGap[i][j]));
  return { gamma: 3, c: -0.4, psi: 0, coefficients: fromRows([...regime(-1), ...regime(1)]), factor: identity(size) };
}

function drawUntil<T>(draw: () => T, isKept: (value: T) => boolean): T {
  for (;;) {
    const value = draw();
    if (isKept(value)) return value;
  }
}

function drawRegimes(design: Design, random: Random): Pick<Draw, "coefficients" | "factor"> {
  const normals = zeros(priorDegrees(size), size);
  fillNormal(random, normals.data);
  const covariance = inverse(scale(gram(normals), 1 / (priorDegrees(size) - size - 1)));
  const factor = covariance && cholesky(covariance);
  if (!factor) return drawRegimes(design, random);
  const coefficients = zeros(2 * size, average[0].length);
  for (let row = 0; row < 2 * size; row += size) {
    for (let j = 0; j < coefficients.cols; j++) {
      const column = multiplyVector(factor, fillNormal(random, new Float64Array(size)));
      const sd = priorSds[design][Number(j >= size)];
      for (let i = 0; i < size; i++) coefficients.data[(row + i) * coefficients.cols + j] = sd * column[i];
    }
  }
  return { coefficients, factor };
}

/** A draw from `fixedPrior`, within the stationarity bound. */
export function priorTruth(design: Design, { z }: Outside, random: Random, bound: number | false = studyBound): Draw {
  const prior = transitionPrior(z, fixedPrior(design));
  const gamma = drawUntil(
    () => prior.gamma.scale * drawGamma(random, prior.gamma.shape),
    (value) => value >= leastGamma,
  );
  const c = drawUntil(
    () => prior.c.mean + prior.c.sd * random.normal(),
    (value) => value >= prior.c.min && value <= prior.c.max,
  );
  return drawUntil(
    () => ({ gamma, c, psi: 0, ...drawRegimes(design, random) }),
    (draw) => meetsBound({ lags: 1, bound }, draw),
  );
}

/** The columns y1, y2, m and z, with one row of presample. */
export function drawData(truth: Draw, { z, m }: Outside, random: Random): Record<string, number[]> {
  const rows = [[0, 0]];
  for (let t = 0; t < z.length; t++) {
    const g = highWeight(z[t], truth);
    const predictions = multiplyVector(truth.coefficients, Float64Array.of(...rows[t], m[t], 1));
    const errors = multiplyVector(truth.factor, fillNormal(random, new Float64Array(size)));
    const spread = Math.sqrt(varianceFactor(g, Math.exp(truth.psi)));
    rows.push(Array.from(errors, (error, i) => (1 - g) * predictions[i] + g * predictions[size + i] + spread * error));
  }
  return { y1: rows.map(([y1]) => y1), y2: rows.map(([, y2]) => y2), m: [0, ...m], z: [...z, 0] };
}
