import { createRandom, mean, normalQuantile, standardDeviation } from "@shockwise/distributions";
import { fitIv } from "@shockwise/iv-estimators";
import { describe, expect, it } from "vitest";
import { expectNear, findTest, range, refusal, warningCodes } from "#testing";
import { fitLp } from "../src";
import reference from "./reference.json";
import { flat, macro, model, plain } from "./support";

const last = ({ values, stdErrors }) => [values[6][0][0], stdErrors[6][0][0]];

describe("against R's AER and sandwich", () => {
  it.each([
    ["plain", {}],
    ["hac", { covariance: "hac" }],
    ["trend", { exogenous: ["infl"], deterministic: "const+trend", trendDegree: 2 }],
    ["instruments", { instruments: ["z", "unrate"] }],
    ["multiplier", { instruments: ["z"], cumulate: ["gap", "gs1"] }],
    ["longDifference", { longDifferences: ["gap"] }],
    ["excluded", { exclude: ["1980"] }],
  ])("%s", async (name, options) => {
    expectNear(last((await fitLp(macro, { ...plain, ...options })).arrays.irf), reference[name], 1e-8);
  });

  it.each([
    ["state", { state: "slack" }],
    ["transition", { transition: "unrate", gamma: 2, c: 0.25 }],
  ])("%s, with the test of the difference", async (name, options) => {
    const result = await fitLp(macro, { ...plain, instruments: ["z"], ...options });
    const { values, stdErrors } = result.arrays.irf;
    const [low, high, , , error] = reference[name];
    expectNear(
      [values, stdErrors].flatMap((part) => part.map((state) => state[6][0][0])),
      reference[name].slice(0, 4),
      1e-8,
    );
    expectNear(last(result.arrays.stateDifference), [high - low, error], 1e-8);
    expectNear(findTest(result, "state-difference", "gap at horizon 6").statistic, (high - low) / error, 1e-8);
  });
});

describe("weak instruments", () => {
  const random = createRandom(3);
  const [noisy, second] = range(2).map(() =>
    macro.gs1.map((value, t) => value - (macro.gs1[t - 1] ?? 0) + 3 * random.normal()),
  );

  it.each([
    [["noisy"], "hc1"],
    [["noisy"], "hac"],
    [["noisy", "second"], "hc1"],
  ])("have the strength and sets of iv at each horizon: %s", async (instruments, covariance) => {
    const result = await fitLp(
      { ...macro, noisy, second },
      { ...plain, lags: 1, instruments, covariance, bands: [0.95] },
    );
    const shift = (values, by) => values.map((_, t) => values[t + by] ?? null);
    const made = {
      ...macro,
      noisy,
      second,
      y: shift(macro.gap, 6),
      a: shift(macro.gap, -1),
      b: shift(macro.gs1, -1),
    };
    const one = await fitIv(made, {
      y: "y",
      endogenous: ["gs1"],
      exogenous: ["a", "b"],
      instruments,
      method: "2sls",
      covariance,
      ...(covariance === "hac" && { hacLags: 7 }),
    });
    const { lower, upper } = result.arrays.robustIrf.bands[0];
    const [set] = one.confidenceSets[0].intervals;
    expectNear([lower[6][0][0], upper[6][0][0]], [set.lower, set.upper], 1e-7);
    expectNear(result.arrays.instrumentStrength.values[6][0], findTest(one, "montiel-olea-pflueger").statistic, 1e-7);
    expect(result.verdict).toMatchObject({ status: "weak", summary: expect.stringContaining("horizons 0 to 6") });
  });

  it("leave unbounded bands when they are noise, and none is needed when they are strong", async () => {
    const noise = macro.gs1.map(() => random.normal());
    const useless = await fitLp({ ...macro, noise }, { ...model, instruments: ["noise"], bands: [0.99] });
    expect(flat(useless.arrays.robustIrf.bands[0].upper)).toEqual(range(7).map(() => null));
    const strong = await fitLp(macro, { ...model, instruments: ["z"] });
    expect([strong.verdict.status, strong.arrays.robustIrf]).toEqual(["identified", undefined]);
  });
});

