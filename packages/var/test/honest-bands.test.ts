import { createRandom, mean } from "@shockwise/distributions";
import { fromRows } from "@shockwise/linalg";
import { fitReducedForm, lagSample, rootModuli, selectVarSeries } from "@shockwise/structural";
import { describe, expect, it } from "vitest";
import { exampleFrame, expectNear, range, simulateVar } from "#testing";
import { proxy, sign, svar } from "../src";
import { boundRoots, largestRoot, slopeOf } from "../src/bootstrap/bound-roots";

const frame = await exampleFrame("us_macro_quarterly.csv");
const quick = { diagnostics: false, historical: false };
const noBands = { bootstrap: { replications: 0 } };
const holds = ({ lower, upper }, truth, ...at) =>
  [lower, upper].every((end, side) => {
    const limit = at.reduce((part, index) => part[index], end);
    return limit === null || (side === 0 ? limit <= truth : truth <= limit);
  });

describe("the default bands", () => {
  it.each([0.95, 1])("cover the response after 20 periods of a root of %d, where centred ones do not", async (root) => {
    const hits = { corrected: [], centred: [] };
    for (const seed of range(200)) {
      const random = createRandom(seed);
      let level = 0;
      const y = range(170).map(() => {
        level = (root === 1 ? 0.1 : 0) + root * level + random.normal();
        return level;
      });
      for (const interval of Object.keys(hits)) {
        const options = {
          variables: ["y"],
          lags: 2,
          ...quick,
          seed,
          bands: [0.9],
          bootstrap: { replications: 99, interval },
        };
        hits[interval].push(Number(holds((await svar({ y }, options)).arrays.irf.bands[0], root ** 20, 20, 0, 0)));
      }
    }
    // Two standard errors below the least that is promised of any response.
    expect(mean(hits.corrected)).toBeGreaterThan(0.82 - 2 * Math.sqrt((0.82 * 0.18) / 200));
    expect(mean(hits.centred)).toBeLessThan(mean(hits.corrected) - 0.05);
  });

  it("keep the least-squares line, and hold it", async () => {
    const options = { variables: ["gap", "infl", "m1"], lags: 4, ...quick, horizon: 40 };
    const [{ irf }, plain] = [
      (await svar(frame, options)).arrays,
      (await svar(frame, { ...options, ...noBands })).arrays,
    ];
    expect(irf.values).toEqual(plain.irf.values);
    const cells = range(41).flatMap((h) => range(9).map((cell) => [h, Math.floor(cell / 3), cell % 3]));
    expect(cells.filter(([h, i, j]) => !holds(irf.bands[0], irf.values[h][i][j], h, i, j))).toEqual([]);
  });
});

describe("bounding the roots", () => {
  it.each([
    [
      "real",
      [
        [0.9, 0.2, 0.1, 0],
        [0.1, 0.5, 0, 0.2],
      ],
    ],
    [
      "complex",
      [
        [0.9, -0.6, 0, 0.1],
        [0.7, 0.8, -0.1, 0],
      ],
    ],
  ])("uses the slope of a %s root that finite differences give", (_, rows) => {
    const coefficients = fromRows(rows);
    const logModulus = (cell, step) =>
      Math.log(
        largestRoot({ ...coefficients, data: coefficients.data.with(cell, coefficients.data[cell] + step) }, 2).modulus,
      );
    const differences = range(8).map((cell) => (logModulus(cell, 1e-6) - logModulus(cell, -1e-6)) / 2e-6);
    expectNear(slopeOf(coefficients, 2, largestRoot(coefficients, 2)).data, differences, 1e-5);
  });

  it("moves the root that is too large, and leaves a stable VAR alone", () => {
    const model = fitReducedForm(lagSample(selectVarSeries(frame, { variables: ["gap", "gs1"] }), 1));
    const diagonal = (first) =>
      fromRows([
        [first, 0, 0],
        [0, 0.5, 0],
      ]);
    const [largest, other] = rootModuli({ coefficients: boundRoots(diagonal(1.02), model), lags: 1 });
    expectNear([largest, other], [1, 0.5], 0.005);
    expect(boundRoots(diagonal(0.99), model)).toEqual(diagonal(0.99));
  });
});

it("the line of a set of models is near its medians at all horizons", async () => {
  const options = { variables: ["gap", "infl", "gs1", "unrate"], lags: 4, ...quick, ...noBands, bands: [0.5] };
  const { irf } = (await svar(frame, { ...options, identify: sign({ signs: ["?-+?"], through: 1 }) })).arrays;
  const inside = range(21).flatMap((h) =>
    range(4).map((i) => Number(holds(irf.bands[0], irf.values[h][i][0], h, i, 0))),
  );
  expect(mean(inside)).toBeGreaterThan(0.9);
});

