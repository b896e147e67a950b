import { chiSquaredTest, type Test } from "@shockwise/core";
import { mean } from "@shockwise/distributions";
import { dot, fromColumns, fromRows, leastSquares, multiplyVector, qr, toRows } from "@shockwise/linalg";
import { logWeight, type Parameters, range } from "../model/model";
import { Moments } from "../sampler/moments";
import type { Specification } from "../specify/specification";

export interface PairTest {
  pair: [number, number];
  test: Test & { pValue: number };
}

const hypothesis = "The ratio of the two shocks' variances is the same in every season and regime";

/** Each shock's path under the given parameters. */
function shockPaths({ model, rows, path }: Specification, { g, rho, equations }: Parameters): Float64Array[] {
  const moments = new Moments(model);
  moments.update(g, rho);
  return equations.map((equation) => {
    const expected = model.cells.map((cell, c) => dot(equation, cell.mean) - dot(equation, moments.gaps[c]));
    return multiplyVector(rows, equation).map((value, t) => value - expected[path[t]]);
  });
}

/**
 * Two bounded measures of the shape of a pair's covariance at each date, centred and orthonormal. Rotating the pair
 * only rotates them, so they do not depend on a structure that the null leaves unidentified.
 */
function shapeScores(first: Float64Array, second: Float64Array): Float64Array[] {
  const whitened = toRows(qr(fromColumns([first, second])).q);
  const typical = 2 / whitened.length;
  const scores = [(x: number, y: number) => x * x - y * y, (x: number, y: number) => 2 * x * y].map((contrast) => {
    const values = Float64Array.from(whitened, ([x, y]) => contrast(x, y) / (x * x + y * y + typical));
    const centre = mean(values);
    return values.map((value) => value - centre);
  });
  const { data } = qr(fromColumns(scores)).q;
  return range(2).map((j) => first.map((_, t) => data[2 * t + j]));
}

/**
 * For each pair of shocks, a score test that their covariance has the same shape in all seasons and regimes. A change
 * in the size of both alike identifies nothing, and is divided out.
 */
export function testVarianceRatios(specification: Specification, centre: Parameters): PairTest[] {
  const { model, path, regimes, shocks } = specification;
  if (model.varianceTerms.cols === 0) return [];
  const paths = shockPaths(specification, centre);
  const terms = toRows(model.varianceTerms).map((row) => (regimes.spans.length > 1 ? row : [1, ...row]));
  const design = fromRows(Array.from(path, (cell) => terms[cell]));
  const pairs = range(model.size).flatMap((j) => range(j).map((i): [number, number] => [i, j]));
  return pairs.map((pair) => {
    const common = model.cells.map((_, c) =>
      Math.exp(pair.reduce((sum, k) => sum + logWeight(model, centre.rho[k], c), 0) / 4),
    );
    const [first, second] = pair.map((k) => paths[k].map((value, t) => value * common[path[t]]));
    const residuals = leastSquares(design, fromColumns(shapeScores(first, second)))?.residuals.data;
    const explained = residuals ? 2 - dot(residuals, residuals) : 0;
    const test = chiSquaredTest({ name: "identification", hypothesis }, design.rows * explained, 2 * (design.cols - 1));
    return { pair, test: { ...test, subject: pair.map((k) => shocks[k]).join(", ") } };
  });
}
