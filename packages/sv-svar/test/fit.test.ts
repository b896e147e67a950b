import { correlation, createRandom, mean, standardDeviation } from "@shockwise/distributions";
import { describe, expect, it } from "vitest";
import { expectNear, memoryCheckpoints, range, refusal, warningCodes } from "#testing";
import { fitSvSvar } from "../src";
import { ratioStatistic } from "../src/findings/shared-volatility";

const impact = [
  [1, 0.6],
  [-0.5, 1],
];

/** y(t) = 1 + 0.5 y(t-1) + impact shocks(t), where `logVariance` gives each shock's at each date. */
function simulate(logVariance, length = 400, seed = 1) {
  const random = createRandom(seed);
  const [y1, y2] = [[2], [2]];
  for (let t = 1; t < length; t++) {
    const [a, b] = [0, 1].map((n) => Math.exp(logVariance(t, n) / 2) * random.normal());
    for (const [i, y] of [y1, y2].entries()) y.push(1 + 0.5 * y[t - 1] + impact[i][0] * a + impact[i][1] * b);
  }
  return { y1, y2 };
}

const waves = (t, n) => 2 * Math.sin((2 * Math.PI * t * (2 + n)) / 400);
const data = simulate(waves);
const model = { variables: ["y1", "y2"], lags: 1, horizon: 2, draws: 400, burnIn: 150, chains: 2 };
const brief = { draws: 30, burnIn: 10, chains: 1 };
const run = (options = {}, columns = data, settings = {}) => fitSvSvar(columns, { ...model, ...options }, settings);
const result = await run();

describe("a fit", () => {
  it("recovers the impacts, the coefficients and the variance paths", () => {
    const { arrays, verdict } = result;
    expectNear(arrays.impact.values, impact, 0.15);
    const rows = arrays.coefficients.values;
    expectNear(
      rows.map((row) => row.slice(0, 2)),
      [
        [0.5, 0],
        [0, 0.5],
      ],
      0.15,
    );
    // The constants are known best through the prediction at the true mean, which is that mean.
    expectNear(
      rows.map(([a, b, constant]) => 2 * a + 2 * b + constant),
      [2, 2],
      0.05,
    );
    const [{ lower, upper }] = arrays.variancePath.bands.filter(({ level }) => level === 0.9);
    for (const n of [0, 1]) {
      const truth = range(399).map((t) => waves(t + 1, n));
      expect(
        correlation(
          arrays.variancePath.values.map((row) => Math.log(row[n])),
          truth,
        ),
      ).toBeGreaterThan(0.9);
      expect(
        mean(truth.map((value, t) => Number(lower[t][n] < Math.exp(value) && Math.exp(value) < upper[t][n]))),
      ).toBeGreaterThan(0.85);
    }
    expect(verdict.status).toBe("identified");
  });

  it("does not depend on the order of the columns", async () => {
    const { values } = (await run({ variables: ["y2", "y1"] })).arrays.impact;
    expectNear(values.map((row) => row.toReversed()).reverse(), result.arrays.impact.values, 0.03);
  });

  it("does not depend on units, or on where zero lies", async () => {
    const moved = { y1: data.y1.map((y) => 1e4 * y + 3e6), y2: data.y2.map((y) => 1e-3 * y) };
    const [plain, other] = [await run(brief), await run(brief, moved)];
    expectNear(
      other.arrays.irf.values.map(([a, b]) => [a.map((x) => x / 1e4), b.map((x) => x * 1e3)]),
      plain.arrays.irf.values,
      1e-5,
    );
  });

  it("carries the last date's volatility into its forecasts", async () => {
    const widthsAfter = async (last) => {
      const { arrays } = await run(
        { chains: 1, forecast: { steps: 1 } },
        simulate((t) => (t < 160 ? 0 : last), 200),
      );
      const { lower, upper } = arrays.forecast.bands.find(({ level }) => level === 0.68);
      return (upper[0][0] - lower[0][0]) / (2 * Math.hypot(...impact[0]) * Math.exp(last / 2));
    };
    // Shocks of the typical size would be off by 1.2 in logs. The last 40 dates give the level to about 0.2.
    expectNear([await widthsAfter(3), await widthsAfter(-3)].map(Math.log), [0, 0], 0.5);
  });

  it("gives the same answer whatever an excluded date holds", async () => {
    const options = { ...brief, tails: "student-t", exclude: [{ from: 101, to: 102 }] };
    const spoilt = await run(options, { ...data, y1: data.y1.with(100, 500) });
    expect(spoilt.parameters).toEqual((await run(options)).parameters);
  });

  it("extends a checkpoint, from a result's own options, to the numbers of an unbroken run", async () => {
    const checkpoints = memoryCheckpoints();
    const { options } = await run(brief, data, { checkpoints });
    const longer = await run({ ...options, draws: 50 }, data, { checkpoints });
    expect(longer.arrays).toEqual((await run({ ...brief, draws: 50 })).arrays);
    expect(await refusal(run({ ...brief, draws: 50, tails: "student-t" }, data, { checkpoints }))).toMatch(/"tails"/);
  });
});

