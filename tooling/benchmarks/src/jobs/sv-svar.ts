import { numericColumn, toFrame } from "@shockwise/core";
import { fitSvSvar } from "@shockwise/sv-svar";
import type { Benchmark, BenchmarkContext, Measurement } from "../benchmark";
import { drawRows, medianEss, ratiosOf, volatileWalks } from "../bsvars";
import { outsideData } from "../files";
import { runR } from "../r";
import { timed } from "../timing";

const draws = 5000;
const thin = 8;

async function compare(
  context: BenchmarkContext,
  file: string,
  variables: string[],
  length: number,
): Promise<Measurement[]> {
  const frame = (await outsideData(context, file)) ?? toFrame(volatileWalks(variables, length));
  const model = { variables, lags: 4, restrictions: "recursive", chains: 1, burnIn: 1000, draws } as const;
  const columns = variables.map((name) => [...numericColumn(frame, name)]);
  const peer = runR<{ seconds: number; ratios: number[][]; omegas: number[][] }>("bsvars-sv.R", ["bsvars"], {
    ...model,
    columns,
  });

  let rows: number[][] = [];
  const saveDraws = (lines: Iterable<string>): void => {
    rows = drawRows(lines);
  };
  await fitSvSvar(frame, model, { saveDraws });
  const sweep = (await timed(() => fitSvSvar(frame, { ...model, thin }))).seconds / (model.burnIn + draws * thin);

  const size = variables.length;
  const omegas = variables.map((_, n) => rows.map((cells) => cells[(size * (size + 1)) / 2 + n]));
  const effective = (what: string, own: number[][], theirs: "ratios" | "omegas"): Measurement => ({
    task: `An effective draw of ${what}`,
    ours: (sweep * draws) / medianEss(own),
    baseline: peer && { name: "bsvars", seconds: peer.seconds / medianEss(peer[theirs]) },
    target: 15,
    note: `${Math.round(medianEss(own))} of ${draws} unthinned draws are effective${peer ? `, against ${Math.round(medianEss(peer[theirs]))}; the priors differ` : ""}`,
  });
  return [
    {
      task: `A sweep: ${size} variables, 4 lags, ${length} quarters, recursive A0; ours from a whole fit`,
      ours: sweep,
      baseline: peer && { name: "bsvars", seconds: peer.seconds / draws },
    },
    effective("the median element of A0 over its diagonal", ratiosOf(rows, size), "ratios"),
    effective("the median shock's omega", omegas, "omegas"),
  ];
}

const benchmark: Benchmark = async (context) => [
  ...(await compare(context, "us_fiscal.csv", ["ttr", "gs", "gdp"], 313)),
  ...(await compare(context, "us_monetary_quarterly.csv", ["gdp", "p", "pcom", "ff", "nbr", "tr", "m"], 192)),
];

export default benchmark;
