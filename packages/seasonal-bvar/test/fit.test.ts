import { drawStudentT } from "@shockwise/distributions";
import { describe, expect, it } from "vitest";
import {
  exampleFrame,
  expectNear,
  findTest,
  memoryCheckpoints,
  range,
  refusal,
  simulateVar,
  warningCodes,
} from "#testing";
import { fitSeasonalBvar } from "../src";
import { market, parameter, quick, structure, swing } from "./support";

const seasonal = market(800, 1, swing(4));
const steady = market(400, 2, () => [1, 1]);
const estimates = (result, ...names) => names.map((name) => parameter(result, name).estimate);
const labor = await exampleFrame("us_labor_monthly.csv");

describe("estimates", () => {
  it("match the adjusted row of Doppelt's Table 2", async () => {
    const meanPrior = { mean: [1 / 12, 2 / 12], sd: [0.5 / 12, 1 / 12] };
    const options = { variables: ["wage_sa", "hours_sa"], seasonal: false, prior: "published", meanPrior, structure };
    const result = await fitSeasonalBvar(labor, { ...options, chains: 2, draws: 2500 });
    expectNear(
      estimates(result, "etaD", "etaS", "variance[shock1]", "variance[shock2]"),
      [-1.37, 1.37, 0.49, 0.48],
      0.04,
    );
    expect(warningCodes(result)).toEqual(["weak-identification"]);
  });

  it("recover slopes, seasons and responses when the sample starts in the third quarter", async () => {
    const date = range(800).map((t) => `${1800 + ((t + 2) >> 2)}Q${((t + 2) % 4) + 1}`);
    const y2 = seasonal.y2.map((value, t) => value + [3, -1, 0, -2][(t + 2) % 4]);
    const result = await fitSeasonalBvar({ date, y1: seasonal.y1, y2 }, { ...quick, period: undefined, structure });
    const { seasonalMean, varianceRatioBySeason, unitImpactIrf, cumulativeUnitImpactIrf, frequencyShares } =
      result.arrays;
    expectNear(estimates(result, "etaD", "etaS"), [-2, 0.5], 0.15);
    expectNear(
      seasonalMean.values.map(([, value]) => value),
      [3, -1, 0, -2],
      0.15,
    );
    expectNear(varianceRatioBySeason.values.flat().map(Math.log), [2.4, 0, -2.4, 0], 0.3);
    expectNear(
      unitImpactIrf.values[0],
      [
        [1, 1],
        [0.5, -2],
      ],
      0.15,
    );
    expectNear(cumulativeUnitImpactIrf.values[1][0], [1.5, 1.5], 0.1);
    expectNear(
      frequencyShares.values[0],
      [
        [0.5, 0.5],
        [1 / 17, 16 / 17],
      ],
      0.07,
    );
    expect(result.verdict.status).toBe("identified");
  });

  it("recover a change of regime", async () => {
    const data = market(800, 3, (t) => [t < 400 ? 1 : 3, 1]);
    const result = await fitSeasonalBvar(data, { ...quick, seasonal: false, breaks: [401], structure });
    expectNear(result.arrays.relativeVariance.values[1], [9, 1], 0.25);
    expect(result.verdict.status).toBe("identified");
  });

  it("count seasons from the file's first row when there are no dates", async () => {
    const data = { ...steady, y1: steady.y1.map((value, t) => value + (t % 4 === 0 ? 8 : 0)) };
    const { arrays } = await fitSeasonalBvar(data, { ...quick, firstSeason: 2, from: 3 });
    expectNear(
      arrays.seasonalMean.values.map(([value]) => value),
      [-2, 6, -2, -2],
      0.1,
    );
  });

  it("are the same in any units, for four variables", async () => {
    const impact = range(4).map((i) => range(4).map((j) => (j > i ? 0 : 1 / (1 + i - j))));
    const data = simulateVar(impact, 300, 4, (random) => range(4).map(() => random.normal()));
    const options = { ...quick, lags: 3, variables: Object.keys(data), draws: 50, burnIn: 0 };
    const claims = [{ name: "rises", responses: [{ shock: "s", variable: "y1", sign: "+" }] }];
    const plain = await fitSeasonalBvar(data, { ...options, claims });
    const scaled = await fitSeasonalBvar({ ...data, y2: data.y2.map((value) => 1e5 * value + 3e6) }, options);
    expectNear(
      scaled.arrays.impact.values[1].map((value) => value / 1e5),
      plain.arrays.impact.values[1],
      1e-3,
    );
    expectNear(plain.arrays.impact.values, impact, 0.2);
    expect(plain.verdict.status).toBe("assumed");
    expect(plain.warnings.map(({ code }) => code)).toContain("claim-rests-on-assumption");
  });

  it("keep to stationary draws when told to", async () => {
    let level = 0;
    const data = {
      ...steady,
      y1: steady.y1.slice(0, 400).map((step) => {
        level += step;
        return level;
      }),
    };
    const share = async (stationarity) =>
      (await fitSeasonalBvar(data, { ...quick, stationarity, unitRoots: [{ frequency: 0, weight: [300, 0] }] }))
        .statistics.stationaryShare;
    expect(await share("seasonal")).toBeLessThan(0.9);
    expect(await share("all")).toBe(1);
  });

  it("resume from a checkpoint, if the same data and model are given", async () => {
    const checkpoints = memoryCheckpoints();
    const options = { ...quick, draws: 40, burnIn: 10, structure };
    const resume = (changes, data = steady) => fitSeasonalBvar(data, { ...options, ...changes }, { checkpoints });
    await resume({ draws: 20, horizon: 1, shockNames: ["a", "b"] });
    expect((await resume({})).parameters).toEqual((await fitSeasonalBvar(steady, options)).parameters);
    expect(await refusal(resume({ firstSeason: 2 }))).toMatch(/without "firstSeason"/);
    expect(await refusal(resume({}, { ...steady, y2: steady.y2.with(0, 1) }))).toMatch(/column "y2"/);
  });

  it("show the prior alone", async () => {
    const hyperparameters = { seasonalPattern: { y1: [9, 1, 1, 1] } };
    const result = await fitSeasonalBvar(seasonal, {
      ...quick,
      structure,
      priorOnly: true,
      draws: 1000,
      hyperparameters,
    });
    // The median of a t(3) at 0.6 with scale 0.6, above zero.
    expectNear(estimates(result, "etaD", "etaS"), [-0.763, 0.763], 0.05);
    expectNear(
      result.arrays.seasonalMean.values.map(([value]) => value),
      [6, -2, -2, -2],
      0.05,
    );
  });

  it("take any name for a parameter", async () => {
    const priors = JSON.parse(`{ "__proto__": { "distribution": "normal", "location": 0, "scale": 1 } }`);
    const result = await fitSeasonalBvar(steady, {
      ...quick,
      structure: {
        matrix: [
          [1, 0],
          ["-__proto__", 1],
        ],
        priors,
      },
    });
    expectNear(parameter(result, "__proto__").estimate, -0.75, 0.2);
  });
});