describe("the verdict", () => {
  const constant = simulate(() => 0, 300);

  it("is identified with one constant variance, which it names", async () => {
    const { verdict, tests } = await run(
      {},
      simulate((t, n) => n * waves(t, n)),
    );
    expect(verdict.status).toBe("identified");
    expect(verdict.summary).toMatch(/except perhaps that of "y1"/);
    expect(tests[0].statistic).toBeLessThan(0);
  });

  it("is weak with two, unless zeros make up for it", async () => {
    const free = await run({ chains: 1 }, constant);
    expect(free.verdict.summary).toMatch(/"y1" and "y2" may have constant variances/);
    expect(warningCodes(free)).toContain("weak-identification");
    const recursive = await run({ chains: 1, restrictions: "recursive" }, constant);
    expect(recursive.verdict.status).toBe("assumed");
    expect(recursive.arrays.impact.values[0][1]).toBeCloseTo(0, 12);
  });

  it("does not take a prior that is too loose for a variance that moves", async () => {
    const { tests } = await run({ chains: 1, lags: 12, hyperparameters: { tightness: 5 } }, constant);
    expect(Math.max(...tests.map(({ statistic }) => statistic))).toBeLessThan(1);
  });

  it("is weak when two shocks share one volatility", async () => {
    expect(
      (
        await run(
          { chains: 1 },
          simulate((t) => waves(t, 0)),
        )
      ).verdict.summary,
    ).toMatch(/seem to share one volatility/);
  });

  it("puts outliers down to Student's t, and names them under normal tails", async () => {
    const spiked = simulate((t, n) => (t === 100 + 100 * n ? 8 : 0), 300, 2);
    expect((await run({ chains: 1 }, spiked)).verdict.summary).toMatch(/may hang on \d outlying dates/);
    expect((await run({ chains: 1, tails: "student-t" }, spiked)).verdict.status).toBe("weak");
  });
});

it("the test of a moving ratio is standard normal under a shared volatility, and ignores rotations", () => {
  const random = createRandom(1);
  const pair = () => [0, 1].map(() => Float64Array.from(range(300), (t) => Math.exp(waves(t, 0)) * random.normal()));
  const statistics = range(300).map(() => ratioStatistic(...pair()));
  // Subtracting the mean direction lowers it a little, which errs towards a warning.
  expect(mean(statistics)).toBeLessThan(0.1);
  expect(mean(statistics)).toBeGreaterThan(-0.5);
  expect(Math.abs(standardDeviation(statistics) - 1)).toBeLessThan(0.15);
  const [a, b] = pair();
  expect(
    ratioStatistic(
      a.map((x, t) => 0.6 * x + 0.8 * b[t]),
      b.map((x, t) => 0.6 * x - 0.8 * a[t]),
    ),
  ).toBeCloseTo(ratioStatistic(a, b), 10);
});
