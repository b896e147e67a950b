import { describe, expect, test } from "vitest";
import { refusal } from "#testing";
import { fitIv } from "../src/index";
import reference from "./reference/panel.json";
import { estimates, expectNear, parameter, testOf } from "./support";

const { data } = reference;
const model = { y: "y", endogenous: ["x"], exogenous: ["w", "region"], instruments: ["z1", "z2"] };
const ols = { y: "y", exogenous: ["x", "w", "region"], method: "ols" };
const message = (result, code) => result.warnings.find((warning) => warning.code === code)?.message;
const shown = (result, key) => ["x", "w", "region=north", "region=west"].map((name) => parameter(result, name)[key]);

function expectTable(result, table) {
  expectNear([shown(result, "estimate"), shown(result, "stdError")], [table.estimates, table.stdErrors]);
}

const covariances = {
  classical: { covariance: "classical" },
  hc1: {},
  cluster: { cluster: "firm" },
  twoWay: { cluster: ["firm", "year"] },
};

describe.each(reference.models)("with the effects $effects, weighted $weighted", (expected) => {
  const options = { ...model, absorb: expected.effects, weights: expected.weighted ? "size" : undefined };

  test.each(Object.keys(covariances))("%s errors, stages and tests equal AER's with dummies", async (name) => {
    const restrictions = ["x + 2*w = 3", "region=north = region=west"];
    const result = await fitIv(data, { ...options, ...covariances[name], restrictions });
    const wanted = expected.byCovariance[name];
    expectTable(result, wanted.table);
    for (const stage of ["firstStage", "reducedForm"]) {
      const { values, stdErrors } = result.arrays[stage];
      expectNear([values.slice(0, 2), stdErrors.slice(0, 2)], [wanted[stage].estimates, wanted[stage].stdErrors]);
    }
    expectNear(
      ["first-stage-f", "anderson-rubin", "joint-restrictions"].map((test) => testOf(result, test).statistic),
      [wanted.firstStageF, wanted.andersonRubin, wanted.restrictions],
    );
  });

  test("residuals, the R-squared and Sargan's test do too", async () => {
    const result = await fitIv(data, { ...options, residuals: true });
    const rows = result.arrays.residuals.values.slice(0, 5);
    expectNear(
      rows,
      expected.residuals.map((residual, i) => [data.y[i] - residual, residual]),
    );
    expectNear(result.statistics.rSquared, expected.rSquared);
    // Sargan's statistic counts the rows that the effects leave.
    const left = 1 - (result.statistics.absorbedEffects ?? 0) / data.y.length;
    expectNear(testOf(result, "sargan").statistic, left * expected.sargan);
  });
});

test("two sets of effects equal plm's within estimator", async () => {
  expectTable(await fitIv(data, { ...model, absorb: ["firm", "year"], covariance: "classical" }), reference.plm);
});

test.each(["liml", "fuller", "b2sls", "olive", "lewbel"])(
  "%s is the same with three sets absorbed as with dummies",
  async (method) => {
    const effects = ["firm", "year", "region"];
    const options = { ...model, method, weights: "size", ...(method === "lewbel" && { varianceRegressors: ["w"] }) };
    const absorbed = await fitIv(data, { ...options, exogenous: ["w"], absorb: effects });
    const dummies = await fitIv(data, { ...options, exogenous: ["w", ...effects], categories: effects });
    const summary = ({ parameters: [x], confidenceSets: [set] }) => [
      x.estimate,
      x.stdError,
      x.upper,
      set.intervals[0].lower,
    ];
    expectNear(summary(absorbed), summary(dummies));
  },
);

test("HC3 equals sandwich's, also with absorbed effects", async () => {
  const iv = await fitIv(data, { ...model, covariance: "hc3" });
  expectTable(iv, reference.hc3.iv);
  expectNear(testOf(iv, "first-stage-f").statistic, reference.hc3.firstStageF);
  expectTable(await fitIv(data, { ...ols, covariance: "hc3" }), reference.hc3.ols);
  expectTable(
    await fitIv(data, { ...ols, covariance: "hc3", absorb: ["firm"], weights: "size" }),
    reference.hc3.within,
  );
});

test("the cluster jackknife equals fits without each cluster", async () => {
  const jackknife = { covariance: "jackknife", cluster: "firm" };
  expectTable(await fitIv(data, { ...model, ...jackknife, instruments: ["z1"] }), reference.jackknife.iv);
  expectTable(await fitIv(data, { ...ols, ...jackknife, absorb: ["firm"] }), reference.jackknife.within);
  const dummies = { exogenous: [...ols.exogenous, "firm"], categories: ["firm"] };
  expectTable(await fitIv(data, { ...ols, ...jackknife, ...dummies }), reference.jackknife.within);
});

test.each([{ covariance: "hc3" }, { covariance: "jackknife", cluster: "firm" }, { cluster: ["firm", "year"] }])(
  "the Anderson-Rubin set ends where its test rejects, under %j",
  async (errors) => {
    const { confidenceSets } = await fitIv(data, { ...model, ...errors });
    for (const end of Object.values(confidenceSets[0].intervals[0])) {
      const shifted = { ...data, y: data.y.map((y, i) => y - end * data.x[i]) };
      expectNear(testOf(await fitIv(shifted, { ...model, ...errors }), "anderson-rubin").pValue, 0.05, 1e-6);
    }
  },
);

test("the effective F and its critical value equal their formulas", async () => {
  const result = await fitIv(data, { ...model, cluster: "firm" });
  expectNear(testOf(result, "montiel-olea-pflueger").statistic, reference.strength.statistic);
  expect(result.verdict.evidence[0]).toContain(`need ${reference.strength.criticalValue.toFixed(1)}`);
});

