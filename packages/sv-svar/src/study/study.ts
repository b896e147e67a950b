import { createContext, mergeFindings, parseOptions, type Study, toFrame } from "@shockwise/core";
import { diagonalMatrix, multiply } from "@shockwise/linalg";
import { drawBounded, type RecoveryOptions, recoveryOptions, recoveryOutcomes, whiteNoise } from "@shockwise/mcmc";
import type { Ordered } from "../findings/order";
import type { State } from "../model";
import { svSvarSchema } from "../options";
import { samplePosterior } from "../posterior";
import { drawWidth, rowsOf, slotOf, writeDraw } from "../sampler/layout";
import { type Specification, specify } from "../specification";
import { drawFromPrior, fixedTruth, type Sample, simulateSample } from "./samples";

const variables = ["y1", "y2"];
const parameters = [
  ...variables.flatMap((shock) => variables.map((variable) => `A0[${shock},${variable}]`)),
  ...["omega", "rho"].flatMap((name) => variables.map((shock) => `${name}[${shock}]`)),
];
const volatilityScales = { strong: 0.3, weak: 0.05, unidentified: 1e-4 };

/** Shocks are known only up to their labels and sizes, so the truth is labelled and sized as the draws are. */
function trueValues({ model, units }: Specification, { label }: Ordered, truth: State): number[] {
  const draw = new Float64Array(drawWidth(model));
  writeDraw(model, { ...truth, rows: multiply(truth.rows, diagonalMatrix(units)) }, draw);
  const rows = rowsOf(model, draw);
  const { order, signs } = label(rows);
  const columns = variables.map((_, j) => model.regressors + j);
  return [
    ...order.flatMap((old, n) => columns.map((j) => (signs[n] * draw[old * rows.cols + j]) / units[j])),
    ...(["omega", "rho"] as const).flatMap((name) => order.map((old) => slotOf(model, rows, old, name))),
  ];
}

export const recoveryStudy: Study<RecoveryOptions, Sample> = {
  name: "sv-svar",
  summary: "Recovery of a free A0 from two shocks with stochastic volatility",
  options: recoveryOptions({ observations: 500, draws: 1000 }),
  replications: 200,
  design({ design, truth, observations, draws, level }, registry) {
    const context = createContext(registry);
    const isFixed = truth === "fixed";
    const hyperparameters = isFixed
      ? {}
      : { volatilityScale: volatilityScales[design], levelSd: 0.5, tightness: 0.05, exogenousTightness: 0.2 };
    const settings = parseOptions(svSvarSchema, {
      variables,
      lags: 1,
      hyperparameters,
      draws,
      level,
      bands: [0.9],
      chains: 2,
      burnIn: 200,
      thin: 4,
    });
    const scales = isFixed ? undefined : [1, 1];
    const { model } = specify(whiteNoise(variables, observations + 1), settings, scales);
    return {
      generate: (random) =>
        isFixed
          ? simulateSample(model, fixedTruth(model, design, random), random)
          : drawBounded(() => simulateSample(model, drawFromPrior(model, random), random)),
      methods: [
        {
          name: "posterior",
          parameters,
          async run(sample, random) {
            const specification = specify(toFrame(sample.data), settings, scales);
            const { ordered, verdict, findings } = await samplePosterior(context, specification, {
              ...settings,
              seed: random.integer(2 ** 31),
            });
            return recoveryOutcomes(
              mergeFindings(verdict, findings),
              level,
              parameters,
              trueValues(specification, ordered, sample.truth),
            );
          },
        },
      ],
    };
  },
};
