import { createRandom, fillNormal } from "@shockwise/distributions";
import { fitFactorModel } from "@shockwise/iv-estimators";
import { Matrix, solve } from "ml-matrix";
import { type Measurement, requireAgreement } from "../benchmark";
import { bestOf, timed } from "../timing";

type Table = Record<string, Float64Array>;

const months = 600;
const factors = ["f0", "f1", "f2"];

function simulate(assets: number): Table {
  const random = createRandom(1);
  const draw = (): Float64Array => fillNormal(random, new Float64Array(months));
  const truth = factors.map(draw);
  const data: Table = Object.fromEntries(
    factors.map((name, j) => [name, draw().map((error, t) => truth[j][t] + error / 2)]),
  );
  for (let i = 0; i < assets; i++) {
    const betas = factors.map(() => 1 + random.normal());
    data[`a${i}`] = draw().map((error, t) => betas.reduce((sum, beta, j) => sum + beta * truth[j][t], error));
  }
  return data;
}

/** Equation 8 for each asset in turn, multiplied in the cheapest order. */
function plainOlive(data: Table): number[] {
  const centred = (names: string[]): Matrix => new Matrix(names.map((name) => data[name])).transpose().center("column");
  const x = centred(factors);
  const returns = centred(Object.keys(data).filter((name) => !factors.includes(name)));
  return Array.from({ length: returns.columns }, (_, i) => {
    const z = returns.clone().removeColumn(i).transpose();
    const zx = z.mmul(x);
    return solve(zx.transpose().mmul(zx), zx.transpose().mmul(z.mmul(returns.getColumnVector(i)))).to1DArray();
  }).flat();
}

export default async function panelMeasurements(): Promise<Measurement[]> {
  const measurements: Measurement[] = [];
  for (const assets of [500, 5000]) {
    const data = simulate(assets);
    for (const method of ["olive", "gmm"] as const) {
      const ours = await bestOf(assets > 500 ? 3 : 20, () =>
        fitFactorModel(data, { factors, method, bootstrap: { replications: 0 } }),
      );
      const task = `Both passes by ${method}: ${assets} assets, ${months} months, 3 factors`;
      const memory = `peak memory so far ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`;
      if (assets > 500 || method !== "olive") {
        measurements.push({ task, ours: ours.seconds, note: memory });
        continue;
      }
      const plain = await timed(() => plainOlive(data));
      const betas = ours.value.arrays.betas.values.flat();
      const gap = Math.max(...plain.value.map((beta, i) => Math.abs(beta - Number(betas[i]))));
      const note = `${requireAgreement("the largest gap in a beta", gap, 1e-9)}; ${memory}`;
      measurements.push({
        task,
        ours: ours.seconds,
        baseline: { name: "ml-matrix (betas only)", seconds: plain.seconds },
        target: 100,
        note,
      });
    }
  }
  return measurements;
}