test.each([
  ["cluster", { cluster: "firm" }],
  ["hac", { covariance: "hac", hacLags: 3 }],
])("Windmeijer's errors equal a numerical derivative's under %s", async (name, errors) => {
  expectNear(shown(await fitIv(data, { ...model, ...errors, method: "gmm" }), "stdError"), reference.gmm[name], 1e-7);
});

test("singletons and the columns that effects explain are dropped and named", async () => {
  // Dropping the last firm leaves the year 9 with one row.
  const more = { firm: [1, 99], year: [9, 9], region: ["west", "east"] };
  const longer = Object.fromEntries(
    Object.entries(data).map(([name, values]) => [name, [...values, ...(more[name] ?? [1, 2])]]),
  );
  longer.age = longer.year.map((year, i) => 1e6 + year + Math.sqrt(longer.firm[i]));
  longer.tenure = longer.w.map((w, i) => w + longer.firm[i]);
  const options = { ...model, absorb: ["firm", "year"], covariance: "classical" };
  const result = await fitIv(longer, { ...options, exogenous: ["age", ...model.exogenous, "tenure"] });
  expectTable(result, reference.plm);
  expect(message(result, "singletons-dropped")).toMatch(/2 singletons.*"99" of "firm".*"9" of "year"/);
  expect(message(result, "columns-dropped")).toContain('"age" and "tenure"');
});

test("effects may be the only controls, and dates may be effects", async () => {
  const bare = { ...model, exogenous: [] };
  const dated = { ...data, date: data.year.map((year) => String(2000 + year)) };
  const absorbed = await fitIv(dated, { ...bare, absorb: ["date"] });
  const dummies = await fitIv(dated, { ...bare, exogenous: ["date"], categories: ["date"] });
  expectNear(absorbed.parameters[0].stdError, dummies.parameters[0].stdError);
  expect(parameter(dummies, "date=2008")).toBeDefined();
});

test("a category's base can be chosen, and without a constant it has none", async () => {
  const plain = await fitIv(data, { ...model, restrictions: ["region"] });
  const moved = await fitIv(data, {
    ...model,
    baseLevels: ["region=west"],
    restrictions: ["region=east = region=north = 0"],
  });
  expect(plain.notes.join()).toContain('base level is "east"');
  expectNear(parameter(moved, "region=east").estimate, -parameter(plain, "region=west").estimate);
  expectNear(testOf(moved, "restriction").statistic, testOf(plain, "restriction").statistic);
  const full = await fitIv(data, { ...model, intercept: false });
  expectNear(parameter(full, "region=east").estimate, parameter(plain, "const").estimate);
});

test("a yes/no outcome is 1 for yes, and a blank is missing", async () => {
  const text = data.y.map((y, i) => (i === 0 ? "" : y > 3 ? "Yes" : "No"));
  const numbers = text.map((cell) => (cell ? Number(cell === "Yes") : null));
  const [a, b] = await Promise.all([text, numbers].map((y) => fitIv({ ...data, y }, model)));
  expect(estimates(a)).toEqual(estimates(b));
});

test("a restriction's table has the gap and its error", async () => {
  const result = await fitIv(data, { ...model, restrictions: ["-x / 2 == 1e-1 - x"] });
  const { estimate, stdError } = result.parameters[0];
  expectNear(
    [result.arrays.restrictions.values, result.arrays.restrictions.stdErrors],
    [estimate / 2 - 0.1, stdError / 2],
  );
});

test.each([
  [{ weights: "w" }, /Weights must be positive, but "w" is zero or negative in \d+ rows.*"where"/],
  [{ weights: "region" }, /"region" is not numeric/],
  [{ exogenous: ["same"] }, /"same" is a category with only one level/],
  [{ exogenous: ["id"] }, /160 levels in 160 rows, so it looks like an identifier/],
  [{ absorb: ["id"] }, /"id" has 160 levels in 160 rows/],
  [{ exogenous: ["stray"] }, /row 1 holds the text "n\/a".*"categories"/],
  [{ y: "region", exogenous: [] }, /outcome "region" is a category of 3 levels/],
  [{ categories: ["year"] }, /"year", which is not in the model/],
  [{ baseLevels: ["region=wesst"] }, /Did you mean "west"/],
  [{ baseLevels: ["w=1"] }, /names no category/],
  [{ absorb: ["firm"], endogenous: ["owner"] }, /explain "owner", so no endogenous/],
  [{ absorb: ["firm"], instruments: ["owner"] }, /explain "owner", so too few instruments/],
  [{ absorb: ["firm"], y: "owner" }, /nothing is left to fit/],
  [{ absorb: ["firm", "year"], covariance: "jackknife", cluster: "firm" }, /Move "year" from "absorb"/],
  [{ absorb: ["firm", "year"], covariance: "hc3" }, /Move "year" from "absorb"/],
  [{ covariance: "jackknife", cluster: ["firm", "year"] }, /one way/],
  [{ covariance: "hc3", method: "gmm" }, /GMM cannot take/],
  [{ restrictions: ["x * w = 1"] }, /not linear/],
  [{ restrictions: ["x = "] }, /lacks a term/],
  [{ restrictions: ["ww = 1"] }, /"ww", which is no coefficient/],
  [{ restrictions: ["x = 1", "x = 2"] }, /cannot all hold/],
  [{ exclude: ["1:160"] }, /has 0 rows/],
])("refuses %j", async (options, text) => {
  const extra = {
    same: data.y.map(() => "a"),
    id: data.y.map((_, i) => `person ${i}`),
    stray: data.w.map((w, i) => (i === 0 ? "n/a" : String(w))),
    owner: data.firm.map(Math.sqrt),
  };
  expect(await refusal(fitIv({ ...data, ...extra }, { ...model, ...options }))).toMatch(text);
});
