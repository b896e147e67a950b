import {
  type AssessContext,
  alignColumn,
  type Context,
  type Findings,
  type Frame,
  type Identification,
  type ReducedForm,
  type Scheme,
  type StructuralForm,
  type Warning,
} from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import {
  arrange,
  fitReducedForm,
  type Labelling,
  labelLike,
  labelShocks,
  requireUsable,
  requireValidPairing,
  structuralShocks,
  type VarSample,
} from "@shockwise/structural";
import { estimateBias } from "../bootstrap/bias";
import { resolveBootstrap } from "../bootstrap/options";
import { applyScheme } from "./apply-scheme";
import type { SvarSettings } from "./options";

export interface IdentifiedVar {
  scheme: Scheme;
  schemeOptions: Record<string, unknown>;
  ols: ReducedForm;
  /** `ols`, or the same model at the scheme's own or bias-corrected coefficients. */
  model: ReducedForm;
  /** As the scheme returned it. */
  estimate: Identification;
  labelling: Labelling;
  structural: StructuralForm;
  bootstrap: ReturnType<typeof resolveBootstrap>;
  bias?: Matrix;
}

const biasReplications = 1000;

type IdentifySettings = Pick<SvarSettings, "identify" | "bootstrap" | "seed" | "horizon" | "shockNames" | "shockSigns">;

/** Shocks that others are matched to. */
export type Reference = Pick<StructuralForm, "impact" | "shockNames">;

/** Fits the reduced form with the columns that the scheme reads, and identifies it. */
export function identifyVar(
  frame: Frame,
  sample: VarSample,
  settings: IdentifySettings,
  context: Context,
  reference?: Reference,
): Promise<IdentifiedVar> {
  const { scheme: name, ...schemeOptions } = settings.identify;
  const scheme = context.registry.get("schemes", name);
  requireValidPairing(scheme, schemeOptions, "bootstrap", sample);
  const names = scheme.extraColumns?.(schemeOptions);
  const extraColumns = names?.map((column) => alignColumn(frame, column, sample.rows));
  return identifyModel(fitReducedForm(sample, extraColumns), settings, context, reference);
}

/** Applies the scheme, and labels its shocks: like those of `reference`, if there is one. */
export async function identifyModel(
  ols: ReducedForm,
  settings: IdentifySettings,
  context: Context,
  reference?: Reference,
): Promise<IdentifiedVar> {
  const { scheme: name, ...schemeOptions } = settings.identify;
  const scheme = context.registry.get("schemes", name);
  const bootstrap = resolveBootstrap(settings.bootstrap, scheme, ols.outcomes.rows);
  const bias = bootstrap.biasCorrection
    ? await estimateBias(ols, bootstrap, { seed: settings.seed, replications: biasReplications }, context)
    : undefined;
  const random = createRandom(settings.seed).split("identify");
  const { model, estimate } = applyScheme(
    ols,
    { scheme, schemeOptions, bias },
    { purpose: "estimate", random, horizon: settings.horizon },
  );
  const schemeNames = scheme.shockNames?.(ols.variables, schemeOptions);
  requireUsable(scheme, estimate, ols.variables.length, schemeNames);

  const labelling = reference
    ? labelLike(model, estimate.impact, reference)
    : labelShocks(model, estimate.impact, schemeNames, settings);
  const impact = arrange(estimate.impact, labelling);
  const structural = {
    ...estimate,
    impact,
    set: estimate.set?.map((member) => arrange(member, labelling)),
    shocks: structuralShocks(model, impact),
    shockNames: labelling.names,
    order: labelling.order,
    signs: labelling.signs,
  };
  return { scheme, schemeOptions, ols, model, estimate, labelling, structural, bootstrap, bias };
}

function convergenceWarnings({ scheme, estimate }: IdentifiedVar): Warning[] {
  if (estimate.converged !== false) return [];
  const message = `The search of the ${scheme.name} scheme did not converge, so the impact matrix may not be its optimum.`;
  return [{ code: "not-converged", message, remedy: "Try another seed, more starts, or a smaller model." }];
}

/** The scheme's own findings, with a verdict even if it gives none. */
export async function assessVar(
  identified: IdentifiedVar,
  { seed, level, horizon }: Pick<SvarSettings, "seed" | "level" | "horizon">,
  context: Context,
  responses?: AssessContext["responses"],
): Promise<Findings> {
  const { scheme, schemeOptions, ols, model, structural, labelling } = identified;
  const own =
    (await scheme.assess?.(model, structural, schemeOptions, { ...context, seed, level, horizon, ols, responses })) ??
    {};
  const { logLikelihood } = structural;
  const untested = `The ${scheme.name} scheme does not test whether the data identify its shocks.`;
  const { rows: variables } = structural.impact;
  const single = { status: "identified", summary: "With one variable, the residual is the only shock." } as const;
  return {
    ...own,
    verdict: variables === 1 ? single : (own.verdict ?? { status: "assumed", summary: untested }),
    statistics: { ...(logLikelihood !== undefined && { structuralLogLikelihood: logLikelihood }), ...own.statistics },
    warnings: [...(own.warnings ?? []), ...convergenceWarnings(identified), ...labelling.warnings],
    resolvedOptions: { identify: { scheme: scheme.name, ...schemeOptions, ...own.resolvedOptions } },
  };
}
