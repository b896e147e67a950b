import {
  alignColumn,
  type Findings,
  type Identification,
  InputError,
  isInputError,
  type ReducedForm,
} from "@shockwise/core";
import { createRandom, type Random } from "@shockwise/distributions";
import { fromColumns } from "@shockwise/linalg";
import {
  type Arrangement,
  arrange,
  covarianceFactor,
  type DrawOutcome,
  defineDraws,
  fitReducedForm,
  identifiedDraw,
  labelShocks,
  matcherTo,
  requireUsable,
  residualsOf,
  structuralShocks,
} from "@shockwise/structural";
import { calmed, calmedSample, centralCovariance } from "../posterior/findings";
import { PosteriorForms } from "../posterior/forms";
import type { Posterior } from "../posterior/posterior";
import type { Identified, Setting } from "./identified";

interface Input {
  posterior: Posterior;
  /** At the posterior's centre. */
  model: ReducedForm;
  scheme: string;
  schemeOptions: unknown;
  estimate: Identification;
  arrangement: Arrangement;
}

/** Each draw of the reduced form is given to the scheme. */
export const schemeTask = defineDraws<Input>("bvar/draws", (input, registry) => {
  const { model, schemeOptions, estimate, arrangement } = input;
  const scheme = registry.get("schemes", input.scheme);
  const forms = new PosteriorForms(input.posterior);
  const arrangementOf = scheme.shockNames
    ? () => arrangement
    : matcherTo(arrange(estimate.impact, arrangement), covarianceFactor(model));

  function draw(random: Random): DrawOutcome {
    forms.drawCovariance(random);
    forms.drawCoefficients(random);
    const reduced = forms.reducedDraw();
    const { coefficients, covariance } = reduced;
    let residuals: ReducedForm["residuals"] | undefined;
    const drawn = {
      ...model,
      coefficients,
      covariance,
      // They cost more than all the rest, and few schemes read them.
      get residuals() {
        residuals ??= residualsOf(model, coefficients);
        return residuals;
      },
    };
    const found = scheme.identify(drawn, schemeOptions, { purpose: "posterior", random, estimate });
    const { impact, converged, rejected, logWeight } = found;
    if (rejected !== undefined) return { rejected };
    if (converged === false) return { rejected: "The search did not converge." };
    if (!impact.data.every(Number.isFinite)) return { rejected: "The impact matrix was not finite." };
    const own = { coefficients: found.coefficients ?? coefficients, covariance };
    return { model: { ...reduced, ...identifiedDraw(own, found, arrangementOf(impact)) }, logWeight };
  }

  return (_, random) => {
    try {
      return draw(random);
    } catch (error) {
      if (isInputError(error)) return { rejected: error.problem };
      throw error;
    }
  };
});

/** A scheme's own arrays are computed once, and their errors are not the posterior's. */
function atTheCentre(arrays: Findings["arrays"] = {}): Findings["arrays"] {
  return Object.fromEntries(
    Object.entries(arrays).map(([name, { stdErrors: _, bands: __, ...array }]) => [
      name,
      { ...array, description: `${array.description ?? ""} At the posterior mean of the VAR.`.trim() },
    ]),
  );
}

/** The scheme is first applied at the posterior's centre, which labels the shocks and gives the verdict. */
export function identifyByScheme({
  frame,
  sample,
  fitted,
  scheme,
  schemeOptions,
  settings,
  context,
}: Setting): Identified {
  const { seed, level, horizon } = settings;
  if (settings.robustBounds) {
    const problem = `Robust bounds are for a set of models, and the ${scheme.name} scheme does not describe one.`;
    throw new InputError(problem, `Use the scheme "restrictions" or "sign".`, { option: "robustBounds" });
  }
  const columns = scheme.extraColumns?.(schemeOptions).map((name) => alignColumn(frame, name, sample.rows));
  const ols = fitReducedForm(
    calmedSample(fitted, sample),
    columns?.map((values) => calmed(fitted, fromColumns([values])).data),
  );
  const coefficients = fitted.centre.mean;
  const model = {
    ...ols,
    coefficients,
    covariance: centralCovariance(fitted.centre),
    residuals: residualsOf(ols, coefficients),
  };
  const random = createRandom(seed).split("identify");
  const estimate = scheme.identify(model, schemeOptions, { purpose: "estimate", random, horizon });
  const names = scheme.shockNames?.(sample.variables, schemeOptions);
  requireUsable(scheme, estimate, sample.variables.length, names);
  const { names: shockNames, warnings, ...arrangement } = labelShocks(model, estimate.impact, names, settings);

  async function findingsOf(): Promise<Findings> {
    const impact = arrange(estimate.impact, arrangement);
    const set = estimate.set?.map((member) => arrange(member, arrangement));
    const structural = {
      ...estimate,
      ...arrangement,
      impact,
      set,
      shockNames,
      shocks: structuralShocks(model, impact),
    };
    const own =
      (await scheme.assess?.(model, structural, schemeOptions, { ...context, seed, level, horizon, ols })) ?? {};
    const summary = `The ${scheme.name} scheme does not test whether the data identify its shocks.`;
    return {
      ...own,
      verdict: own.verdict ?? { status: "assumed", summary },
      arrays: atTheCentre(own.arrays),
      warnings: [...(own.warnings ?? []), ...warnings],
      resolvedOptions: { identify: { scheme: scheme.name, ...schemeOptions, ...own.resolvedOptions } },
    };
  }

  const input = {
    posterior: fitted.posterior,
    model,
    scheme: scheme.name,
    schemeOptions,
    arrangement,
    estimate: { ...estimate, set: undefined },
  };
  const draws = { task: schemeTask, input, count: settings.draws, countOption: "draws", label: "Drawing" };
  return {
    outline: { shockNames, usualSize: estimate.responseSize?.description },
    draw: async () => ({ draws, findingsOf }),
  };
}