describe("proxy", () => {
  const impact = [
    [1, 0.5],
    [-0.4, 1],
  ];
  function withInstrument(seed, measure, length = 300) {
    const z = [];
    const data = simulateVar(impact, length, seed, (random, t) => {
      const shocks = [random.normal(), random.normal()];
      z.push(measure(shocks[0], random, t));
      return shocks;
    });
    return { ...data, z };
  }
  const model = {
    variables: ["y1", "y2"],
    lags: 1,
    horizon: 2,
    ...quick,
    ...noBands,
    identify: proxy({ instrument: "z" }),
  };
  const sized = { ...model, shockSizes: [{ variable: "y1" }], bands: [0.9] };

  it.each([
    ["weak", (shock, random) => 0.1 * shock + random.normal()],
    ["on half the rows", (shock, random, t) => (t < 150 ? null : 0.4 * shock + random.normal())],
  ])("has Anderson-Rubin bands that cover with an instrument that is %s", async (_, measure) => {
    const hits = [[], []];
    for (const seed of range(300)) {
      const [band] = (await svar(withInstrument(seed, measure), sized)).arrays.robustIrf.bands;
      // An unbounded set may have a hole, which its null ends do not show.
      for (const [k, h] of [0, 2].entries()) hits[k].push(Number(holds(band, -0.4 * 0.5 ** h, h, 1, 0)));
    }
    for (const rate of hits.map((values) => mean(values))) expectNear(rate, 0.92, 0.05);
  });

  it("has those bands end where the instrument is just correlated with what the response leaves", async () => {
    const data = withInstrument(1, (shock, random) => 0.5 * shock + random.normal());
    const [{ lower, upper }] = (await svar(data, { ...sized, lags: 0 })).arrays.robustIrf.bands;
    const centred = (values) => values.map((value) => value - mean(values));
    const wald = (x) => {
      const [z, rest] = [centred(data.z), centred(data.y2.map((value, t) => value - x * data.y1[t]))];
      const products = z.map((value, t) => value * rest[t]);
      return (300 * mean(products) ** 2) / mean(centred(products).map((value) => value * value));
    };
    expectNear([wald(lower[0][1][0]), wald(upper[0][1][0])], [2.705543454, 2.705543454], 1e-7);
  });

  it("leads with them unless the instrument is clearly strong", async () => {
    const judge = async (loading) => {
      const { verdict, arrays, tests } = await svar(
        withInstrument(2, (shock, random) => loading * shock + random.normal()),
        model,
      );
      return [verdict.status, arrays.robustIrf.prominence, tests[1].statistic > 10];
    };
    expect([await judge(0.3), await judge(1)]).toEqual([
      ["weak", "headline", true],
      ["identified", "detail", true],
    ]);
  });

  it("calls an instrument of one event weak, and names its date", async () => {
    const { verdict, warnings } = await svar(
      withInstrument(3, (_shock, _random, t) => Number(t === 99)),
      model,
    );
    expect(verdict.status).toBe("weak");
    expect(warnings.find(({ code }) => code === "high-leverage").message).toMatch(/at 100\./);
  });

  it("can size its shock on the instrument's rows alone", async () => {
    const random = createRandom(4);
    const shocks = range(4000).map((t) => (t < 2000 ? 3 : 1) * random.normal());
    const data = { y: shocks, z: shocks.map((shock, t) => (t < 2000 ? null : shock + random.normal())) };
    const impactOf = async (size) =>
      (await svar(data, { ...model, variables: ["y"], lags: 0, identify: proxy({ instrument: "z", size }) })).arrays.irf
        .values[0][0][0];
    expectNear([await impactOf("all-rows"), await impactOf("instrument-rows")], [Math.sqrt(5), 1], 0.04);
  });
});

describe("outliers", () => {
  const quarters = range(200).map((t) => `${1975 + (t >> 2)}Q${(t % 4) + 1}`);
  const shocks = (random, t) => [t === 181 ? -25 : random.normal(), random.normal()];
  const data = {
    date: quarters,
    ...simulateVar(
      [
        [1, 0],
        [0.5, 1],
      ],
      200,
      1,
      shocks,
    ),
  };
  const options = { variables: ["y1", "y2"], lags: 2, ...quick, ...noBands };
  const warningOf = async (more) =>
    (await svar(data, { ...options, ...more })).warnings.find(({ code }) => code === "outliers");

  it("are named, with a range that keeps them out of the lags", async () => {
    const { message, remedy } = await warningOf({});
    expect([message.includes("2020Q2"), remedy.match(/set to (\S+)\./)[1]]).toEqual([true, "2020Q2:2020Q4"]);
  });

  it("are warned of while they are still lags, and not once they are out", async () => {
    expect((await warningOf({ exclude: ["2020Q2"] })).remedy).toMatch(/2020Q2:2020Q4/);
    expect(await warningOf({ exclude: ["2020Q2:2021Q2"] })).toBeUndefined();
  });
});