describe("warnings", () => {
  it("say that the prior does the work when both variances move alike, under fat tails", async () => {
    const data = market(
      800,
      5,
      (t) => [swing(4)(t)[0], swing(4)(t)[0]],
      (random) => drawStudentT(random, 5),
    );
    const result = await fitSeasonalBvar(data, { ...quick, structure });
    expect(result.verdict.summary).toMatch(/prior is doing the work for "etaD" and "etaS"/);
    expect(findTest(result, "identification").df).toEqual([6]);
  });

  it("own up to zeros that the variances make needless", async () => {
    const data = market(400, 3, swing(4));
    expect((await fitSeasonalBvar(data, quick)).verdict.summary).toContain("untested");
    expect((await fitSeasonalBvar(data, { ...quick, structure })).verdict.summary).toContain("name the shocks");
  });

  it("notice an equation with no scale", async () => {
    const priors = { ...structure.priors, c: { distribution: "gamma", shape: 4, scale: 0.25 } };
    const result = await fitSeasonalBvar(seasonal, {
      ...quick,
      structure: {
        matrix: [
          ["-etaD", "c"],
          ["-etaS", 1],
        ],
        priors,
      },
    });
    expect(result.verdict.summary).toMatch(/"etaD" and "c": no data can tell the scale/);
  });

  it("notice equations that can trade places", async () => {
    const loose = { distribution: "normal", location: 0, scale: 3 };
    const result = await fitSeasonalBvar(seasonal, {
      ...quick,
      structure: { ...structure, priors: { etaD: loose, etaS: loose } },
    });
    expect(warningCodes(result)).toContain("several-modes");
  });

  it("weigh two modes by their mass, even in one chain", async () => {
    // The likelihood is the same when the equations trade places, so the odds are those of the priors.
    const priors = {
      etaD: { distribution: "normal", location: -2, scale: 3 },
      etaS: { distribution: "normal", location: 2, scale: 3 },
    };
    const result = await fitSeasonalBvar(seasonal, {
      ...quick,
      chains: 1,
      draws: 3000,
      structure: { ...structure, priors },
    });
    const [[mass, demand, supply]] = result.arrays.modes.values;
    expect(demand).toBeLessThan(supply);
    expect(mass).toBeCloseTo(1 / (1 + Math.exp((-4 * (supply - demand)) / 9)), 1);
  });

  it("notice a prior that the data contradict", async () => {
    const priors = { ...structure.priors, etaD: { distribution: "normal", location: -0.5, scale: 0.2, max: 0 } };
    const { warnings } = await fitSeasonalBvar(seasonal, { ...quick, structure: { ...structure, priors } });
    expect(warnings.find(({ code }) => code === "prior-conflict").message).toMatch(/push "etaD" into/);
  });

  it("name the series that looks adjusted", async () => {
    const { warnings } = await fitSeasonalBvar(labor, { ...quick, period: 12, variables: ["jobs_sa", "prices_nsa"] });
    expect(warnings.filter(({ code }) => code === "looks-adjusted").map(({ message }) => message)).toEqual([
      expect.stringContaining("jobs_sa"),
    ]);
  });
});

