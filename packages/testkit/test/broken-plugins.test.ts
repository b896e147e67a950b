import { commonOptions, numericColumn } from "@shockwise/core";
import { createRandom, mean, standardDeviation } from "@shockwise/distributions";
import { cholesky, fromRows, multiply, scale, selectColumns, symmetricEigen } from "@shockwise/linalg";
import { expect, it } from "vitest";
import * as z from "zod";
import { checkEstimator, checkScheme } from "../src";

const head = { name: "broken", version: "1.0.0", contract: 1 };

async function failuresOf(checking) {
  const checks = await checking.catch((error) => error.checks ?? Promise.reject(error));
  return checks.filter(({ status }) => status === "failed").map(({ name }) => name);
}

const recursive = ({ covariance }) => ({ impact: cholesky(covariance) });
const scaled = (factor) => (model) => ({ impact: scale(cholesky(model.covariance), factor(model)) });
const byRows = scaled(({ regressors: { rows, cols } }) => Math.sqrt(1 - cols / rows));
const rotated = (angle) => (model, _, context) => {
  const turn = angle(context);
  const [c, s] = [Math.cos(turn), Math.sin(turn)];
  return {
    impact: multiply(
      cholesky(model.covariance),
      fromRows([
        [c, -s, 0],
        [s, c, 0],
        [0, 0, 1],
      ]),
    ),
  };
};
const scheme = { name: "s", summary: "", options: z.strictObject({}), reproducesCovariance: true, identify: recursive };

function principalComponents({ covariance }) {
  const { values, vectors } = symmetricEigen(covariance);
  return { impact: { ...vectors, data: vectors.data.map((v, k) => v * Math.sqrt(values[k % 3])) } };
}

it.each([
  ["is sound", [], {}],
  ["draws from its stream", [], { identify: rotated(({ random }) => random.uniform()) }],
  ["identifies one shock", [], { identify: (model) => ({ impact: selectColumns(recursive(model).impact, [1]) }) }],
  ["divides by T and says so", [], { identify: byRows, dividesByRows: true }],
  ["makes no claim", [], { identify: scaled(() => 2), reproducesCovariance: false }],
  ["divides by T in silence", ["covariance"], { identify: byRows }],
  ["only says that it divides by T", ["covariance"], { dividesByRows: true }],
  ["has a wrong model in its set", ["covariance"], { identify: (m) => ({ ...recursive(m), set: [byRows(m).impact] }) }],
  ["takes principal components", ["units"], { identify: principalComponents }],
  ["uses Math.random", ["units", "seed"], { identify: rotated(Math.random) }],
  ["scribbles on the model", ["inputs"], { assess: ({ residuals }) => void residuals.data.reverse() }],
  ["returns NaN", ["result"], { identify: scaled(() => Number.NaN) }],
  ["gives an unknown verdict", ["result"], { assess: () => ({ verdict: { status: "fine", summary: "" } }) }],
  ["ignores unknown options", ["options"], { options: z.object({}) }],
  ["takes any value", ["options"], { options: z.strictObject({ speed: z.any().optional() }) }],
])("a scheme that %s fails %j", async (_, failures, change) => {
  expect(await failuresOf(checkScheme({ ...head, schemes: [{ ...scheme, ...change }] }, "s"))).toEqual(failures);
});

const verdict = { status: "assumed", summary: "A mean needs no identification." };
const findings = (estimate, y) => ({
  verdict,
  parameters: [{ name: "mean", estimate, stdError: standardDeviation(y) }],
});
const ofY = (estimate) => (frame, options) => {
  const y = numericColumn(frame, "y");
  return findings(estimate(y, options), y);
};
const estimator = { name: "e", summary: "", options: z.strictObject({ ...commonOptions, trim: z.int().default(0) }) };

function counter() {
  let calls = 0;
  return () => ++calls;
}
const countingTask = { name: "count", prepare: counter };
async function fitByTask(frame, { seed }, context) {
  const y = numericColumn(frame, "y");
  const outputs = [];
  await context.repeat(countingTask, { input: null, count: 3, seed }, (output) => outputs.push(output));
  return findings(outputs[0] * mean(y), y);
}
const crashOnTrim = (y, { trim }) => mean(y.subarray(new Array(trim).length));

it.each([
  ["is sound", [], ofY(mean), {}],
  ["uses its seed", [], ofY((y, { seed }) => mean(y) * createRandom(seed).uniform()), { random: true }],
  ["ignores its seed", ["seed"], ofY((y) => mean(y) * createRandom(1).uniform()), { random: true }],
  ["uses Math.random", ["units", "seed"], ofY((y) => mean(y) * Math.random()), {}],
  ["shrinks by a fixed amount", ["units"], ofY((y) => mean(y) - 0.01), {}],
  ["gives nothing to compare", ["units"], () => ({ verdict }), {}],
  ["sorts the data in place", ["inputs"], ofY((y) => y.sort()[2]), {}],
  ["keeps state between repetitions", ["tasks"], fitByTask, {}],
  ["gives no verdict", ["result"], (...given) => ({ ...ofY(mean)(...given), verdict: undefined }), {}],
  ["saves a bad spec", ["result"], (...given) => ({ ...ofY(mean)(...given), resolvedOptions: { trim: "x" } }), {}],
  ["accepts a bad option", ["options"], ofY(mean), { badOptions: [{ trim: -1 }] }],
  ["crashes on a bad option", ["options"], ofY(crashOnTrim), { badOptions: [{ trim: -1 }] }],
])("an estimator that %s fails %j", async (_, failures, fit, extra) => {
  const plugin = { ...head, estimators: [{ ...estimator, fit }], tasks: [countingTask] };
  const given = { data: { y: [5, 1, 4, 2, 9] }, options: {}, ...extra };
  expect(await failuresOf(checkEstimator(plugin, "e", given))).toEqual(failures);
});
