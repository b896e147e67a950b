import {
  type Context,
  createContext,
  mergeFindings,
  type Outcome,
  parseOptions,
  type Study,
  toFrame,
} from "@shockwise/core";
import {
  posteriorFindings,
  type RecoveryOptions,
  recoveryOptions,
  recoveryOutcomes,
  spreadDraws,
  whiteNoise,
} from "@shockwise/mcmc";
import { demandAndSupply } from "../demand-and-supply";
import { parameterTraces } from "../findings/traces";
import { identificationFindings } from "../findings/verdict";
import { averageVariance, type Parameters, range } from "../model/model";
import { type Settings, seasonalBvarSchema } from "../options";
import { samplePosterior } from "../posterior";
import { type Specification, specify } from "../specify/specification";
import { fixedTruth, type Sample, sampleFromPrior, simulateSample } from "./samples";

const variables = ["price", "quantity"];
const lags = 2;
const parameters = ["etaD", "etaS", "variance[demand]", "variance[supply]", "mean[price]", "mean[quantity]"];
const seasonalVolatilities = { strong: 1, weak: 0.02, unidentified: 1e-4 };

async function recover(
  context: Context,
  specification: Specification,
  settings: Settings,
  truth: Parameters,
): Promise<Outcome[]> {
  const { model } = specification;
  const { draws, settled, findings } = await samplePosterior(context, specification, settings);
  const identification = identificationFindings(specification, spreadDraws(draws, settled.draws));
  const summary = posteriorFindings(parameterTraces(specification, draws), { ...settings, ...settled });
  const variances = range(model.size).map((k) => averageVariance(model, truth, k));
  const values = [...truth.eta, ...variances, ...truth.g.subarray(0, model.size)];
  return recoveryOutcomes(mergeFindings(identification, summary, findings), settings.level, parameters, values);
}

export const recoveryStudy: Study<RecoveryOptions, Sample> = {
  name: "seasonal-bvar",
  summary: "Recovery of demand and supply from seasonal shock variances in monthly data",
  options: recoveryOptions({ observations: 480, draws: 1000 }),
  replications: 200,
  design({ design, truth, observations, draws, level }, registry) {
    const context = createContext(registry);
    const isFixed = truth === "fixed";
    const hyperparameters = isFixed ? {} : { seasonalVolatility: seasonalVolatilities[design] };
    const plan = { draws, level, chains: 2, burnIn: 200 };
    const chosen = { ...demandAndSupply, variables, lags, period: 12, hyperparameters, ...plan };
    const settings = parseOptions(seasonalBvarSchema, chosen);
    const { model: prior } = specify(whiteNoise(variables, lags + observations), settings);
    return {
      generate: (random) =>
        isFixed ? simulateSample(prior, fixedTruth(prior, design), random) : sampleFromPrior(prior, random),
      tests: ["identification"],
      methods: [
        {
          name: "posterior",
          parameters,
          run(sample, random) {
            const own = specify(toFrame(sample.data), settings);
            const specification = isFixed ? own : { ...own, model: { ...prior, cells: own.model.cells } };
            return recover(context, specification, { ...settings, seed: random.integer(2 ** 31) }, sample.truth);
          },
        },
      ],
    };
  },
};
