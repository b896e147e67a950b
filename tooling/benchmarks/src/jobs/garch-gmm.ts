import { createRandom } from "@shockwise/distributions";
import { fitGarchGmm } from "@shockwise/garch-gmm";
import type { Benchmark } from "../benchmark";
import { runR } from "../r";
import { bestOf } from "../timing";

const SAMPLES = 3;
const settings = { lags: 10, hacLags: 6 };
/** beta1, beta2, delta, sigma12, sigma22, phi12 and phi22 of the design below. */
const truth = [1, 1, 1, 0.24, 1, 0.24, 0.95];

function simulate(length: number, seed: number): Record<"y1" | "y2" | "x", number[]> {
  const random = createRandom(seed);
  const data = { y1: [] as number[], y2: [] as number[], x: [] as number[] };
  let [h11, h12, h22] = [1, 0.24, 1];
  for (let t = 0; t < length; t++) {
    const e2 = Math.sqrt(h22) * random.normal();
    const e1 = (h12 / h22) * e2 + Math.sqrt(h11 - h12 ** 2 / h22) * random.normal();
    h11 = 0.7 + 0.2 * e1 * e1 + 0.1 * h11;
    h12 = 0.1824 + 0.14 * e1 * e2 + 0.1 * h12;
    h22 = 0.05 + 0.1 * e2 * e2 + 0.85 * h22;
    const x = random.normal();
    data.x.push(x);
    data.y2.push(x + e2);
    data.y1.push(2 * x + e2 + e1);
  }
  return data;
}

function timeFit(data: ReturnType<typeof simulate>, runs: number) {
  return bestOf(runs, () =>
    fitGarchGmm(data, { y: "y1", endogenous: "y2", exogenous: ["x"], intercept: false, ...settings }),
  );
}

const benchmark: Benchmark = async () => {
  let [ours, theirs] = [0, 0];
  const optima: string[] = [];
  for (let seed = 1; seed <= SAMPLES; seed++) {
    const data = simulate(1000, seed);
    const { seconds, value } = await timeFit(data, 3);
    ours += seconds / SAMPLES;
    const peer = runR<{ seconds: number; j: number }>("garch-gmm.R", ["gmm"], { ...data, ...settings, start: truth });
    if (!peer) continue;
    theirs += peer.seconds / SAMPLES;
    const j = value.tests.find(({ name }) => name === "hansen-j")?.statistic ?? Number.NaN;
    if (!(j <= peer.j + 1e-4)) throw new Error(`Our J of ${j} is above gmm's ${peer.j} in sample ${seed}`);
    optima.push(`${j.toFixed(4)} against ${peer.j.toFixed(4)}`);
  }
  const long = await timeFit(simulate(10_000, 1), 1);
  return [
    {
      task: "CUE, T = 1,000, K = 10, with our four starts, tests and confidence set against one start",
      ours,
      ...(theirs > 0 && { baseline: { name: "gmm", seconds: theirs }, target: 10, note: `J is ${optima.join(", ")}` }),
    },
    { task: "The same at T = 10,000", ours: long.seconds, note: `${(long.seconds / ours).toFixed(1)} times as long` },
  ];
};

export default benchmark;
