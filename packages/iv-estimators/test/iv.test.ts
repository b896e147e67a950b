import type { Result } from "@shockwise/core";
import { mean } from "@shockwise/distributions";
import { describe, expect, test } from "vitest";
import { fitIv, fitOlive, type IvOptions } from "../src/index";
import reference from "./reference/iv.json";
import {
  dataFile,
  estimates,
  expectNear,
  normalColumns,
  parameter,
  shareOf,
  simulatePanel,
  testOf,
  warns,
} from "./support";

const everyone = dataFile("mroz.csv");
const mroz = Object.fromEntries(
  Object.entries(everyone).map(([name, values]) => [name, values.filter((_, i) => everyone.inlf[i] === 1)]),
);
const one = {
  y: "lwage",
  endogenous: ["educ"],
  exogenous: ["exper", "expersq"],
  instruments: ["motheduc", "fatheduc"],
};
const two = {
  y: "lwage",
  endogenous: ["educ", "nwifeinc"],
  exogenous: ["exper"],
  instruments: ["motheduc", "fatheduc", "huseduc", "huswage"],
};

function expectTable(result: Result, table: { names: string[]; estimates: number[]; stdErrors: number[] }): void {
  const found = table.names.map((name) => parameter(result, name));
  expectNear(
    found.map((entry) => entry?.estimate),
    table.estimates,
  );
  expectNear(
    found.map((entry) => entry?.stdError),
    table.stdErrors,
  );
}

describe.each(["classical", "hc0", "hc1", "hac", "cluster"] as const)("with the covariance %s", (covariance) => {
  const options = { covariance, ...(covariance === "cluster" && { cluster: "age" }) };
  const expected = reference.byCovariance[covariance];

  test("OLS and 2SLS equal AER and sandwich", async () => {
    expectTable(await fitIv(mroz, { ...one, ...options, method: "ols" }), expected.ols);
    expectTable(await fitIv(mroz, { ...one, ...options }), expected.one);
    expectTable(await fitIv(mroz, { ...two, ...options }), expected.two);
  });

  test("the tests and the Anderson-Rubin set equal those of auxiliary regressions", async () => {
    const result = await fitIv(mroz, { ...one, ...options });
    const statistics = ["first-stage-f", "wu-hausman", "anderson-rubin"].map((name) => testOf(result, name)?.statistic);
    expectNear(statistics, [expected.firstStage, expected.wuHausman, expected.andersonRubin]);
    expectNear(
      result.confidenceSets?.[0].intervals.map(({ lower, upper }) => [lower, upper]),
      expected.set,
    );
  });
});

test.each(["liml", "fuller", "b2sls"] as const)("%s equals its formula", async (method) => {
  const fuller = method === "fuller" ? 4 : 1;
  expectTable(await fitIv(mroz, { ...two, method, fuller, covariance: "classical" }), reference.classical[method]);
});

test("two-step GMM equals R's gmm, with Windmeijer's errors", async () => {
  const result = await fitIv(mroz, { ...two, method: "gmm" });
  expectTable(result, reference.gmm.table);
  expectNear(testOf(result, "hansen-j")?.statistic, reference.gmm.j);
});

test("OLIVE equals equation 8 on standardised instruments", async () => {
  expectTable(await fitOlive(mroz, two), reference.olive);
});

test("with one instrument, OLIVE's effective F is the first-stage F", async () => {
  const result = await fitOlive(mroz, { ...one, instruments: ["motheduc"], covariance: "classical" });
  expectNear(testOf(result, "effective-f")?.statistic, testOf(result, "first-stage-f")?.statistic);
});

test("Lewbel's instruments work alone and beside outside ones", async () => {
  const alone = await fitIv(mroz, { ...two, method: "lewbel", instruments: [] });
  expectTable(alone, reference.lewbel.alone);
  expectNear(testOf(alone, "heteroskedasticity")?.statistic, reference.lewbel.breuschPagan);
  expectTable(await fitIv(mroz, { ...two, method: "lewbel" }), reference.lewbel.beside);
});

