import type { Random } from "./random.js";

/** Fills `out` with standard normal draws and returns it. */
export function fillNormal(random: Random, out: Float64Array): Float64Array {
  for (let i = 0; i < out.length; i++) out[i] = random.normal();
  return out;
}

/** An exponential draw with mean 1. */
export function drawExponential(random: Random): number {
  return -Math.log(random.uniform());
}

/** A gamma draw with unit scale (Marsaglia and Tsang, 2000). NaN unless the shape is positive and finite. */
export function drawGamma(random: Random, shape: number): number {
  if (!(shape > 0 && shape < Infinity)) return NaN;
  if (shape < 1) return Math.exp(drawLogGamma(random, shape));
  const d = shape - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  for (;;) {
    const z = random.normal();
    const root = 1 + c * z;
    if (root <= 0) continue;
    const v = root * root * root;
    const u = random.uniform();
    const square = z * z;
    if (u < 1 - 0.0331 * square * square || Math.log(u) < square / 2 + d * (1 - v + Math.log(v))) return d * v;
  }
}

/** The logarithm of a gamma draw, which stays finite where a small shape makes the draw underflow. */
function drawLogGamma(random: Random, shape: number): number {
  return shape > 0 ? Math.log(drawGamma(random, shape + 1)) - drawExponential(random) / shape : NaN;
}

/** A chi-squared draw. */
export function drawChiSquared(random: Random, df: number): number {
  return 2 * drawGamma(random, df / 2);
}

/** A Student t draw with unit scale, so its variance is df / (df - 2). */
export function drawStudentT(random: Random, df: number): number {
  const z = random.normal();
  return df === Infinity ? z : z * Math.sqrt(df / drawChiSquared(random, df));
}

/** A beta draw with mean a / (a + b). */
export function drawBeta(random: Random, a: number, b: number): number {
  if (a < 1 || b < 1) return 1 / (1 + Math.exp(drawLogGamma(random, b) - drawLogGamma(random, a)));
  const first = drawGamma(random, a);
  return first / (first + drawGamma(random, b));
}
