import varPlugin from "@shockwise/var";
import { expect, it } from "vitest";
import { exampleFrame } from "#testing";
import plugins from "../../../apps/cli/src/bundled-plugins";
import { checkEstimator, checkScheme } from "../src";
import { sampleData } from "../src/sample-data";

const [women, yields] = await Promise.all(["mroz.csv", "us_yield_changes_monthly.csv"].map(exampleFrame));
const quick = { starts: 2, simulations: 39 };
const badStarts = [{ starts: 0 }];
const variances = { data: { ...sampleData(), level: Array.from({ length: 200 }, (_, t) => (t < 100 ? 1 : 9)) } };

const schemes = {
  cholesky: {},
  "long-run": {},
  "short-run": {
    options: {
      b: [
        [null, 0, 0],
        [null, null, 0],
        [null, null, null],
      ],
    },
    badOptions: [{ b: [[null]] }],
  },
  proxy: { options: { instrument: "instrument" }, badOptions: [{ instrument: "absent" }] },
  sign: { options: { signs: ["++?"], models: 20 }, badOptions: [{ signs: ["+"] }] },
  restrictions: {
    options: { responses: [{ shock: "demand", variable: "y1", sign: "+" }], models: 20 },
    badOptions: [{ responses: [{ shock: "demand", variable: "absent", sign: "+" }] }],
  },
  "hc-kml": { options: { ...quick, bandwidth: 20 }, badOptions: [{ bandwidth: -1 }] },
  kml: { options: quick, badOptions: badStarts },
  "tv-kml": { ...variances, options: { ...quick, variances: ["level", "level", "level"] }, badOptions: badStarts },
  pml: { options: quick, badOptions: badStarts },
  "student-t": { options: quick, badOptions: badStarts },
  "normal-mixture": { options: quick, badOptions: badStarts },
  "moment-gmm": { options: { starts: 2 }, badOptions: badStarts },
  "distance-covariance": { options: quick, badOptions: badStarts },
  "variance-break": { options: { breaks: [101] }, badOptions: [{ breaks: [999] }] },
  "variance-transition": { badOptions: [{ transition: "absent" }] },
  garch: { options: { starts: 2 }, badOptions: badStarts },
};

const model = { variables: ["y1", "y2"], lags: 1 };
const bootstrapped = { ...model, bootstrap: { replications: 10 } };
const sampled = { ...model, draws: 40, burnIn: 20, chains: 1 };
const series = { data: sampleData(), random: true, badOptions: [{ lags: 500 }, { variables: ["y1", "absent"] }] };
const absentOutcome = [{ y: "absent" }];

const estimators = {
  svar: { ...series, options: bootstrapped },
  "side-by-side": {
    ...series,
    options: { ...bootstrapped, schemes: [{ scheme: "cholesky" }, { scheme: "long-run" }] },
  },
  "markov-svar": { ...series, options: sampled },
  "markov-svar-grid": {
    ...series,
    options: { ...sampled, volatilities: [{ breaks: [101] }] },
    unitFree: ({ arrays }) => arrays.ranking.values.map((row) => row.slice(1)),
  },
  bvar: {
    ...series,
    options: { ...model, draws: 40 },
    plugins: [varPlugin],
    unitFree: ({ arrays }) => arrays.fevd.values,
  },
  "sv-svar": { ...series, options: sampled },
  "seasonal-bvar": { ...series, options: { ...sampled, period: 4 } },
  stvar: { ...series, options: { ...sampled, transition: "y3", responses: false } },
  iv: {
    data: women,
    options: { y: "lwage", endogenous: ["educ"], instruments: ["motheduc", "fatheduc"] },
    badOptions: absentOutcome,
  },
  "factor-model": {
    data: yields,
    options: { assets: ["tb*", "gs*"], factors: ["fedfunds"], to: "1975-12" },
    // Returns are averaged across assets, so they share one unit.
    rescale: ["fedfunds"],
    badOptions: [{ factors: ["absent"] }],
  },
  lp: {
    ...series,
    options: { responses: ["y1", "y2"], impulse: "y1", instruments: ["instrument"], horizon: 4 },
    badOptions: [{ horizon: 500 }, { impulse: "absent" }],
  },
  "garch-gmm": {
    data: yields,
    options: { y: "gs10", endogenous: "tb3ms", method: "two-step", to: "1985-12" },
    badOptions: absentOutcome,
  },
  "binary-choice": {
    data: women,
    options: { y: "inlf", endogenous: "nwifeinc", exogenous: ["educ", "kidslt6"], profile: false },
    badOptions: [{ y: "educ" }],
    // The constant of a log variance moves with the log of the unit.
    unitFree: ({ parameters }) =>
      parameters.filter(({ name }) => !name.endsWith("variance: const")).map((p) => p.estimate / p.stdError),
  },
};

for (const plugin of plugins) {
  for (const { name } of plugin.schemes ?? []) {
    it(`the scheme ${name} conforms`, async () => {
      expect(schemes).toHaveProperty(name);
      await checkScheme(plugin, name, schemes[name]);
    });
  }
  for (const { name } of plugin.estimators ?? []) {
    it(`the estimator ${name} conforms`, async () => {
      expect(estimators).toHaveProperty(name);
      await checkEstimator(plugin, name, estimators[name]);
    });
  }
}
