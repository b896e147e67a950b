import { createRandom, drawStudentT } from "@shockwise/distributions";
import { fitSeasonalBvar } from "@shockwise/seasonal-bvar";
import type { Benchmark, Measurement } from "../benchmark";
import { structure } from "../seasonal-bvar/structure";
import { timed } from "../timing";

const samples = 100;
const months = 480;
const slopes = [-2, 0.5];
const options = { variables: ["price", "quantity"], period: 12, lags: 2, structure, horizon: 0 };

/** `swings` are the seasonal amplitudes of the two shocks' log SDs. */
const designs = [
  { task: "Opposite seasons in the two variances", swings: [0.5, -0.5], df: Infinity },
  { task: "Constant variances", swings: [0, 0], df: Infinity },
  { task: "The same seasons in both variances, t(5) shocks", swings: [0.5, 0.5], df: 5 },
];

function simulate({ swings, df }: (typeof designs)[number], seed: number): Record<string, number[]> {
  const random = createRandom(seed);
  const data = { price: [0], quantity: [0] };
  for (let t = 1; t < months; t++) {
    const [demand, supply] = swings.map(
      (swing) => Math.exp(swing * Math.cos((Math.PI * t) / 6)) * drawStudentT(random, df),
    );
    const price = (demand - supply) / (slopes[1] - slopes[0]);
    data.price.push(0.5 * data.price[t - 1] + price);
    data.quantity.push(0.5 * data.quantity[t - 1] + slopes[0] * price + demand);
  }
  return data;
}

const benchmark: Benchmark = async () => {
  const measurements: Measurement[] = [];
  for (const design of designs) {
    const { seconds, value: note } = await timed(async () => {
      let [weak, covered] = [0, 0];
      for (let seed = 1; seed <= samples; seed++) {
        const plan = { chains: 1, draws: 500, burnIn: 100, seed: samples + seed };
        const { verdict, parameters } = await fitSeasonalBvar(simulate(design, seed), { ...options, ...plan });
        weak += Number(verdict?.status === "weak");
        covered += slopes.filter(
          (slope, k) => Number(parameters[k].lower) < slope && slope < Number(parameters[k].upper),
        ).length;
      }
      return `${weak} of ${samples} samples are called weak; ${covered} of ${2 * samples} 95% intervals cover`;
    });
    measurements.push({ task: design.task, ours: seconds, note });
  }
  return measurements;
};

export default benchmark;
