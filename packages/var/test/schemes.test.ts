import { createRegistry, fit } from "@shockwise/core";
import { mean } from "@shockwise/distributions";
import { fromRows } from "@shockwise/linalg";
import { gradientError } from "@shockwise/optimize";
import { describe, expect, it } from "vitest";
import { exampleFrame, expectNear, findTest, range, refusal, simulateVar, warningCodes } from "#testing";
import varPlugin, { cholesky, longRun, proxy, shortRun, sideBySide, sign, svar } from "../src";
import { structuralLoss } from "../src/schemes/short-run/likelihood";
import { structureOf } from "../src/schemes/short-run/patterns";

const frame = await exampleFrame("us_macro_quarterly.csv");
const us = { variables: ["gap", "infl", "gs1"], lags: 2, horizon: 4, bootstrap: { replications: 0 } };
const pair = { ...us, variables: ["y1", "y2"], lags: 1 };
const mixing = [
  [1, 0.6],
  [-0.5, 1],
];
const lower = [
  [null, 0, 0],
  [null, null, 0],
  [null, null, null],
];

function withInstrument(length, seed, instrumentOf) {
  const m = [];
  const data = simulateVar(mixing, length, seed, (random, t) => {
    const shocks = [random.normal(), random.normal()];
    m.push(instrumentOf(shocks[0], random, t));
    return shocks;
  });
  return { ...data, m };
}

it.each([
  ["cholesky", cholesky()],
  ["long-run", longRun()],
  [
    "short-run",
    shortRun({
      a: [
        [1, null, 0],
        [0, 1, 0],
        [null, null, 1],
      ],
    }),
  ],
  ["proxy", proxy({ instrument: "growth" })],
  ["sign", sign({ signs: ["+++", "+-?"], models: 50 })],
])("%s gives the same responses and bands in any units", async (_, identify) => {
  const options = { ...us, identify, bootstrap: { replications: 30 } };
  const columns = new Map([...frame.columns, ["infl", frame.columns.get("infl").map((value) => value * 1e7)]]);
  const [base, scaled] = [
    (await svar(frame, options)).arrays.irf,
    (await svar({ ...frame, columns }, options)).arrays.irf,
  ];
  const back = (values) => values.map((rows) => rows.map((row, i) => row.map((value) => value / (i === 1 ? 1e7 : 1))));
  expectNear(back(scaled.values), base.values, 1e-6);
  expectNear(back(scaled.bands[0].upper), base.bands[0].upper, 1e-6);
});

describe("long-run", () => {
  it("has cumulative responses that tend to its triangular long-run effects", async () => {
    const data = simulateVar(mixing, 300, 1, (random) => [random.normal(), random.normal()]);
    const { arrays, verdict } = await svar(data, { ...pair, horizon: 60, identify: longRun() });
    expectNear(arrays.cumulativeIrf.values[60], arrays.longRun.values, 1e-9);
    expect([arrays.longRun.values[0][1], verdict.status]).toEqual([0, "assumed"]);
  });

  it("is weak with a series in levels", async () => {
    expect((await svar(frame, { ...us, variables: ["m1", "gap"], identify: longRun() })).verdict.status).toBe("weak");
  });
});

