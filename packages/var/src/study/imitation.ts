import { type Identification, type Imitation, InputError, type ReducedForm, type Resampling } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { scale } from "@shockwise/linalg";
import { chooseLags, impulseResponses, selectVarSeries } from "@shockwise/structural";
import { resolveBootstrap } from "../bootstrap/options";
import { createReplicator } from "../bootstrap/replicate";
import { assessVar, identifyVar, type Reference } from "../svar/identify";
import type { SvarSettings } from "../svar/options";
import { type JudgeSettings, judgeResponses } from "./judge";
import { gaussianResiduals, localResiduals, shrinkage } from "./residuals";

interface World {
  model: ReducedForm;
  estimate: Identification;
  truth: Reference;
  settings: JudgeSettings;
  isGaussian: boolean;
}

/** Each replication is a whole bootstrap, and its coverage changes little past this. */
const mostReplications = 199;
const laterHorizon = 4;

/** Samples keep what identifies the scheme, and are fitted at the lag order of the fit. */
export const svarImitation: Imitation<SvarSettings, World, ReducedForm | null> = {
  async calibrate(frame, options, context) {
    const { sample } = chooseLags(selectVarSeries(frame, options), options);
    const identified = await identifyVar(frame, sample, options, context);
    const { scheme, model, estimate, structural } = identified;
    if (estimate.set) {
      throw new InputError(
        `The scheme ${scheme.name} gives a set of models, so there is no one truth to draw samples from.`,
        "Study a scheme that gives one model.",
      );
    }
    const { identify, bootstrap, horizon, level } = options;
    const fitted = {
      model,
      estimate,
      truth: {
        impact: scale(structural.impact, scheme.dividesByRows ? 1 / shrinkage(model) : 1),
        shockNames: structural.shockNames,
      },
      settings: {
        identify,
        bootstrap: { ...bootstrap, replications: Math.min(bootstrap.replications, mostReplications) },
        horizon: Math.min(horizon, laterHorizon),
        level,
      },
      isGaussian: false,
    };
    const { verdict } = await assessVar(identified, options, context);
    const restsOnData = verdict?.status !== "assumed" && (!scheme.shockNames || model.extraColumns.length > 0);
    return { fitted, unidentified: restsOnData ? { ...fitted, isGaussian: true } : undefined };
  },

  design({ model, estimate, truth, settings, isGaussian }, registry) {
    const { scheme: name, ...schemeOptions } = settings.identify;
    const scheme = registry.get("schemes", name);
    // Not the user's method: the wild bootstrap, say, would hold the residuals' squares fixed.
    const plan = resolveBootstrap(
      { ...settings.bootstrap, method: undefined, blockLength: undefined },
      scheme,
      model.outcomes.rows,
    );
    const resampling = scheme.resampling?.(model, estimate, schemeOptions);
    const isFreeForm = plan.method === "block" && truth.impact.cols === truth.impact.rows;
    const residualsFor = (random: Random): Resampling | undefined => {
      if (isGaussian) return gaussianResiduals(model, random);
      return isFreeForm ? localResiduals(model, truth.impact, random) : resampling;
    };
    const responses = impulseResponses(model, truth.impact, settings.horizon);
    const { variables } = model;
    const rows = [...new Set([0, settings.horizon])].flatMap((horizon) =>
      variables.flatMap((variable, i) =>
        truth.shockNames.map((shock, j) => ({
          label: `irf[${horizon}, ${variable}, ${shock}]`,
          cell: (horizon * variables.length + i) * truth.shockNames.length + j,
        })),
      ),
    );
    return {
      generate: (random) => createReplicator(model, plan, residualsFor(random))(random),
      methods: [
        {
          name,
          parameters: rows.map(({ label }) => label),
          async run(sample, random) {
            if (!sample) throw new Error("The regressors were collinear.");
            const outcomeAt = await judgeResponses(sample, truth, settings, registry, random);
            return rows.map(({ cell }) => outcomeAt(cell, responses[cell]));
          },
        },
      ],
    };
  },
};
