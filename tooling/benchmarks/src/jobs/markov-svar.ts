import { type Data, numericColumn, toFrame } from "@shockwise/core";
import { createRandom, quantiles } from "@shockwise/distributions";
import { fitMarkovSvar } from "@shockwise/markov-svar";
import { diagnose } from "@shockwise/mcmc";
import type { Benchmark } from "../benchmark";
import { outsideData } from "../files";
import { runR } from "../r";
import { timed } from "../timing";

const variables = ["gdp", "p", "pcom", "ff", "nbr", "tr", "m"];
const model = { variables, lags: 4, regimes: 3, restrictions: "recursive", chains: 1, burnIn: 1000 } as const;
const peerDraws = 10_000;
const sweeps = 1_000_000;
const kept = 10_000;

/** Random walks whose steps are larger in the middle of the sample. */
function simulate(): Data {
  const random = createRandom(1);
  const walk = (size: number): number[] => {
    let level = 0;
    return Array.from({ length: 192 }, (_, t) => {
      level += random.normal() * (t > 60 && t < 100 ? size : 1);
      return level;
    });
  };
  return Object.fromEntries(variables.map((name, j) => [name, walk(1 + j / 2)]));
}

/** Each element of A0 below the diagonal over its row's diagonal, which neither program's labels or signs can change. */
function ratiosOf(lines: Iterable<string>): number[][] {
  const below = variables.flatMap((_, i) => variables.slice(0, i).map((_, j) => [i, j]));
  const ratios = below.map((): number[] => []);
  // After the chain and the iteration come A0's free elements, row by row.
  const columnOf = (i: number, j: number): number => 2 + (i * (i + 1)) / 2 + j;
  for (const line of lines) {
    if (line.startsWith(".chain")) continue;
    const cells = line.split(",").map(Number);
    for (const [k, [i, j]] of below.entries()) ratios[k].push(cells[columnOf(i, j)] / cells[columnOf(i, i)]);
  }
  return ratios;
}

function medianEss(series: readonly number[][]): number {
  return quantiles(
    Float64Array.from(series, (draws) => diagnose([Float64Array.from(draws)]).ess),
    [0.5],
  )[0];
}

const benchmark: Benchmark = async (context) => {
  const frame = (await outsideData(context, "us_monetary_quarterly.csv")) ?? toFrame(simulate());
  const columns = variables.map((name) => [...numericColumn(frame, name)]);
  const peer = runR<{ seconds: number; ratios: number[][] }>("bsvars.R", ["bsvars"], {
    ...model,
    columns,
    draws: peerDraws,
  });
  const perPeerDraw = (count: number) => peer && { name: "bsvars", seconds: (count * peer.seconds) / peerDraws };

  const short = await timed(() => fitMarkovSvar(frame, { ...model, draws: peerDraws }));
  let ratios: number[][] = [];
  const saveDraws = (lines: Iterable<string>): void => {
    ratios = ratiosOf(lines);
  };
  await fitMarkovSvar(frame, { ...model, draws: peerDraws }, { saveDraws });
  const [ours, theirs] = [medianEss(ratios), peer ? medianEss(peer.ratios) : NaN];
  const long = await timed(() => fitMarkovSvar(frame, { ...model, draws: kept, thin: sweeps / kept }));

  return [
    {
      task: "A sweep: 7 variables, 4 lags, 3 regimes, recursive A0; from a whole fit of a million, keeping 10,000",
      ours: long.seconds / sweeps,
      baseline: perPeerDraw(1),
      target: 15,
    },
    {
      task: "10,000 draws, unthinned; ours with burn-in, labelling, diagnostics, responses and decomposition",
      ours: short.seconds,
      baseline: perPeerDraw(peerDraws),
    },
    {
      task: "The sweeps for an effective draw, for the median element of A0 over its diagonal",
      ours: ((long.seconds / sweeps) * peerDraws) / ours,
      baseline: perPeerDraw(peerDraws / theirs),
      target: 15,
      note: `${Math.round(ours)} of 10,000 unthinned draws are effective${peer ? `, against ${Math.round(theirs)}` : ""}; the priors differ, so the posteriors are not compared`,
    },
  ];
};

export default benchmark;