test("the diagnostics of two endogenous regressors equal R's", async () => {
  const result = await fitIv(mroz, { ...two, covariance: "classical" });
  const named = (name: string) => result.tests.filter((entry) => entry.name === name).map(({ statistic }) => statistic);
  expectNear(["first-stage-f", "wu-hausman", "sargan"].map(named), reference.diagnostics);
  expectNear([named("cragg-donald"), named("conditional-f")[0]], [reference.craggDonald, reference.conditionalF]);
  expectNear(result.arrays.partialRSquared.values, reference.partialRSquared);
});

test.each(["2sls", "liml", "gmm", "olive", "lewbel"] as const)(
  "%s does not depend on units or origins",
  async (method) => {
    const moved = {
      ...mroz,
      educ: mroz.educ.map((value) => value * 1e-7),
      motheduc: mroz.motheduc.map((value) => 1e9 * (value + 1e4)),
    };
    const [plain, other] = await Promise.all([mroz, moved].map((data) => fitIv(data, { ...one, method })));
    expectNear(estimates(other), estimates(plain).with(0, estimates(plain)[0] * 1e7), 1e-7);
    const [found, wanted] = [other, plain].map(({ tests }) => tests.map(({ statistic }) => statistic));
    expectNear(found, wanted, 1e-7);
    expectNear(
      other.confidenceSets?.[0].intervals[0].upper,
      (plain.confidenceSets?.[0].intervals[0].upper ?? 0) * 1e7,
      1e-7,
    );
  },
);

test("regressors that add up to an instrument are allowed", async () => {
  const data = { ...mroz, rest: mroz.age.map((age, i) => age - mroz.educ[i]) };
  const options = { y: "lwage", endogenous: ["educ", "rest"], instruments: ["age", "motheduc", "fatheduc"] };
  const result = await fitIv(data, { ...options, method: "liml" });
  const same = await fitIv(data, { ...one, exogenous: ["age"], method: "liml" });
  expectNear(estimates(result)[0] - estimates(result)[1], estimates(same)[0]);
  expect(testOf(result, "wu-hausman")?.df?.[0]).toBe(1);
});

test("text clusters equal numeric ones, and incomplete rows are counted", async () => {
  const group = Array.from(everyone.age, (age, i) => (i === 0 ? null : `aged ${age}`));
  const result = await fitIv({ ...everyone, group }, { ...one, covariance: "cluster", cluster: "group" });
  const numeric = await fitIv(everyone, { ...one, covariance: "cluster", cluster: "age", from: 2 });
  expect(result.parameters).toEqual(numeric.parameters);
  expect(result.warnings.find(({ code }) => code === "rows-dropped")?.value).toBe(326);
});

function simulate(seed: number, { strength = 0, invalidity = 0, heteroskedasticity = 0 }) {
  const [z1, z2, w, common, e, v] = Array.from({ length: 6 }, normalColumns(seed, 500));
  const x = v.map(
    (own, i) => strength * (z1[i] + z2[i]) + w[i] + common[i] + own * Math.exp(heteroskedasticity * w[i]),
  );
  return { z1, z2, w, x, y: x.map((value, i) => value + common[i] + e[i] + invalidity * (z1[i] - z2[i])) };
}
const model = { y: "y", endogenous: ["x"], exogenous: ["w"], instruments: ["z1", "z2"] };

test.each(["classical", "hc1"] as const)(
  "the %s Anderson-Rubin set takes every shape, and covers",
  async (covariance) => {
    const setOf = async (data: ReturnType<typeof simulate>) =>
      (await fitIv(data, { ...model, covariance })).confidenceSets?.[0].intervals ?? [];
    expect(await setOf(simulate(1, { strength: 1, invalidity: 1 }))).toEqual([]);
    const shapes = new Set<string>();
    const coverage = await shareOf(300, async (seed) => {
      const intervals = await setOf(simulate(seed, { strength: 0.06 }));
      shapes.add(
        intervals
          .map(({ lower, upper }) => (lower === undefined ? "(" : "[") + (upper === undefined ? ")" : "]"))
          .join(""),
      );
      return intervals.some(({ lower = -Infinity, upper = Infinity }) => lower <= 1 && 1 <= upper);
    });
    expect([...shapes]).toEqual(expect.arrayContaining(["()", "[]", "(][)"]));
    expect(Math.abs(coverage - 0.95)).toBeLessThan(0.035);
  },
);