describe("the correction", () => {
  it("removes most of the bias of responses and errors, and the bands cover", async () => {
    const random = createRandom(1);
    const [horizon, truth] = [8, 0.95 ** 8];
    const fits = { true: [], false: [] };
    for (const _ of range(300)) {
      const shock = range(150).map(() => random.normal());
      let level = 0;
      const y = shock.map((value) => {
        level = 0.95 * level + value + 0.3 * random.normal();
        return level;
      });
      for (const biasCorrection of [true, false]) {
        const options = {
          responses: ["y"],
          impulse: "shock",
          controls: ["y"],
          lags: 1,
          horizon,
          bands: [0.9],
          from: 51,
        };
        fits[biasCorrection].push((await fitLp({ y, shock }, { ...options, biasCorrection })).arrays);
      }
    }
    const at = (part) => part[horizon][0][0];
    const holds = ({ lower, upper }, h) => lower[h][0][0] <= 0.95 ** h && 0.95 ** h <= upper[h][0][0];
    const [own, raw] = [fits.true, fits.false].map((all) => ({
      bias: mean(all.map(({ irf }) => at(irf.values))) - truth,
      error: mean(all.map(({ irf }) => at(irf.stdErrors))) / standardDeviation(all.map(({ irf }) => at(irf.values))),
      covers: mean(all.map(({ irf }) => Number(holds(irf.bands[0], horizon)))),
      whole: mean(all.map((arrays) => Number(range(9).every((h) => holds(arrays.simultaneousIrf.bands[0], h))))),
    }));
    expect(raw.bias).toBeLessThan(-0.1);
    expect(Math.abs(own.bias)).toBeLessThan(-raw.bias / 2);
    expect(own.error).toBeGreaterThan(raw.error);
    expect(own.covers).toBeGreaterThan(raw.covers + 0.08);
    expect(own.whole).toBeGreaterThan(raw.whole + 0.04);
  });

  it("gives each sharp state the responses of its own rows", async () => {
    const both = await fitLp(macro, { ...model, state: "slack", stateLag: 0 });
    const inSlack = macro.gs1.map((value, t) => (macro.slack[t] ? value : null));
    const alone = await fitLp({ ...macro, inSlack }, { ...model, impulse: "inSlack" });
    expectNear(both.arrays.irf.values[1], alone.arrays.irf.values, 1e-9);
  });

  it("does not depend on the origin of a response, with smooth states too", async () => {
    const options = { ...model, transition: { variable: "gap", window: 4 } };
    const [own, moved] = await Promise.all(
      [0, 1000].map((by) => fitLp({ ...macro, gap: macro.gap.map((value) => value + by) }, options)),
    );
    expectNear(moved.arrays.irf.stdErrors, own.arrays.irf.stdErrors, 1e-7);
  });
});

it("has simultaneous bands like Šidák's when the horizons are independent", async () => {
  const random = createRandom(2);
  const [y, x] = [0, 1].map(() => range(3000).map(() => random.normal()));
  const { arrays } = await fitLp({ y, x }, { responses: ["y"], impulse: "x", lags: 0, horizon: 9, bands: [0.9] });
  const ratio =
    (arrays.simultaneousIrf.bands[0].upper[0][0][0] - arrays.irf.values[0][0][0]) / arrays.irf.stdErrors[0][0][0];
  expectNear(ratio, normalQuantile((1 + 0.9 ** 0.1) / 2), 0.03);
});

