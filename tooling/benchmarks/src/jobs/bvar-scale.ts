import { bvar, restrictions, sign } from "@shockwise/bvar";
import type { Result } from "@shockwise/core";
import { svar } from "@shockwise/var";
import type { Benchmark, BenchmarkContext, Measurement } from "../benchmark";
import { simulatedVar } from "../bvar/simulated";
import { outsideData } from "../files";
import { namesOf } from "../scaling/sample";
import { timed } from "../timing";

async function measure(task: string, work: () => Promise<Result>): Promise<Measurement> {
  const { seconds, value } = await timed(work);
  const { acceptanceRate, effectiveDraws } = value.statistics;
  const notes = [
    acceptanceRate && `acceptance ${acceptanceRate.toExponential(0)}`,
    effectiveDraws && `${Math.round(effectiveDraws)} effective draws`,
  ];
  return { task, ours: seconds, note: notes.filter(Boolean).join(", ") };
}

/** Kilian and Murphy's signs and elasticity bounds, with Antolin-Diaz and Rubio-Ramirez's episodes. */
async function oilModel(context: BenchmarkContext): Promise<Measurement[]> {
  const frame = await outsideData(context, "classics/antolin_diaz_rubio_2018_oil.csv");
  if (!frame) return [];
  const variables = ["oil_production_growth", "economic_activity", "real_price"];
  const [production, , price] = variables;
  const responses = Object.entries({ supply: "--+", activity: "+++", oil: "+-+" }).flatMap(([shock, signs]) =>
    variables.map((variable, i) => ({ shock, variable, sign: signs[i] as "+" | "-" })),
  );
  const ratios = ["activity", "oil"].map((shock) => ({
    shock,
    numerator: production,
    denominator: price,
    max: 0.0258,
  }));
  const episodes = ["1978-12 1979-01", "1980-09 1980-10", "1990-08", "2002-12", "2003-03", "2011-02"].map((dates) => {
    const [date, to] = dates.split(" ");
    return { date, to };
  });
  const events = [
    ...episodes.map(
      (dates) => ({ ...dates, shock: "supply", sign: "+", variable: production, contribution: "most" }) as const,
    ),
    ...episodes
      .slice(1, 3)
      .map((dates) => ({ ...dates, shock: "activity", variable: price, contribution: "least" }) as const),
  ];
  const identify = restrictions({ responses, ratios, events });
  return [
    await measure("The oil model with eight events; aim 60 s", () =>
      bvar(frame, { variables, lags: 24, prior: "flat", identify }),
    ),
  ];
}

const benchmark: Benchmark = async (context) => {
  const [ten, twenty, forty] = [10, 20, 40].map((n) => ({
    variables: namesOf("y", n),
    ...simulatedVar(namesOf("y", n), 700),
  }));
  const responses = namesOf("shock", 5).flatMap((shock, j) =>
    ten.variables.slice(0, 7).map((variable, i) => ({ shock, variable, sign: ten.signOf(i, j), to: 2 })),
  );
  const signs = [forty.variables.map((_, i) => (i < 22 ? forty.signOf(i, 0) : "?")).join("")];
  return [
    await measure("20 variables, 13 lags and 2,000 draws; aim 30 s and 500 MB", () =>
      bvar(twenty.frame, { variables: twenty.variables, lags: 13 }),
    ),
    await measure("Five shocks in ten variables, with 35 signs over three horizons; aim 60 s", () =>
      bvar(ten.frame, { variables: ten.variables, lags: 4, identify: restrictions({ responses }) }),
    ),
    ...(await oilModel(context)),
    await measure("svar with 22 signs on 40 variables, 100 models and no bootstrap; aim 3 s", () =>
      svar(forty.frame, {
        variables: forty.variables,
        lags: 2,
        bootstrap: { replications: 0 },
        identify: sign({ signs, models: 100 }),
      }),
    ),
  ];
};

export default benchmark;