test.each(["2sls", "olive", "lewbel"] as const)("the verdict of %s follows identification", async (method) => {
  const options = { ...model, method, ...(method === "lewbel" && { instruments: [] }) };
  const strong = method === "lewbel" ? { heteroskedasticity: 0.5 } : { strength: 0.5 };
  const warned = (design: object) =>
    shareOf(100, async (seed) => warns(await fitIv(simulate(seed, design), options), "weak-identification"));
  expect(await warned({})).toBeGreaterThanOrEqual(0.9);
  expect(await warned(strong)).toBeLessThanOrEqual(0.05);
});

test("many instruments that pass the rule of thumb still warn where they bias the estimate", async () => {
  const instruments = Array.from({ length: 30 }, (_, k) => `z${k}`);
  const sample = (seed: number, shared: number) => {
    const draw = normalColumns(seed, 1000);
    const [u, columns] = [draw(), instruments.map(draw)];
    const x = draw().map((own, i) => columns.reduce((sum, z) => sum + 0.2 * z[i], shared * u[i] + 0.5 * own));
    return { ...Object.fromEntries(instruments.map((name, k) => [name, columns[k]])), x, y: u };
  };
  const fitted = (method: IvOptions["method"], seed = 1, shared = 1) =>
    fitIv(sample(seed, shared), { y: "y", endogenous: ["x"], instruments, method, covariance: "classical" });
  for (const method of ["2sls", "olive"] as const) {
    const fits = await Promise.all(Array.from({ length: 60 }, (_, seed) => fitted(method, seed)));
    const weak = fits.filter(({ verdict }) => verdict?.summary.includes("too weak for their number"));
    expect(weak.length).toBeGreaterThan(50);
    // The true coefficient is zero, so the mean t statistic is the bias that the warning estimates.
    const actual = mean(fits.map(({ parameters: [row] }) => Number(row.estimate) / Number(row.stdError)));
    expectNear(mean(weak.map(({ warnings }) => Number(warnings[0].value))), actual, 0.3);
  }
  expect((await fitted("liml")).verdict?.status).toBe("identified");
  expect((await fitted("2sls", 1, 0)).verdict?.status).toBe("identified");
});

test("OLIVE takes more instruments than rows, and is not fooled by irrelevant ones", async () => {
  const instruments = Array.from({ length: 300 }, (_, i) => `a${i + 1}`);
  const options = { y: "a0", endogenous: ["f"], instruments };
  const result = await fitOlive(simulatePanel(1, 301, 200).data, options);
  expect(Math.abs(estimates(result)[0] - 1)).toBeLessThan(2 * (result.parameters[0].stdError ?? 0));
  expect(result.verdict?.status).toBe("identified");
  const draw = normalColumns(1, 200);
  const noise = Object.fromEntries(["a0", "f", ...instruments].map((name) => [name, draw()]));
  expect((await fitOlive(noise, options)).verdict?.status).toBe("weak");
});

test.each<[Partial<IvOptions>, RegExp]>([
  [{ instruments: ["educ", "motheduc"] }, /"educ" is listed in both/],
  [{ instruments: ["motheduc", "twice"] }, /"twice" is an exact combination of "motheduc"/],
  [{ instruments: ["motheduc", "twice"], method: "olive" }, /"twice" is an exact combination of "motheduc"/],
  [{ endogenous: ["twice"] }, /"twice" is an exact combination of "motheduc"/],
  [{ exogenous: ["inlf"] }, /"inlf" is an exact combination of "const"/],
  [{ endogenous: ["educ", "hours", "age"] }, /at least 3 instruments/],
  [{ to: 5 }, /2SLS is OLS.*"olive"/],
  [{ to: 4 }, /at least 5/],
  [{ cluster: "age", covariance: "hc1" }, /applies only when/],
  [{ covariance: "cluster" }, /need clusters/],
  [{ covariance: "cluster", cluster: "inlf" }, /one cluster/],
  [{ covariance: "cluster", cluster: "city", method: "gmm" }, /cannot weight/],
  [{ covariance: "hac", hacLags: 500 }, /"hacLags" is 500/],
  [{ method: "lewbel", exogenous: [] }, /there are none/],
])("refuses %j", async (options, message) => {
  const data = { ...mroz, twice: mroz.motheduc.map((value) => 2 * value) };
  await expect(fitIv(data, { ...one, ...options })).rejects.toThrow(message);
});