describe("refusals", () => {
  const { etaD } = structure.priors;
  it.each([
    [{ structure: { ...structure, priors: { etaD } } }, /"etaS" has no prior/],
    [{ structure: { ...structure, priors: { ...structure.priors, etaX: etaD } } }, /prior for "etaX"/],
    [
      {
        structure: {
          matrix: [
            ["etaD", 1],
            ["-etaD", -1],
          ],
          priors: { etaD },
        },
      },
      /singular whatever/,
    ],
    [{ structure: { matrix: [[1, 0]] } }, /must be 2 by 2/],
    [{ structure: { ...structure, priors: { etaD, etaS: { ...etaD, min: 1 } } } }, /"etaS" has next to no probability/],
    [{ breaks: [900] }, /900, which is outside the sample/],
    [{ breaks: [200, 100] }, /break at 100/],
    [{ to: 20 }, /too few years/],
    [{ period: undefined }, /no dates.*"period"/],
    [{ unitRoots: [{ frequency: 3 }] }, /0 to 2 cycles/],
    [{ meanPrior: { sd: [1, 2, 3] } }, /3 values for 2 variables/],
    [{ unitImpact: "y1" }, /keeps the shock "y2" from moving "y1"/],
  ])("%j", async (options, message) => {
    expect(await refusal(fitSeasonalBvar(steady, { ...quick, ...options }))).toMatch(message);
  });

  it("seasons of annual data", async () => {
    const annual = { date: range(400).map((t) => String(1600 + t)), ...steady };
    expect(await refusal(fitSeasonalBvar(annual, { ...quick, period: undefined }))).toMatch(/these data are annual/);
  });

  it("stationarity of explosive data", async () => {
    const data = { ...steady, y1: steady.y1.map((value, t) => value + 1.02 ** t) };
    expect(await refusal(fitSeasonalBvar(data, { ...quick, stationarity: "all" }))).toMatch(
      /contradict "stationarity"/,
    );
  });
});

it("resumes its checkpoint from a result's own options", async () => {
  const checkpoints = memoryCheckpoints();
  const first = await fitSeasonalBvar(seasonal, { ...quick, draws: 30 }, { checkpoints });
  expect(first.posteriorMedians).toBe(true);
  expect((await fitSeasonalBvar(seasonal, first.options, { checkpoints })).parameters).toEqual(first.parameters);
});
