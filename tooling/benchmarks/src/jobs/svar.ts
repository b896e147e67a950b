import { type Frame, type Result, type SchemeChoice, toFrame } from "@shockwise/core";
import { createRandom, drawStudentT } from "@shockwise/distributions";
import { distanceCovariance } from "@shockwise/ica-kml";
import { fromRows } from "@shockwise/linalg";
import { cholesky, svar } from "@shockwise/var";
import { amariDistance } from "@shockwise/var/toolkit";
import { varianceBreak, varianceTransition } from "@shockwise/volatility-svar";
import { type Benchmark, type Measurement, requireAgreement } from "../benchmark";
import { outsideData } from "../files";
import { runR } from "../r";
import { bestOf, timed } from "../timing";

interface Peer {
  seconds: number;
  impact: number[][];
  logLikelihood: number;
}

interface Race {
  frame: Frame;
  lags: number;
  identify: SchemeChoice;
  peer: string;
  target: number;
  replications: [ours: number, theirs: number];
  /** The most Amari distance between the two estimates. */
  tolerance: number;
}

const breakRow = 59;

/** A VAR(1) of fat-tailed shocks whose variances fall by different amounts at the break. */
function simulate(rows: number, n: number): Frame {
  const random = createRandom(1);
  const series = Array.from({ length: n }, () => new Float64Array(rows));
  for (let t = 1; t < rows; t++) {
    const shocks = series.map((_, j) => drawStudentT(random, 4) / (t < breakRow ? 1 : 1 + j));
    series.forEach((values, i) => {
      values[t] = 0.7 * values[t - 1] + shocks[i] + 0.3 * shocks[(i + 1) % n];
    });
  }
  return toFrame(Object.fromEntries(series.map((values, i) => [`y${i + 1}`, values])));
}

function fitOurs({ frame, lags, identify }: Race, replications: number): Promise<Result> {
  return svar(
    { ...frame, dates: undefined },
    { variables: [...frame.columns.keys()], lags, identify, bootstrap: { replications } },
  );
}

async function race(contest: Race): Promise<Measurement> {
  const { frame, lags, identify, peer, target, tolerance } = contest;
  const [ours, theirs] = contest.replications;
  const job = identify.options.scheme;
  const alone = await bestOf(2, () => fitOurs(contest, 0));
  const seconds =
    ours > 0 ? ((await timed(() => fitOurs(contest, ours))).seconds - alone.seconds) / ours : alone.seconds;
  const task = ours > 0 ? `One of ${ours} bootstrap replications of ${job}` : `A whole fit of ${job}`;

  const columns = Object.fromEntries([...frame.columns].map(([name, values]) => [name, [...values]]));
  const found = runR<Peer>("svar.R", [peer.split(" ")[0]], { job, columns, lags, breakRow, replications: theirs });
  if (!found) return { task, ours: seconds };
  const { arrays, statistics } = alone.value;
  const distance = amariDistance(fromRows(found.impact), fromRows(arrays.impact.values as number[][]));
  // A peer that stops at a lower likelihood is no measure of ours.
  const gain = (statistics.structuralLogLikelihood ?? 0) - found.logLikelihood;
  const note =
    gain > 0.01
      ? `log likelihood higher by ${gain.toFixed(2)}`
      : requireAgreement("Amari distance", distance, tolerance);
  return { task, ours: seconds, baseline: { name: peer, seconds: found.seconds / Math.max(theirs, 1) }, target, note };
}

const benchmark: Benchmark = async (context) => {
  const canada = { frame: (await outsideData(context, "canada.csv")) ?? simulate(84, 4), lags: 2 };
  const usa = { frame: (await outsideData(context, "usa.csv")) ?? simulate(175, 3), lags: 6 };
  const races: Race[] = [
    { ...canada, identify: cholesky(), peer: "vars irf", target: 100, replications: [50_000, 300], tolerance: 1e-8 },
    {
      ...usa,
      identify: varianceBreak({ breaks: [breakRow] }),
      peer: "svars mb.boot",
      target: 50,
      replications: [3000, 40],
      tolerance: 1e-3,
    },
    {
      ...usa,
      identify: distanceCovariance(),
      peer: "svars mb.boot",
      target: 20,
      replications: [1000, 40],
      tolerance: 0.02,
    },
    { ...usa, identify: varianceTransition(), peer: "svars id.st", target: 50, replications: [0, 0], tolerance: 0.02 },
  ];
  const measurements = [];
  for (const contest of races) measurements.push(await race(contest));
  return measurements;
};

export default benchmark;
