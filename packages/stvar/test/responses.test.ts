import { toFrame } from "@shockwise/core";
import { createRandom, mean, quantiles, standardDeviation } from "@shockwise/distributions";
import { fromRows, toRows } from "@shockwise/linalg";
import { DrawTable } from "@shockwise/structural";
import { describe, expect, it } from "vitest";
import { expectNear, range, warningCodes } from "#testing";
import { fitStvar } from "../src";
import { highWeight } from "../src/model/model";
import { stvarSchema } from "../src/options";
import { createPause } from "../src/pause";
import { asymmetryProbabilities, stateDifference } from "../src/responses/asymmetry";
import { planResponses } from "../src/responses/plan";
import { generalisedResponses, regimeResponses } from "../src/responses/simulate";
import { specify } from "../src/specify/specification";
import { drawData, drawOutside, fixedTruth } from "../src/study/samples";
import { model, parameter, quick, simulated } from "./support";

const data = simulated("strong", 80);
const moving = { variable: "y2", window: 3, difference: 2 };
const low = [
  [0.5, 0.1, -0.2, 0, 1, 0.3],
  [0.3, 0.2, 0, 0.1, 0.5, -0.4],
];
const high = [
  [-0.3, 0.4, 0.1, 0.2, 2, 0],
  [0.1, 0.7, -0.3, 0, -1, 0.5],
];
const factor = fromRows([
  [1, 0],
  [0.4, 0.8],
]);

async function setUp(options, regimes, psi = 0) {
  const settings = stvarSchema.parse({ ...model, lags: 2, horizon: 4, ...options });
  const specification = await specify(toFrame(data), settings, createPause());
  const plan = planResponses(toFrame(data), specification, settings.responses, settings);
  const rows = regimes.flat().map((row) => (settings.instruments.length > 0 ? row : row.toSpliced(4, 1)));
  const draw = { gamma: 2, c: 0.1, psi, coefficients: fromRows(rows), factor };
  const responses = [...generalisedResponses(specification.model, plan)(draw, createRandom(1))];
  return { ...specification, plan, draw, responses };
}

describe("generalised responses", () => {
  it.each([
    ["an instrument and an outside transition", { responses: { variable: "y1", size: -0.25 } }],
    ["an instrument and a moving transition", { transition: moving, responses: { size: 2 } }],
    ["recursive shocks", { instruments: [], transition: "y1", responses: { paths: 101 } }],
  ])("equal the linear ones when the regimes are equal, with %s", async (_, options) => {
    const { model: built, plan, draw, responses } = await setUp(options, [low, low]);
    expectNear(responses, [...regimeResponses(built, plan, draw)], 1e-10);
    expect(Math.abs(responses.at(-1))).toBeGreaterThan(1e-4);
  });

  it.each(["observed", "held"])(
    "follow the time-varying recursion when an outside transition is %s",
    async (future) => {
      const states = [{ name: "one date", from: 40, to: 40 }];
      const { model: built, units, draw, responses } = await setUp({ responses: { states, future } }, [low, high]);
      const path = [];
      for (const h of range(5)) {
        const g = highWeight(built.z[37 + (future === "held" ? 0 : h)], draw);
        const x = [...(path[h - 1] ?? [0, 0]), ...(path[h - 2] ?? [0, 0]), Number(h === 0), 0];
        path.push(range(2).map((i) => x.reduce((sum, v, j) => sum + v * ((1 - g) * low[i][j] + g * high[i][j]), 0)));
      }
      const expected = path.flatMap((row) => row.map((value, i) => value * units.variables[i].scale));
      expectNear(responses, expected, 1e-10);
    },
  );

  it("agree with a plain simulation when the shock moves the transition and the variance", async () => {
    const asked = { states: [{ name: "one date", from: 40, to: 40 }], shocks: ["y2"], size: 3, paths: 20000 };
    const options = { instruments: [], transition: moving, responses: asked };
    const { sample, units, draw, responses } = await setUp(options, [low, high], 1);
    const rows = toRows(draw.coefficients);
    const random = createRandom(2);
    const run = (noise, size) => {
      const y = range(39).map((t) => [data.y1[t], data.y2[t]]);
      for (const [h, [e1, e2]] of noise.entries()) {
        const growth = mean([1, 2, 3].map((lag) => y.at(-lag)[1] - y.at(-lag - 2)[1]));
        const g = highWeight((growth - sample.transition.mean) / sample.transition.sd, draw);
        const lagged = [1, 2].flatMap((lag) => units.variables.map((u, i) => (y.at(-lag)[i] - u.centre) / u.scale));
        const errors = [e1, 0.4 * e1 + 0.8 * (e2 + (h === 0 ? size : 0))].map(
          (e) => e * Math.sqrt(g + Math.E * (1 - g)),
        );
        const predict = (i) =>
          [...lagged, 1].reduce((sum, v, j) => sum + v * ((1 - g) * rows[i][j] + g * rows[2 + i][j]), 0);
        y.push(units.variables.map(({ centre, scale }, i) => centre + scale * (predict(i) + errors[i])));
      }
      return y.slice(39).flat();
    };
    const gaps = range(4000).map(() => {
      const noise = range(5).map(() => [random.normal(), random.normal()]);
      const baseline = run(noise, 0);
      return run(noise, 3).map((value, cell) => value - baseline[cell]);
    });
    for (const [cell, value] of responses.entries()) {
      const column = gaps.map((gap) => gap[cell]);
      const error = standardDeviation(column) * Math.sqrt(1 / 4000 + 1 / 20000);
      expect(Math.abs(value - mean(column)), `cell ${cell}`).toBeLessThan(4 * error + 1e-10);
    }
  });

  it("start from the quartiles, or from ranges in the transition's own units", async () => {
    const lagged = Float64Array.from(data.z.slice(1, -1));
    const [first, third] = quantiles(lagged, [0.25, 0.75]);
    const datesOf = async (options) =>
      (await setUp(options, [low, high])).plan.states.map(({ histories }) => [...histories]);
    const where = (holds) => range(lagged.length).filter((t) => holds(lagged[t]));
    expect(await datesOf({ responses: {} })).toEqual([where((z) => z <= first), where((z) => z >= third)]);
    expect(await datesOf({ responses: { states: [{ name: "mid", min: -0.2, max: 0.5 }] } })).toEqual([
      where((z) => z >= -0.2 && z <= 0.5),
    ]);
  });
});

