import { createRandom } from "@shockwise/distributions";
import { expect, test } from "vitest";
import { exampleFrame, expectNear, findTest, range, refusal, warningCodes } from "#testing";
import { fitBinaryChoice } from "../src";
import { model, simulate } from "./designs";
import reference from "./reference/instruments.json";

const mroz = Object.fromEntries((await exampleFrame("mroz.csv")).columns);
const women = {
  ...mroz,
  works: Array.from(mroz.inlf, (value) => (value ? "yes" : "no")),
  children: Array.from(mroz.kidslt6, (count) => ["none", "one"][count] ?? "several"),
  spread: mroz.huswage.map(Math.log),
  weight: mroz.motheduc.map((years) => 1 + years / 4),
};
const ivprobit = {
  y: "works",
  endogenous: "nwifeinc",
  exogenous: ["educ", "children"],
  instruments: ["huseduc", "husage"],
};
const beside = { ...ivprobit, varianceRegressors: ["spread"] };

test.each([
  ["alone", "hessian", ivprobit],
  ["alone", "cluster", { ...ivprobit, cluster: "age" }],
  ["beside", "hessian", beside],
  ["weighted", "sandwich", { ...beside, weights: "weight" }],
  ["weighted", "cluster", { ...beside, weights: "weight", cluster: "age" }],
])("instruments %s agree with R, with %s errors", async (name, covariance, options) => {
  const expected = reference[name];
  const result = await fitBinaryChoice(women, options);
  const rows = result.parameters.filter(({ name }) => !/^ape: (educ|nwifeinc)/.test(name));
  expect(result.options.covariance).toBe(covariance);
  expectNear(result.statistics.logLikelihood, expected.logLikelihood, 1e-10);
  expectNear(
    rows.map(({ estimate }) => estimate),
    expected.estimates,
    1e-5,
  );
  expectNear(
    rows.map(({ stdError }, i) => stdError / expected[covariance][i]),
    rows.map(() => 1),
    1e-4,
  );
});

test("one instrument gives the likelihood of OLS and a probit on its residual", async () => {
  const result = await fitBinaryChoice(women, { ...ivprobit, instruments: ["huseduc"] });
  expectNear(result.statistics.logLikelihood, reference.exact, 1e-10);
  expect(result.verdict.status).toBe("identified");
  expect(findTest(result, "overidentification").note).toMatch(/second instrument/);
});

test("the tests of the instruments are R's likelihood ratios", async () => {
  const tests = await Promise.all(
    [ivprobit, beside].map(async (options) => findTest(await fitBinaryChoice(women, options), "overidentification")),
  );
  expectNear(
    tests.map(({ statistic }) => statistic),
    reference.ratios,
    1e-5,
  );
  expect(tests.map(({ df }) => df[0])).toEqual([1, 2]);
});

test("the naive columns take the weights and clusters", async () => {
  const options = { ...beside, weights: "weight", cluster: "age" };
  const naive = async (method, key) =>
    (await fitBinaryChoice(women, { ...options, method })).parameters.slice(4, 9).map((row) => row[key]);
  expectNear(await naive("probit", "naive"), reference.naive, 1e-6);
  expectNear(await naive("logit", "naiveStdError"), reference.naiveLogitErrors, 1e-5);
});

test.each(["hessian", "sandwich"])(
  "heteroskedasticity exposes an invalid instrument under %s errors",
  async (covariance) => {
    const rejected = async (special) => {
      const options = { ...model, instruments: ["v"], varianceRegressors: ["x"], covariance };
      return warningCodes(await fitBinaryChoice(simulate(1500, 1, { special }), options)).includes(
        "instruments-rejected",
      );
    };
    expect([await rejected(0), await rejected(0.3)]).toEqual([false, true]);
  },
);

test("an irrelevant instrument alone is weak", async () => {
  const result = await fitBinaryChoice(simulate(500, 1, { alpha: 0 }), { ...model, instruments: ["v"] });
  expect(result.verdict).toMatchObject({ status: "weak", summary: expect.stringContaining("The instruments do not") });
});

test("one treated cluster is flagged", async () => {
  const group = range(1000).map((i) => i % 40);
  const data = { ...simulate(1000, 1), group, treated: group.map((g) => Number(g === 7)) };
  const result = await fitBinaryChoice(data, { ...model, exogenous: ["x", "treated"], cluster: "group" });
  expect(result.warnings.find(({ code }) => code === "high-leverage").message).toMatch(/"treated".*cluster "7"/);
});

test.each([
  [["z"], 0, "both", "weak"],
  [["z", "x"], 0, "both", "weak"],
  [["z", "x"], 1, "both", "identified"],
  [["z"], 0, "regressor", "identified"],
])(
  "with a dummy for the variances, regressors %j, a slope of %i and %s moving, it is %s",
  async (exogenous, slope, heteroskedastic, status) => {
    const random = createRandom(1);
    const z = range(1500).map((i) => i % 2);
    const [shared, x] = [0, 1].map(() => z.map(() => random.normal()));
    const y2 = z.map((d, i) => 0.1 + 0.2 * d + Math.exp(d) * shared[i]);
    const y1 = z.map((d, i) =>
      Number(0.3 + 0.4 * d + slope * x[i] + 0.5 * y2[i] - 0.6 * shared[i] + 0.8 * random.normal() > 0),
    );
    const options = { ...model, exogenous, varianceRegressors: ["z"], heteroskedastic, profile: false };
    const { verdict } = await fitBinaryChoice({ y1, y2, z, x }, options);
    expect([verdict.status, /more parameters/.test(verdict.evidence.join())]).toEqual([status, status === "weak"]);
  },
);

test.each([
  [/"hours" is zero or negative in 325 rows/, { weights: "hours" }],
  [/need each other/, { covariance: "cluster" }],
  [/"instruments" does not apply/, { method: "max-score" }],
  [/"heteroskedastic" cannot be "both"/, { heteroskedastic: "both" }],
  [/"educ" is listed in both/, { instruments: ["educ"] }],
  [/"children" is not numeric/, { endogenous: "children", exogenous: [] }],
  [/outcome "children" is a category of 3 levels/, { y: "children", exogenous: [] }],
])("refuses with %s", async (message, options) => {
  expect(await refusal(fitBinaryChoice(women, { ...ivprobit, ...options }))).toMatch(message);
});
