import {
  type Context,
  createContext,
  mergeFindings,
  type Outcome,
  parseOptions,
  type Study,
  toFrame,
} from "@shockwise/core";
import { diagonalMatrix, multiply } from "@shockwise/linalg";
import {
  drawBounded,
  posteriorFindings,
  type RecoveryOptions,
  recoveryOptions,
  recoveryOutcomes,
  whiteNoise,
} from "@shockwise/mcmc";
import { structuralMatrix } from "@shockwise/structural";
import { orderDraws } from "../findings/ordered-draws";
import { parameterTraces } from "../findings/traces";
import { identificationFindings } from "../findings/verdict";
import { relabel } from "../labelling/relabel";
import type { Parameters } from "../model/model";
import { markovSvarSchema, type Settings } from "../options";
import { samplePosterior } from "../posterior";
import { drawFromPrior } from "../sampler/draw-prior";
import { type Specification, specify } from "../specify/specification";
import { fixedTruth, type Sample, simulateSample } from "./samples";

const variables = ["y1", "y2"];
const parameters = [
  ...variables.flatMap((shock) => variables.map((variable) => `A0[${shock},${variable}]`)),
  ...variables.map((shock) => `relativeVariance[2,${shock}]`),
  "transition[1,1]",
  "transition[2,2]",
];

/** The more degrees of freedom, the closer the two relative variances lie to each other, and to 4. */
const varianceDfs = { strong: 1, weak: 30, unidentified: 1e5 };

function fixedPrior(design: RecoveryOptions["design"]): object {
  const varianceDf = varianceDfs[design];
  return { varianceDf, varianceScale: 4 * varianceDf, tightness: 0.05, exogenousTightness: 0.2, stay: 20 };
}

/** Shocks and regimes are known only up to their labels, so the truth is labelled as the draws are. */
async function recover(
  context: Context,
  specification: Specification,
  settings: Settings,
  truth: Parameters,
): Promise<Outcome[]> {
  const { model, units } = specification;
  const posterior = await samplePosterior(context, specification, settings);
  const identification = identificationFindings(posterior, variables);
  orderDraws(posterior);
  const summary = posteriorFindings(parameterTraces(specification, posterior.draws), {
    ...settings,
    ...posterior.settled,
  });

  const labels = posterior.labeller({ ...truth, rows: multiply(truth.rows, diagonalMatrix(units)) });
  const labelled = relabel(truth, labels);
  const stays = labelled.transition.data.filter((_, cell) => cell % (model.regimes + 1) === 0);
  const values = [...structuralMatrix(model, labelled).data, ...labelled.variances.data.subarray(model.size), ...stays];
  return recoveryOutcomes(mergeFindings(identification, summary), settings.level, parameters, values);
}

export const recoveryStudy: Study<RecoveryOptions, Sample> = {
  name: "markov-svar",
  summary: "Recovery of a free A0 from two Markov-switching volatility regimes",
  options: recoveryOptions({ observations: 500, draws: 1000 }),
  replications: 200,
  design({ design, truth, observations, draws, level }, registry) {
    const context = createContext(registry);
    const isFixed = truth === "fixed";
    const hyperparameters = isFixed ? {} : fixedPrior(design);
    const chosen = { variables, lags: 1, hyperparameters, draws, level, chains: 2, burnIn: 200 };
    const settings = parseOptions(markovSvarSchema, chosen);
    const scales = isFixed ? undefined : [1, 1];
    const { model } = specify(whiteNoise(variables, observations + 1), settings, scales);
    return {
      generate: (random) =>
        isFixed
          ? simulateSample(model, fixedTruth(design), random)
          : drawBounded(() => simulateSample(model, drawFromPrior(model, random), random)),
      methods: [
        {
          name: "posterior",
          parameters,
          run(sample, random) {
            const specification = specify(toFrame(sample.data), settings, scales);
            return recover(context, specification, { ...settings, seed: random.integer(2 ** 31) }, sample.truth);
          },
        },
      ],
    };
  },
};
