import { describe, expect, it } from "vitest";
import { exampleFrame, expectNear, range, refusal, simulateVar, warningCodes } from "#testing";
import { svar } from "../src";

const frame = await exampleFrame("us_macro_quarterly.csv");
const { gap, infl } = Object.fromEntries(frame.columns);
const withColumn = (name, values) => ({ ...frame, columns: new Map([...frame.columns, [name, values]]) });
const base = { variables: ["gap", "infl"], lags: 2, bootstrap: { replications: 0 } };
const third = (values, options = {}) =>
  refusal(svar(withColumn("third", values), { ...base, variables: ["gap", "infl", "third"], ...options }));

describe("svar refuses", () => {
  it("a constant column", async () => expect(await third(gap.map(() => 7))).toMatch(/"third" is constant/));

  it("a combination of columns, naming them", async () => {
    expect(await third(gap.map((value, t) => value - 2 * infl[t]))).toMatch(/"third".*"gap" and "infl"/);
  });

  it("a combination that rounding has blurred", async () => {
    expect(await third(gap.map((value, t) => Number((value / 3 + infl[t] / 7).toFixed(6))))).toMatch(
      /rounding.*"third"/,
    );
  });

  it("a difference beside its level", async () => {
    expect(
      await third(
        gap.map((value, t) => value - gap[t - 1]),
        { lags: 1 },
      ),
    ).toMatch(/"third".*"gap.l1"/);
  });

  it("a column that is both modelled and exogenous", async () => {
    expect(await refusal(svar(frame, { ...base, exogenous: ["infl"] }))).toMatch(/"infl" is listed in both/);
  });

  it("too many lags, and the largest that it names does fit", async () => {
    const short = { ...base, to: "1964Q4" };
    expect(await refusal(svar(frame, { ...short, lags: 6 }))).toMatch(/at least 21 rows.*has 20.*fits is 5/);
    expect(warningCodes(await svar(frame, { ...short, lags: 5 }))).toContain("few-observations");
  });

  it("more replications than memory can hold", async () => {
    expect(await refusal(svar(frame, { ...base, bootstrap: { replications: 1e9 } }))).toMatch(/GB/);
  });

  it("an unknown scheme, and an option that the scheme lacks", async () => {
    expect(await refusal(svar(frame, { ...base, identify: { scheme: "choleski" } }))).toMatch(/"cholesky"/);
    expect(await refusal(svar(frame, { ...base, identify: { scheme: "cholesky", x: 1 } }))).toMatch(/identify\.x/);
  });
});

describe("svar handles", () => {
  const bootstrap = { replications: 50 };

  it("one variable, whose responses are powers of its coefficient", async () => {
    const { arrays } = await svar(frame, { variables: ["gap"], lags: 1, horizon: 3, bootstrap });
    const [[slope]] = arrays.coefficients.values;
    expectNear(
      arrays.irf.values.flat(2),
      range(4).map((h) => arrays.impact.values[0][0] * slope ** h),
      1e-12,
    );
    expect(arrays.fevd.bands[0].lower.flat(2)).toEqual([1, 1, 1]);
  });

  it.each(["const", "none"])("no lags, with the terms %s", async (deterministic) => {
    const { arrays } = await svar(frame, { ...base, lags: 0, deterministic, horizon: 1, bootstrap });
    expect(arrays.irf.bands[0].upper[1].flat()).toEqual([0, 0, 0, 0]);
    expect(arrays.impact.stdErrors[0][0]).toBeGreaterThan(0);
  });

  it("an explosive series, with a warning", async () => {
    const { y1 } = simulateVar([[1]], 100, 1, (random, t) => [random.normal() + 1.08 ** t]);
    expect(warningCodes(await svar({ y1 }, { variables: ["y1"], lags: 1, bootstrap }))).toContain("unstable");
  });

  it("a column called __proto__", async () => {
    const { arrays } = await svar(withColumn("__proto__", infl), { ...base, variables: ["gap", "__proto__"] });
    expect(arrays.impact.values).toEqual((await svar(frame, base)).arrays.impact.values);
  });
});
