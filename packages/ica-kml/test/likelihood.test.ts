import { createRandom, drawStudentT } from "@shockwise/distributions";
import { fromColumns, gram, identity, multiply, transpose } from "@shockwise/linalg";
import { gradientError } from "@shockwise/optimize";
import { randomRotation } from "@shockwise/structural";
import { describe, expect, it } from "vitest";
import { expectNear, range } from "#testing";
import { kernelLikelihood } from "../src/kml/likelihood";
import { likelihoodContrast } from "../src/rotation/contrast";
import { overAngles } from "../src/rotation/givens";
import { whiten } from "../src/rotation/whiten";
import { orderBySize } from "../src/verdict/order-by-size";

const length = 101;
const random = createRandom(1);
const series = () => Float64Array.from({ length }, (_, t) => (t < 40 ? 1.3 : 0.5) * drawStudentT(random, 5));
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Equation 6 for one shock, written as printed. */
function plainLikelihood(shock, bandwidth) {
  const sd = range(length).map((t) => {
    if (bandwidth === undefined) return 1;
    const weights = range(length).map((k) => 0.75 * Math.max(0, 1 - ((k - t) / bandwidth) ** 2));
    return Math.sqrt(sum(weights.map((weight, k) => weight * shock[k] ** 2)) / sum(weights));
  });
  const eta = sd.map((sigma, t) => shock[t] / sigma);
  const h = 1.06 * length ** (-1 / 5);
  const density = (x) =>
    sum(eta.map((other) => Math.exp(-(((x - other) / h) ** 2) / 2))) / (length * h * Math.sqrt(2 * Math.PI));
  return sum(eta.map((x, t) => Math.log(density(x)) - Math.log(sd[t])));
}

describe.each([undefined, 8, 10.05, 500])("with the variance bandwidth %s", (bandwidth) => {
  it("the likelihood equals the exact sums", () => {
    const shock = series();
    expectNear(kernelLikelihood(length, bandwidth)(shock, undefined, 0), plainLikelihood(shock, bandwidth), 1e-6);
  });

  it.each([2, 4])("the gradient for %i shocks equals finite differences", (n) => {
    const { white } = whiten(fromColumns(range(n).map(series)));
    const objective = overAngles(
      likelihoodContrast(white, kernelLikelihood(length, bandwidth)),
      randomRotation(n, random),
    );
    const angles = Float64Array.from({ length: (n * (n - 1)) / 2 }, () => random.uniform());
    expect(gradientError(objective, angles)).toBeLessThan(1e-6);
  });
});

it("whitens, and colours back", () => {
  const residuals = fromColumns([series(), series().map((value) => value * 1e9), series()]);
  const { white, colouring } = whiten(residuals);
  expectNear(
    gram(transpose(white)).data.map((moment) => moment / length),
    identity(3).data,
    1e-10,
  );
  expectNear(transpose(multiply(colouring, white)).data, residuals.data, 1e-9);
});

it("orders a series by size as a full sort does, with ties and outliers", () => {
  const series = Float64Array.from({ length: 300 }, (_, t) => (t % 50 === 0 ? 1e300 : Math.tan(t % 170)));
  const sorted = [...series.keys()].sort((s, t) => Math.abs(series[s]) - Math.abs(series[t]));
  expect([...orderBySize(series)]).toEqual(sorted);
});