describe("a dummy as the transition", () => {
  const random = createRandom(1);
  const { z, m } = drawOutside(400, random);
  const dummy = z.map((value) => Number(value > 1));
  const ones = dummy.reduce((a, b) => a + b);
  const columns = drawData({ ...fixedTruth("strong"), gamma: 100, c: 0.5 }, { z: dummy, m }, random);
  const options = { ...model, ...quick, horizon: 0, responses: { draws: 50, paths: 20 } };

  it.each([1, -1])("gives each value a state of its own, with sign %i", async (sign) => {
    const { girf } = (await fitStvar({ ...columns, z: columns.z.map((value) => sign * value) }, options)).arrays;
    const impacts = girf.values.map((state) => state[0][0][0]);
    expectNear(sign > 0 ? impacts : impacts.reverse(), [1, 3], 0.2);
    expect(girf.description).toContain(`is ${ones} dates with the transition variable at ${sign},`);
    expect(girf.description).toContain(`is ${400 - ones} dates with the transition variable at 0,`);
  });

  it("cannot identify gamma and c, and the remedy recovers the regimes", async () => {
    const { verdict, warnings } = await fitStvar(columns, { ...model, ...quick });
    expect(verdict.status).toBe("weak");
    const { remedy } = warnings.find(({ code }) => code === "binary-transition");
    const [gamma, c] = remedy.match(/-?\d+(\.\d+)?/g).map(Number);
    const fixed = await fitStvar(columns, { ...options, gamma, c });
    expect(fixed.verdict.status).toBe("identified");
    expectNear([parameter(fixed, "low[y1,m]").estimate, parameter(fixed, "high[y1,m]").estimate], [1, 3], 0.2);
    expect(fixed.arrays.girf.description).toMatch(/weight of 0\.00 .* weight of 1\.00 /);
  });
});

describe("asymmetry", () => {
  it("that comes from the variance alone is flagged, and goes when impacts are made equal", async () => {
    const columns = simulated("unidentified", 400, { psi: 1.5 });
    const options = { ...model, ...quick, instruments: [], controls: ["m"], heteroskedastic: true, horizon: 0 };
    const run = (variable) => fitStvar(columns, { ...options, responses: { variable, draws: 50, paths: 10 } });
    const [unequal, equal] = [await run(), await run("y1")];
    expect(unequal.arrays.girfDifference.values[0][0][0]).toBeLessThan(-0.5);
    expect(warningCodes(unequal)).toContain("unequal-shocks");
    expect(equal.arrays.girfDifference.values[0]).toEqual([[0], [0]]);
    expect(warningCodes(equal)).not.toContain("unequal-shocks");
  });

  it("is Table 1's sum for opposite shocks, positive at every horizon that can differ", () => {
    const plan = { states: [{ size: -1 }, { size: 1 }], shocks: [0], scales: [1], windows: [[0, 2]] };
    const table = new DrawTable(3, 4, "draws");
    for (const last of [
      [1, 3, 3],
      [1, 4, 5],
      [1, 3, 1],
      [1, 1, 1],
    ]) {
      table.add(stateDifference(plan, Float64Array.of(-1, -2, -2, ...last)));
    }
    expect([1, -1].flatMap((sign) => asymmetryProbabilities(plan, table, sign))).toEqual([0.5, 0.25]);
  });

  it("is found where the truth has it, with each state's shock as asked", async () => {
    const states = [
      { name: "slump", quantiles: [0, 0.25], size: -0.25 },
      { name: "boom", quantiles: [0.75, 1] },
    ];
    const responses = { variable: "y1", size: 0.25, states, windows: [[0, 0]], draws: 100, paths: 20 };
    const { arrays, notes } = await fitStvar(simulated("strong", 1500), { ...model, ...quick, responses, horizon: 2 });
    expectNear([arrays.girf.values[0][0][0][0], arrays.girf.values[1][0][0][0]], [-0.25, 0.25], 1e-12);
    expectNear(arrays.irfByRegime.values[1][0][1][0], (0.25 * 1.7) / 3, 0.02);
    expect(arrays.asymmetry.values.map(([[, y2]]) => y2[0])).toEqual([1, 0]);
    expect(notes.join(" ")).toContain("follows its observed path");
  });
});
