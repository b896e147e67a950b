import type { Result } from "@shockwise/core";
import { createRandom, mean, standardDeviation } from "@shockwise/distributions";
import { fitStvar, type StvarOptions } from "@shockwise/stvar";
import { type Benchmark, type Measurement, requireAgreement } from "../benchmark";
import { runR } from "../r";
import { lags, monetaryData, plainModel, randomWalk, type Table, trainingEnd, variables } from "../stvar/monetary";
import { plainDrawMeets, plainPosterior } from "../stvar/plain-draw";
import { timed } from "../timing";

const paper: StvarOptions = {
  variables,
  lags,
  randomWalk,
  trainingEnd,
  transition: "z",
  instruments: ["mp_pm"],
  prior: "published",
};
const plainDraws = 200;
const horizon = 48;

const triesOf = ({ statistics }: Result, kept: number): number => kept / (1 - (statistics.rejectedShare ?? 0));

/** Seconds between the first report of progress under a label and the last, and the work done between them. */
async function timedPhase(
  data: Table,
  options: StvarOptions,
  label: string,
  saveDraws?: (lines: Iterable<string>) => void,
) {
  const marks: { seconds: number; done: number }[] = [];
  const result = await fitStvar(data, options, {
    saveDraws,
    onProgress(progress) {
      const { user, system } = process.cpuUsage();
      if (progress.label === label) marks.push({ seconds: (user + system) / 1e6, done: progress.done });
    },
  });
  const [first, last] = [marks[0], marks[marks.length - 1]];
  return { result, seconds: last.seconds - first.seconds, done: last.done - first.done };
}

async function oneDraw(data: Table): Promise<Measurement> {
  const residualSds = variables.map((name) =>
    standardDeviation(data[name].slice(1).map((value, t) => value - data[name][t])),
  );
  const calibrations = { gamma: [2, 10], c: [-1, 0], draws: 20 };
  const options = { ...paper, hyperparameters: { residualSds }, responses: false, calibrations };
  const ours = await timedPhase(data, { ...options, chains: 1, burnIn: 0, draws: 3000 }, "Sampling");

  const model = plainModel(data, residualSds);
  const found = calibrations.c.flatMap((c) =>
    calibrations.gamma.map((gamma) => plainPosterior(model, gamma, c).logLikelihood),
  );
  const theirs = found.map((value) => value - Math.max(...found));
  const rows = (ours.result.arrays.calibrations.values as number[][][]).flat();
  const gap = Math.max(...rows.map((row, i) => Math.abs(row[3] - theirs[i])));
  const [gamma, c] = ours.result.parameters.map(({ estimate }) => estimate ?? NaN);
  const random = createRandom(1);
  const plain = await timed(() =>
    Array.from({ length: plainDraws }, () =>
      Number(!plainDrawMeets(model, plainPosterior(model, gamma, c), 1.01, random)),
    ),
  );
  return {
    task: "A draw: a Metropolis step, the coefficients, the covariance and the stationarity check; 5 variables, 12 lags",
    ours: ours.seconds / triesOf(ours.result, ours.done),
    baseline: { name: "plain ml-matrix", seconds: plain.seconds / plainDraws },
    target: 15,
    note: `${requireAgreement("largest gap in the log marginal likelihood", gap, 1e-4)}; the bound rejects ${ours.result.statistics.rejectedShare?.toFixed(2)} and ${mean(plain.value).toFixed(2)}`,
  };
}

/** sstvars has no instruments, and its transition is a modelled variable, so both sides take that model. */
async function onePath(data: Table): Promise<Measurement> {
  const [date, paths, peerPaths] = [400, 200, 200];
  const responses = { shocks: ["gs1"], states: [{ name: "one date", from: date, to: date }], draws: 300, paths };
  const options = {
    variables,
    lags,
    transition: "gz_spread",
    gamma: 2,
    c: 0,
    chains: 1,
    draws: 300,
    responses,
    horizon,
  };
  let means: number[] = [];
  const ours = await timedPhase(data, options, "Responses", (lines) => {
    const rows = [...lines].slice(1).map((line) => line.split(",").slice(2).map(Number));
    means = rows[0].map((_, j) => mean(rows.map((row) => row[j])));
  });
  const spread = data.gz_spread.slice(lags - 1, -1);
  const peer = runR<{ seconds: number; responses: number[][] }>("sstvars.R", ["sstvars"], {
    columns: variables.map((name) => data[name]),
    location: mean(spread),
    speed: options.gamma / standardDeviation(spread),
    paths: peerPaths,
    ...{ lags, means, date, horizon },
  });
  const { values, bands = [] } = ours.result.arrays.girf;
  const [median, lower, upper] = [values, bands[1].lower, bands[1].upper].map((part) =>
    (part as number[][][][]).flat(3),
  );
  const gaps = peer?.responses.flat().map((value, i) => Math.abs(value - median[i]) / (upper[i] - lower[i]));
  return {
    task: `A simulated path of a generalised response, with and without the shock, over ${horizon} months`,
    ours: ours.seconds / (ours.done * paths),
    baseline: peer && { name: "sstvars GIRF", seconds: peer.seconds / peerPaths },
    target: 50,
    note: gaps && requireAgreement("its mean gap from our median, in widths of the 90% band,", mean(gaps), 0.25),
  };
}

const benchmark: Benchmark = async (context) => {
  const data = await monetaryData(context);
  const whole = await timed(() => fitStvar(data, { ...paper, horizon, responses: { variable: "gs1", size: 0.25 } }));
  return [
    await oneDraw(data),
    await onePath(data),
    {
      task: "A whole fit on one thread: the grid, 10,000 draws within the bound, the verdict and responses over 48 months",
      ours: whole.seconds,
      note: `${Math.round(whole.value.statistics.smallestEss ?? NaN)} effective draws of the transition`,
    },
  ];
};

export default benchmark;
