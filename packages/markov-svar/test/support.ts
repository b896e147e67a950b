import { readFileSync } from "node:fs";
import { type Columns, createContext, createRegistry, type Result } from "@shockwise/core";
import { createRandom, type Random } from "@shockwise/distributions";
import { fromRows, inverse, zeros } from "@shockwise/linalg";
import { structuralMatrix } from "@shockwise/structural";
import plugin from "../src";
import { type Model, range, type State } from "../src/model/model";
import { drawFromPrior, drawRegimes } from "../src/sampler/draw-prior";

export const context = createContext(createRegistry([plugin]));

export function macroData(): Columns {
  const text = readFileSync(new URL("../../../data/us_macro_quarterly.csv", import.meta.url), "utf8");
  const [header, ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return Object.fromEntries(header.map((name, j) => [name, rows.map((row) => (j === 0 ? row[j] : Number(row[j])))]));
}

export const flat = (result: Result, name: string): number[] =>
  (result.arrays[name].values as unknown[]).flat(4) as number[];

/** y(t) = 0.5 y(t-1) + impact shocks(t), where regime 2 has the standard deviations `sds`. */
export function simulateSeries(seed: number, impact: number[][], sds: number[], length: number) {
  const random = createRandom(seed);
  const columns = impact.map(() => [0]);
  const regime = [0];
  for (let t = 1; t < length; t++) {
    regime.push(random.uniform() < 0.03 ? 1 - regime[t - 1] : regime[t - 1]);
    const shocks = sds.map((sd) => (regime[t] ? sd : 1) * random.normal());
    for (const [i, row] of impact.entries())
      columns[i].push(row.reduce((sum, b, j) => sum + b * shocks[j], 0.5 * columns[i][t - 1]));
  }
  const variables = impact.map((_, i) => `y${i + 1}`);
  return { variables, regime, data: { regime, ...Object.fromEntries(variables.map((name, i) => [name, columns[i]])) } };
}

const hidden = (kind: "ergodic" | "first" | "mixture", rows: number[][]) => ({
  regimes: rows.length,
  process: { kind, concentration: fromRows(rows) },
});
const full = [
  [0, 1],
  [0, 1],
];
const recursive = [[0], [0, 1]];
const dates = 5;

/** Each kind of regime process, of zeros in A0, and of prior symmetry. `ownLags` tells twin equations apart. */
export const variants = {
  "one regime": { free: recursive, regimes: 1, process: { kind: "known", path: new Int32Array(dates) } },
  "recurring known regimes": { free: full, regimes: 2, process: { kind: "known", path: Int32Array.of(0, 1, 1, 0, 1) } },
  "Markov switching": {
    free: full,
    ...hidden("ergodic", [
      [1, 0.5],
      [0.5, 1],
    ]),
  },
  "three Markov regimes and own-lag shrinkage": {
    free: full,
    ownLags: true,
    ...hidden("ergodic", [
      [3, 1, 1],
      [1, 3, 1],
      [1, 1, 3],
    ]),
  },
  "an excluded date": {
    free: full,
    skipped: [2],
    ...hidden("ergodic", [
      [2, 1],
      [1, 2],
    ]),
  },
  "a mixture": {
    free: recursive,
    ...hidden("mixture", [
      [1, 1],
      [1, 1],
    ]),
  },
  "change points": {
    free: recursive,
    ...hidden("first", [
      [2, 1, 0],
      [0, 2, 1],
      [0, 0, 2],
    ]),
  },
  "a cycle of regimes and a non-recursive A0": {
    free: [
      [0, 1],
      [1, 2],
      [0, 2],
    ],
    ...hidden("ergodic", [
      [2, 1, 0],
      [0, 2, 1],
      [1, 0, 2],
    ]),
  },
} satisfies Record<string, Pick<Model, "free" | "regimes" | "process" | "skipped"> & { ownLags?: boolean }>;

export type Variant = keyof typeof variants;

/** A model with one lag and a constant, and no data yet. Its prior does not depend on the data. */
export function tinyModel(name: Variant): Model {
  const { free, regimes, process, skipped } = variants[name];
  const size = free.length;
  const other = "ownLags" in variants[name] ? 200 : 20;
  const precision = fromRows(
    range(size).map((n) => [...range(size).map((j) => (j === n ? 20 : other)), 2, ...range(size).map(() => 1)]),
  );
  return {
    size,
    regressors: size + 1,
    regimes,
    free,
    process,
    skipped,
    precision,
    variancePrior: { df: 5, scale: 8 },
    data: zeros(dates, 2 * size + 1),
  };
}

export function drawState(model: Model, random: Random): State {
  const parameters = drawFromPrior(model, random);
  return { ...parameters, path: drawRegimes(model, parameters, random), sweeps: 0 };
}

/**
 * Overwrites the model's data with a sample that starts from zero. The lags are squashed, which the sampler cannot see:
 * the prior allows a nearly singular A0, and plain lags would then explode past double precision.
 */
export function drawData(model: Model, state: State, random: Random): void {
  const { size, data } = model;
  const impact = inverse(structuralMatrix(model, state))?.data ?? [];
  let level = range(size).map(() => 0);
  state.path.forEach((regime, t) => {
    const x = [...level.map(Math.tanh), 1];
    const drivers = range(size).map((n) =>
      x.reduce(
        (sum, value, j) => sum - state.rows.data[n * data.cols + j] * value,
        Math.sqrt(state.variances.data[regime * size + n]) * random.normal(),
      ),
    );
    const change = range(size).map((i) => drivers.reduce((sum, driver, n) => sum + impact[i * size + n] * driver, 0));
    if (!model.skipped?.includes(t)) data.data.set([...x, ...change], t * data.cols);
    level = level.map((value, i) => value + change[i]);
  });
}