describe("short-run", () => {
  it.each([{ b: lower }, { a: lower }, { a: lower.map((row, i) => row.with(i, 1)) }])(
    "equals cholesky under %j, in its bands too",
    async (patterns) => {
      const options = { ...us, bootstrap: { replications: 40 } };
      const [ours, recursive] = [
        await svar(frame, { ...options, identify: shortRun(patterns) }),
        await svar(frame, options),
      ];
      expectNear(ours.arrays.irf.values, recursive.arrays.irf.values, 1e-6);
      expectNear(ours.arrays.irf.bands[1].lower, recursive.arrays.irf.bands[1].lower, 1e-6);
      expect(ours.warnings).toEqual([]);
    },
  );

  it("has a gradient equal to finite differences", () => {
    const structure = structureOf(
      {
        a: [
          [1, null],
          [0.3, 1],
        ],
        b: [
          [null, 0],
          [null, 2],
        ],
      },
      Float64Array.of(1, 3),
    );
    expect(
      gradientError(
        structuralLoss(
          structure,
          fromRows([
            [1, 0.4],
            [0.4, 1],
          ]),
        ),
        Float64Array.of(0.2, 0.9, -0.3),
      ),
    ).toBeLessThan(1e-7);
  });

  it("says when a cycle of restrictions has two solutions", async () => {
    const b = [
      [null, null, 0],
      [0, null, null],
      [null, 0, null],
    ];
    const truth = [
      [1, 0.5, 0],
      [0, 1, 0.5],
      [0.5, 0, 1],
    ];
    const data = simulateVar(truth, 500, 1, (random) => range(3).map(() => random.normal()));
    const { verdict } = await svar(data, { ...pair, variables: ["y1", "y2", "y3"], identify: shortRun({ b }) });
    expect(verdict.summary).toContain("only locally");
  });

  it.each([
    [{}, /no restrictions/],
    [{ b: [[null, 0]] }, /not 3 by 3/],
    [{ b: lower.with(0, [null, null, 0]) }, /Fix 1 more cell/],
    [
      {
        b: [
          [null, null, 0],
          [null, null, 0],
          [0, 0, null],
        ],
      },
      /b\[1,1\].*move together/,
    ],
    [
      {
        b: [
          [null, 0, 0],
          [null, 0, 0],
          [null, null, null],
        ],
      },
      /singular/,
    ],
  ])("refuses %j", async (patterns, message) => {
    expect(await refusal(svar(frame, { ...us, identify: shortRun(patterns) }))).toMatch(message);
  });
});

describe("proxy", () => {
  it("recovers its shock's size and sign from part of the sample, whichever way the instrument points", async () => {
    const data = withInstrument(8000, 1, (shock, random, t) => (t < 3000 ? null : -shock + random.normal()));
    const result = await svar(data, { ...pair, identify: proxy({ instrument: "m" }), bootstrap: { replications: 30 } });
    expectNear(result.arrays.impact.values, [[1], [-0.5]], 0.05);
    expect(result.statistics).toMatchObject({ instrumentRows: 5000, failedReplications: 0 });
    expect([result.sample.observations, result.verdict.status]).toEqual([7999, "identified"]);
    expect(result.arrays.impact.stdErrors[1][0]).toBeLessThan(0.04);
  });

  it("has the first-stage F of a simple regression", async () => {
    const result = await svar(
      { y1: range(12), m: [1, 3, 2, 5, 4, 6, 9, 7, 8, 12, 10, 11] },
      { ...pair, variables: ["y1"], lags: 0, identify: proxy({ instrument: "m" }) },
    );
    const spearman = 1 - (6 * 16) / (12 * 143);
    expectNear(findTest(result, "first-stage-f").statistic, (10 * spearman ** 2) / (1 - spearman ** 2), 1e-10);
  });

  it("warns of noise, and refuses a constant", async () => {
    const fit = (instrumentOf) =>
      svar(withInstrument(300, 2, instrumentOf), { ...pair, identify: proxy({ instrument: "m" }) });
    expect(warningCodes(await fit((_, random) => random.normal()))).toContain("weak-identification");
    expect(await refusal(fit(() => 0))).toMatch(/"m" is constant/);
  });
});

describe("sign", () => {
  it("is uniform on the arc that the signs allow", async () => {
    const data = simulateVar(
      [
        [1, 0],
        [0, 1],
      ],
      20000,
      3,
      (random) => [random.normal(), random.normal()],
    );
    const { arrays } = await svar(data, { ...pair, bands: [0.5], identify: sign({ signs: ["++"], models: 5000 }) });
    const [{ lower, upper }] = arrays.impact.bands;
    expectNear(
      [lower[0][0], arrays.impact.values[0][0], upper[0][0]],
      [3, 2, 1].map((k) => Math.cos((k * Math.PI) / 8)),
      0.03,
    );
    expect(arrays.irf.description).toContain("set of models");
  });

  it("holds its signs through the horizon, in the bootstrap too", async () => {
    const identify = sign({ signs: ["?-+"], through: 3, models: 50 });
    const { arrays } = await svar(frame, { ...us, identify, bands: [0.999], bootstrap: { replications: 100 } });
    const [{ lower, upper }] = arrays.irf.bands;
    for (const h of range(4)) expect([upper[h][1][0] < 0, lower[h][2][0] > 0]).toEqual([true, true]);
  });

  it("says when patterns overlap, and gives up on impossible ones", async () => {
    expect((await svar(frame, { ...us, identify: sign({ signs: ["++?", "+?+"] }) })).verdict.status).toBe("weak");
    const data = simulateVar(
      [
        [1, 0],
        [-0.9, 0.3],
      ],
      200,
      1,
      (random) => [random.normal(), random.normal()],
    );
    expect(await refusal(svar(data, { ...pair, identify: sign({ signs: ["++", "++"] }) }))).toMatch(/rule them out/);
  });
});

