import { numericColumn, toFrame } from "@shockwise/core";
import { fitMarkovSvar } from "@shockwise/markov-svar";
import type { Benchmark } from "../benchmark";
import { drawRows, medianEss, ratiosOf, volatileWalks } from "../bsvars";
import { outsideData } from "../files";
import { runR } from "../r";
import { timed } from "../timing";

const variables = ["gdp", "p", "pcom", "ff", "nbr", "tr", "m"];
const model = { variables, lags: 4, regimes: 3, restrictions: "recursive", chains: 1, burnIn: 1000 } as const;
const peerDraws = 10_000;
const sweeps = 1_000_000;
const kept = 10_000;

const benchmark: Benchmark = async (context) => {
  const frame = (await outsideData(context, "us_monetary_quarterly.csv")) ?? toFrame(volatileWalks(variables, 192));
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
    ratios = ratiosOf(drawRows(lines), variables.length);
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
