import { bvar, restrictions } from "@shockwise/bvar";
import { type Frame, numericColumn, type Result } from "@shockwise/core";
import { quantiles, variance } from "@shockwise/distributions";
import { diagnose } from "@shockwise/mcmc";
import type { Benchmark, BenchmarkContext, Measurement } from "../benchmark";
import { simulatedVar } from "../bvar/simulated";
import { outsideData } from "../files";
import { runR } from "../r";
import { bestOf, type Timed } from "../timing";

const [ourDraws, peerDraws] = [5000, 1000];
const perDraw = ({ seconds, value }: Timed<Result>): number =>
  seconds / (value.statistics.effectiveDraws ?? Number.NaN);
const columnsOf = (frame: Frame, variables: readonly string[]): number[][] =>
  variables.map((name) => [...numericColumn(frame, name)]);

/** `signs` has one of +, -, 0 or ? for each variable. */
const restricted = [
  {
    name: "Uhlig's signs",
    file: "uhlig_2005.csv",
    rows: 468,
    model: { variables: ["y", "yd", "p", "i", "rnb", "rt"], lags: 12, horizon: 60 },
    signs: "?--+-?",
    through: 5,
  },
  {
    name: "The optimism model",
    file: "arias_rubio_waggoner_2018_optimism.csv",
    rows: 224,
    model: {
      variables: ["productivity", "stock_prices", "consumption", "real_interest_rate", "hours_worked"],
      lags: 4,
      horizon: 40,
    },
    signs: "0+???",
    through: 0,
  },
];

async function againstBsvarSigns(context: BenchmarkContext, job: (typeof restricted)[number]): Promise<Measurement> {
  const { model, signs, through } = job;
  const frame = (await outsideData(context, `classics/${job.file}`)) ?? simulatedVar(model.variables, job.rows).frame;
  const peer = runR<{ seconds: number; effective: number }>("bsvarSIGNs.R", ["bsvarSIGNs"], {
    ...model,
    columns: columnsOf(frame, model.variables),
    signs: [...signs].map((sign) => (sign === "?" ? null : "-0+".indexOf(sign) - 1)),
    through,
    draws: peerDraws,
  });
  const responses = model.variables.flatMap((variable, i) =>
    signs[i] === "?" ? [] : { shock: "shock", variable, sign: signs[i] as "+" | "-" | "0", to: through },
  );
  const options = {
    ...model,
    randomWalk: model.variables,
    hyperparameters: { tightness: 0.2, sumOfCoefficients: 1, initialObservation: 1 },
    identify: restrictions({ responses, weights: "structural" }),
    draws: ourDraws,
    historical: false,
  };
  return {
    task: `${job.name}: an effective draw with its responses; ours with bands and variance shares`,
    ours: perDraw(await bestOf(2, () => bvar(frame, options))),
    baseline: peer && { name: "bsvarSIGNs", seconds: peer.seconds / peer.effective },
    target: 10,
    note: "the priors' scales differ, so the posteriors are not compared",
  };
}

async function againstBvar(context: BenchmarkContext): Promise<Measurement> {
  const variables = [
    ...["rgdp", "pgdp", "cons", "gpdinv", "hours", "rcomp"].map((name) => `${name}_4log`),
    "fedfunds_dec",
  ];
  const model = { variables, lags: 5, horizon: 20, draws: ourDraws };
  const frame =
    (await outsideData(context, "classics/giannone_lenza_primiceri_2015.csv")) ?? simulatedVar(variables, 200).frame;
  const columns = columnsOf(frame, variables);
  const scales = columns.map((values) => variance(values.slice(1).map((value, t) => value - values[t])));
  const peer = runR<{ seconds: number; responses: number[][] }>("BVAR.R", ["BVAR"], { ...model, columns, scales });
  const sizes = Float64Array.from(peer?.responses ?? [], (draws) => diagnose([Float64Array.from(draws)]).ess);
  const [effective] = quantiles(sizes, [0.5]);
  return {
    task: "Seven variables with three hyperparameters estimated: an effective draw with its responses",
    ours: perDraw(await bestOf(2, () => bvar(frame, { ...model, randomWalk: variables, historical: false }))),
    baseline: peer && { name: "BVAR", seconds: peer.seconds / effective },
    target: 10,
    note:
      peer &&
      `${Math.round(effective)} of its ${ourDraws} draws are effective; the priors' scales differ, so the posteriors are not compared`,
  };
}

const benchmark: Benchmark = async (context) => {
  const measurements: Measurement[] = [];
  for (const job of restricted) measurements.push(await againstBsvarSigns(context, job));
  return [...measurements, await againstBvar(context)];
};

export default benchmark;
