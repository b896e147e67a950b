import { createRandom } from "@shockwise/distributions";
import { dot, fromRows } from "@shockwise/linalg";
import { impulseResponses } from "@shockwise/structural";
import { describe, expect, it } from "vitest";
import { expectNear, range } from "#testing";
import { dummyObservations, rootDirections } from "../src/model/dummies";
import { isStableFrom, rootsOf } from "../src/model/dynamics";
import { parameterCount, viewParameters } from "../src/model/model";
import { priorDensity, priorQuantile } from "../src/model/priors";
import { bandVariances, spectrumByShock } from "../src/model/spectrum";
import { waveformCoefficients, waveforms } from "../src/model/waveforms";
import { createPriorDraw } from "../src/sampler/draw-prior";
import { market, quick, specification, swing } from "./support";

describe("the prior", () => {
  it("has waveforms that rebuild a pattern less its average", () => {
    const coefficients = waveformCoefficients([5, 1, 2, 0]);
    expectNear(
      range(4).map((season) => dot(coefficients, waveforms(4, season))),
      [3, -1, 0, -2],
      1e-12,
    );
  });

  it("counts the dummy observations of the paper's model", () => {
    const { model } = specification(market(200, 1, swing(12)), { variables: ["y1", "y2"], period: 12 });
    expect(model.dummies.count).toBe(26 + 4 + 22);
  });

  it("lays out the dummies of equations 38, 39 and 64", () => {
    const roots = [{ frequency: Math.PI / 2, weights: [3], cointegration: [] }];
    const { moments } = dummyObservations({ lags: 2, units: [2], tightness: 0.5, varianceObservations: 2, roots });
    expectNear(moments.data, [16 + 9, 0, 0, 0, 64 + 9, -9, 0, -9, 8 + 9], 1e-12);
  });

  it("spares the cointegrating combination and series with no weight", () => {
    const directions = rootDirections({ frequency: 0, weights: [1, 3, 0], cointegration: [[1, -2, 0]] });
    expect(directions).toHaveLength(1);
    expectNear([directions[0][0] / directions[0][1], directions[0][2]], [2, 0], 1e-12);
  });

  it("puts a root where it is firmly believed", () => {
    const unitRoots = [{ frequency: 1, weight: 1e3 }];
    const options = { ...quick, seasonal: { roots: false }, unitRoots };
    const { model } = specification(market(80, 1, swing(4)), options);
    const draw = new Float64Array(parameterCount(model));
    createPriorDraw(model)(draw, createRandom(1));
    const [row] = viewParameters(model, draw).equations;
    // The first variable's lag polynomial at z = i, whose current value comes last.
    expectNear([row[10] - row[2] + row[6], row[0] - row[4] + row[8]], [0, 0], 0.02);
  });

  it.each([
    { family: "normal", location: 1, scale: 2, shape: 0, min: 0, max: Infinity },
    { family: "t", location: -0.6, scale: 0.6, shape: 3, min: -Infinity, max: 0 },
    { family: "uniform", location: 1, scale: 2, shape: 0, min: 1, max: 3 },
    { family: "gamma", location: 0, scale: 0.5, shape: 3, min: 0.5, max: 4 },
  ])("integrates to one half between the quartiles of a truncated $family", (prior) => {
    const [from, to] = [0.25, 0.75].map((probability) => priorQuantile(prior, probability));
    const step = (to - from) / 1000;
    expectNear(
      range(1000).reduce((sum, i) => sum + step * priorDensity(prior, from + (i + 0.5) * step), 0),
      0.5,
      1e-6,
    );
  });
});

describe("frequencies", () => {
  const univariate = (...slopes) => ({
    coefficients: fromRows([slopes]),
    lags: slopes.length,
    impact: fromRows([[1]]),
  });

  it("gives an AR(1) its spectrum and band variance", () => {
    const draw = univariate(0.8);
    expectNear(spectrumByShock(draw)(1)[0], 1 / (2 * Math.PI * (1.64 - 1.6 * Math.cos(1))), 1e-12);
    expectNear(
      bandVariances(draw, rootsOf(draw), 0, 1)[0],
      (2 * Math.atan(9 * Math.tan(0.5))) / (Math.PI * 0.36),
      1e-5,
    );
  });

  it("finds the variance in sharp seasonal peaks", () => {
    const draw = univariate(0, 0, 0, 0.9999);
    expectNear(bandVariances(draw, rootsOf(draw), 0, Math.PI)[0], 1 / (1 - 0.9999 ** 2), 1e-4);
  });

  it("splits a VAR's variance as its squared responses do", () => {
    const coefficients = fromRows([
      [0.9, 0.3, -0.2, 0.1],
      [-1.2, 0.2, 0.3, -0.3],
    ]);
    const draw = {
      coefficients,
      lags: 2,
      impact: fromRows([
        [1, -0.5],
        [0.3, 2],
      ]),
    };
    const responses = impulseResponses(draw, draw.impact, 2000);
    const squares = range(4).map((cell) => range(2001).reduce((sum, h) => sum + responses[4 * h + cell] ** 2, 0));
    expectNear(bandVariances(draw, rootsOf(draw), 0, Math.PI), squares, 1e-4);
  });

  it("tells a seasonal root from one at frequency zero", () => {
    const allowed = (slope) => [0, Math.PI / 12].map((from) => isStableFrom(rootsOf(univariate(slope)), from));
    expect([0.9, 1.1, -1.1].map(allowed)).toEqual([
      [true, true],
      [false, true],
      [false, false],
    ]);
  });
});
