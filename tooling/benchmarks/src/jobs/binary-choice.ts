import { fitBinaryChoice } from "@shockwise/binary-choice";
import { createRandom } from "@shockwise/distributions";
import { fromColumns } from "@shockwise/linalg";
import { residualScale, standardise } from "../../../../packages/binary-choice/src/design";
import { Deviance } from "../../../../packages/binary-choice/src/likelihood/deviance";
import { curvatureAt, maximise } from "../../../../packages/binary-choice/src/likelihood/maximum";
import { links } from "../../../../packages/binary-choice/src/links";
import { type Benchmark, type Measurement, requireAgreement } from "../benchmark";
import { runR } from "../r";
import { bestOf } from "../timing";

const SAMPLES = 40;

/** Yang's design with alpha21 = 0.9. */
function simulate(length: number, seed: number): Record<"y1" | "y2" | "x", number[]> {
  const random = createRandom(seed);
  const [x, e2, own] = [0, 1, 2].map(() => Array.from({ length }, () => random.normal()));
  const y2 = x.map((value, i) => 0.1 + 0.2 * value + Math.exp(0.45 * value) * e2[i]);
  return { x, y2, y1: x.map((value, i) => Number(0.3 + 0.4 * value + 0.5 * y2[i] - 0.6 * e2[i] + 0.8 * own[i] > 0)) };
}

type Sample = ReturnType<typeof simulate>;
type Fit = (data: Sample) => number | Promise<number>;

/** What optim does: the maximum and its Hessian. The package does not export this apart from a whole fit. */
const maximumAlone: Fit = ({ y1, y2, x }) => {
  const ones = x.map(() => 1);
  const signs = Float64Array.from(y1, (y) => 2 * y - 1);
  const design = standardise({
    signs,
    regressors: fromColumns([ones, x, y2]),
    varianceRegressors: fromColumns([ones, x]),
  });
  const deviance = new Deviance(design, links.probit, false);
  const best = maximise(deviance);
  if (!curvatureAt(deviance, best.x, false).covariance) return Number.NaN;
  return -best.value / 2 - x.length * Math.log(Math.sqrt(2 * Math.PI) * residualScale(design));
};

const wholeFit: Fit = async (data) => {
  const { statistics } = await fitBinaryChoice(data, { y: "y1", endogenous: "y2", exogenous: ["x"] });
  return statistics.logLikelihood ?? Number.NaN;
};

const benchmark: Benchmark = async () => {
  const samples = Array.from({ length: SAMPLES }, (_, i) => simulate(500, i + 1));
  const peer = runR<{ seconds: number; logLikelihoods: number[] }>("binary-choice.R", [], samples);
  const measure = async (task: string, fit: Fit): Promise<Measurement> => {
    const { seconds, value } = await bestOf(12, () => Promise.all(samples.map(fit)));
    if (!peer) return { task, ours: seconds / SAMPLES };
    const shortfall = Math.max(...value.map((ours, i) => peer.logLikelihoods[i] - ours));
    const note = requireAgreement("optim's largest lead in log likelihood", shortfall, 1e-8);
    return {
      task,
      ours: seconds / SAMPLES,
      baseline: { name: "optim", seconds: peer.seconds / SAMPLES },
      target: 10,
      note,
    };
  };
  const plain = await measure("Probit, n = 500: the maximum and its Hessian", maximumAlone);
  const full = await measure(
    "The whole fit, with checks, partial effects, the naive fit, tests and the profile",
    wholeFit,
  );
  const large = simulate(5000, 1);
  const { seconds } = await bestOf(5, () => wholeFit(large));
  return [
    plain,
    full,
    { task: "The whole fit at n = 5,000", ours: seconds, note: `${(seconds / full.ours).toFixed(1)} times as long` },
  ];
};

export default benchmark;