describe("side by side", async () => {
  const schemes = [
    cholesky(),
    shortRun({ b: lower.map((row) => row.toReversed()) }),
    longRun(),
    proxy({ instrument: "growth" }),
  ];
  const result = await sideBySide(frame, { ...us, schemes, bootstrap: { replications: 20 } });

  it("matches shocks that come in another order, and finds no distance between them", () => {
    const ofScheme = (values, s) => values.map((rows) => rows.map((row) => row.map((cell) => cell[s])));
    const { values, bands } = result.arrays.irf;
    expectNear(ofScheme(values, 1), ofScheme(values, 0), 1e-6);
    expectNear(ofScheme(bands[0].lower, 1), ofScheme(bands[0].lower, 0), 1e-5);
    expectNear(result.arrays.distance.values[0][1], 0, 1e-6);
    expect(result.arrays.distance.values[0][2]).toBeGreaterThan(0.1);
  });

  it("matches a single shock to its nearest, and leaves the rest blank", () => {
    const [output, ...others] = result.arrays.shockCorrelation.values[2];
    expect(output).toBeGreaterThan(0.95);
    expect(others).toEqual([null, null]);
    expect(mean(result.arrays.shockCorrelation.values[0])).toBeCloseTo(1, 9);
  });

  it("follows the one shock of a first scheme that is a proxy", async () => {
    const { arrays, verdict } = await sideBySide(frame, {
      ...us,
      schemes: [schemes[3], cholesky()],
      shockNames: ["z"],
    });
    expect(arrays.irf.labels.shock).toEqual(["z"]);
    const firstShock = (values, order) => values.map((rows) => rows.map(([cell]) => order.map((s) => cell[s])));
    expectNear(firstShock(arrays.irf.values, [0, 1]), firstShock(result.arrays.irf.values, [3, 0]), 1e-10);
    expect(verdict.evidence[0]).toMatch(/^proxy: The instrument "growth" is strong/);
    expect(verdict.status).toBe("assumed");
  });

  it("gives a mistyped scheme the nearest name", async () => {
    const registry = createRegistry([varPlugin]);
    for (const typed of ["long-rn", "Long_run"]) {
      const options = { ...us, schemes: ["cholesky", typed] };
      expect(await refusal(fit(registry, "side-by-side", frame, options))).toContain('Did you mean "long-run"');
    }
  });
});

it("short-run's likelihood is the VAR's, less half the test of its restrictions", async () => {
  const exact = await svar(frame, { ...us, identify: shortRun({ b: lower }) });
  expectNear(exact.statistics.structuralLogLikelihood, exact.statistics.logLikelihood, 1e-10);
  const over = await svar(frame, { ...us, identify: shortRun({ b: lower.with(2, [null, 0, null]) }) });
  const { logLikelihood, structuralLogLikelihood } = over.statistics;
  expectNear(2 * (logLikelihood - structuralLogLikelihood), findTest(over, "over-identification").statistic, 1e-7);
});

it("long-run sees a unit root as often with a trend in the model", async () => {
  const missed = [];
  for (const seed of range(200)) {
    const noise = simulateVar(mixing, 200, seed, (random) => [random.normal(), random.normal()]);
    const y1 = [0];
    for (let t = 1; t < 200; t++) y1.push(y1[t - 1] + noise.y1[t] - 0.5 * noise.y1[t - 1]);
    const data = { ...noise, y1 };
    const options = { ...pair, deterministic: "const+trend", diagnostics: false, identify: longRun() };
    missed.push(Number((await svar(data, options)).verdict.status !== "weak"));
  }
  expect(mean(missed)).toBeLessThan(0.1);
});