describe("the sample", () => {
  it("gives each response every row that it can, whatever else is asked for", async () => {
    const data = { ...macro, short: macro.unrate.map((value, t) => (t < 200 ? value : null)) };
    const [both, alone] = await Promise.all(
      [["short", "gap"], ["gap"]].map((responses) => fitLp(data, { ...model, responses })),
    );
    expect(both.arrays.observations.values[6]).toEqual([192, 232]);
    expectNear(
      both.arrays.irf.values.map((row) => [row[1]]),
      alone.arrays.irf.values,
      1e-12,
    );
  });

  it("fixes the impulse's own response and a same-date control's on impact", async () => {
    const { arrays, warnings } = await fitLp(macro, { ...model, responses: ["gs1", "gap"], exogenous: ["gap"] });
    expectNear(flat(arrays.irf.values[0]), [1, 0], 1e-12);
    expect([flat(arrays.irf.stdErrors[0]), warnings.filter(({ code }) => code === "not-finite")]).toEqual([[0, 0], []]);
  });

  it("drops a dummy that no row of a long horizon has", async () => {
    const late = macro.gap.map((_, t) => Number(t === 237));
    const { arrays } = await fitLp({ ...macro, late }, { ...plain, exogenous: ["late"] });
    expectNear(last(arrays.irf), reference.plain, 1e-8);
  });

  it("chooses lags by a criterion", async () => {
    const chosen = await fitLp(macro, { ...model, lags: "bic" });
    const bic = chosen.arrays.lagCriteria.values.map((row) => row[2]);
    const given = await fitLp(macro, { ...model, lags: 1 + bic.indexOf(Math.min(...bic)) });
    expect(chosen.arrays.irf).toEqual(given.arrays.irf);
  });

  it("names the largest horizon that fits", async () => {
    expect(await refusal(fitLp(macro, { ...model, to: "1969Q4", horizon: 35 }))).toContain(
      "largest horizon that fits is 27",
    );
    expect((await fitLp(macro, { ...model, to: "1969Q4", horizon: 27 })).arrays.observations.values[27]).toEqual([11]);
  });

  it.each([
    [Object.fromEntries(Object.entries(macro).map(([name, values]) => [name, values.toSpliced(50, 1)])), {}, "1972Q"],
    [{ ...macro, gap: macro.gap.with(50, null) }, {}, "no value at 1972Q3"],
    [macro, { state: "unrate" }, "must be 0 or 1"],
    [macro, { state: "slack", to: "1970Q4" }, 'the state "slack = 1" has'],
    [macro, { state: "slack", transition: "gap" }, "Keep one"],
    [macro, { cumulate: ["infl"] }, "not a response"],
    [macro, { exogenous: ["gs1"] }, "in both"],
    [macro, { trendDegree: 2 }, "no trend"],
    [macro, { cumulate: ["gs1"], biasCorrection: true }, "only with an instrument"],
  ])("refuses bad input %#", async (data, options, words) => {
    expect(await refusal(fitLp(data, { ...model, ...options }))).toContain(words);
  });
});

describe("warnings", () => {
  const random = createRandom(4);
  const shock = macro.gap.map(() => random.normal());
  const options = { ...model, impulse: "shock", controls: ["gap"] };

  it("are silent on a sound fit", async () => {
    expect(warningCodes(await fitLp({ ...macro, shock }, options))).toEqual([]);
  });

  it("name an outlier that is only ever an outcome, and the dates that leave it out", async () => {
    const data = { ...macro, gap: macro.gap.with(202, 40), shock: shock.map((value, t) => (t < 200 ? value : null)) };
    const { message, remedy } = (await fitLp(data, options)).warnings.find(({ code }) => code === "outliers");
    expect([message, remedy]).toEqual([expect.stringContaining("2010Q3"), expect.stringContaining("2010Q3:2011Q")]);
  });

  it("name the events of a sparse instrument", async () => {
    const events = macro.gap.map((_, t) => Number(t === 80 || t === 83));
    const { warnings } = await fitLp({ ...macro, events }, { ...model, instruments: ["events"] });
    expect(warnings.find(({ code }) => code === "high-leverage").message).toContain("1980Q1 and 1980Q4");
  });

  it("say when White's errors are not enough", async () => {
    expect(warningCodes(await fitLp(macro, { ...model, lags: 0 }))).toContain("predictable-shock");
  });
});
