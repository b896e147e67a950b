import {
  assembleResult,
  type Context,
  createContext,
  mergeFindings,
  type Outcome,
  outcomeOf,
  parseOptions,
  type Study,
  toFrame,
} from "@shockwise/core";
import { createRandom, fillNormal } from "@shockwise/distributions";
import { posteriorFindings } from "@shockwise/mcmc";
import { type RecoveryOptions, recoveryOptions, spreadDraws } from "@shockwise/mcmc/internal";
import { demandAndSupply } from "../demand-and-supply";
import { parameterTraces } from "../findings/traces";
import { identificationFindings } from "../findings/verdict";
import { averageVariance, type Parameters, range } from "../model/model";
import { type Settings, seasonalBvarSchema } from "../options";
import { sampleModel } from "../posterior";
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
  const { draws, findings } = await sampleModel(context, specification, settings);
  const result = assembleResult(
    { estimator: "seasonal-bvar", options: settings, provenance: { packages: {} } },
    mergeFindings(
      identificationFindings(specification, spreadDraws(draws, settings.draws)),
      posteriorFindings(parameterTraces(specification, draws), settings),
      findings,
    ),
  );
  const variances = range(model.size).map((k) => averageVariance(model, truth, k));
  const values = [...truth.eta, ...variances, ...truth.g.subarray(0, model.size)];
  return parameters.map((name, j) => outcomeOf(result, name, values[j]));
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
    // A prior takes its scales from data. The fixed one takes them from this white noise, once for all samples.
    const length = lags + observations;
    const noise = variables.map((name, j) => [name, fillNormal(createRandom(j), new Float64Array(length))]);
    const { model: prior } = specify(toFrame(Object.fromEntries(noise)), settings);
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
