import type { LabelledArray } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { hcKml } from "@shockwise/ica-kml";
import { fitLp, type LpOptions, projections } from "@shockwise/local-projections";
import { svar } from "@shockwise/var";
import { exampleData } from "../files";
import { type Calibration, calibrate } from "./calibration";

/** A row of the table: how to fit one simulated sample, and what its arrays should hold. */
export interface CoverageCase {
  replications: number;
  fit(random: Random): Promise<{ pointwise: LabelledArray; simultaneous?: LabelledArray }>;
  truth(h: number, response: number): number;
}

const files = ["us_macro_quarterly.csv", "us_labor_monthly.csv", "us_yield_changes_monthly.csv"];
const [macro, labor, yields] = await Promise.all(files.map(exampleData));
const quarterly = calibrate(macro, ["gap", "infl", "gs1"], 4, 20);
const monthly = calibrate(labor, ["prices_sa", "jobs_sa", "unrate_sa"], 12, 60, "2019-12");
const changes = calibrate(yields, ["gs10", "gs1", "fedfunds"], 12, 60);
const bands = [0.9];

function lpCase(
  model: Calibration,
  kind: "shock" | "recursive" | "instrument",
  more: Partial<LpOptions> = {},
): CoverageCase {
  const { variables, lags } = model;
  const last = variables.length - 1;
  const impulse = {
    shock: { impulse: "shock" },
    recursive: { impulse: variables[last], exogenous: variables.slice(0, last) },
    instrument: { impulse: variables[last], instruments: ["instrument"] },
  }[kind];
  const options = { responses: variables, lags, horizon: 5 * lags, bands, ...impulse, ...more };
  return {
    replications: lags > 4 ? 1000 : 2000,
    async fit(random) {
      const { arrays } = await fitLp(model.simulate(random), options);
      return { pointwise: arrays.irf, simultaneous: arrays.simultaneousIrf };
    },
    truth: (h, response) => model.truth(h, response) / (kind === "shock" ? 1 : model.truth(0, last)),
  };
}

/** The fourth response is outside the VAR: the first variable, seen with an error. */
function varShockCase(scheme: "cholesky" | "hc-kml", replications: number): CoverageCase {
  const { variables, lags } = quarterly;
  const analyses = [projections({ responses: [...variables, "outside"], shocks: [variables[2]] })];
  const identify = scheme === "hc-kml" ? { identify: hcKml({ simulations: 39 }) } : {};
  const options = {
    variables,
    shockNames: variables,
    lags,
    bands,
    analyses,
    ...identify,
    diagnostics: false,
    historical: false,
  };
  return {
    replications,
    async fit(random) {
      const data = quarterly.simulate(random, scheme === "hc-kml");
      const outside = data[variables[0]].map((value) => value + random.normal() / 2);
      const { arrays } = await svar({ ...data, outside }, { ...options, bootstrap: { replications: 99 } });
      return { pointwise: arrays.projections };
    },
    truth: (h, response) => quarterly.truth(h, response % variables.length),
  };
}

export const coverageCases: Record<string, CoverageCase> = {
  "quarterly-shock": lpCase(quarterly, "shock"),
  "quarterly-recursive": lpCase(quarterly, "recursive"),
  "quarterly-instrument": lpCase(quarterly, "instrument"),
  "quarterly-uncorrected": lpCase(quarterly, "recursive", { biasCorrection: false }),
  "labor-recursive": lpCase(monthly, "recursive"),
  "yields-instrument": lpCase(changes, "instrument"),
  "var-cholesky": varShockCase("cholesky", 1000),
  "var-hc-kml": varShockCase("hc-kml", 300),
};
