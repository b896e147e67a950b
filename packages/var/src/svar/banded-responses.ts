import type { Context, Findings } from "@shockwise/core";
import type { Matrix } from "@shockwise/linalg";
import { intervalRule, percentileRule } from "../bootstrap/intervals";
import { ResponseDraws, type ResponseSummary } from "../bootstrap/response-draws";
import { runBootstrap } from "../bootstrap/run";
import type { IdentifiedVar } from "./identify";
import type { SvarSettings } from "./options";
import { type BandedResponses, bandEstimate, type ResponseLabels } from "./response-arrays";
import { structuralResponses } from "./structural-responses";

function summariseSet(
  { model }: IdentifiedVar,
  set: readonly Matrix[],
  horizon: number,
  levels: readonly number[],
): ResponseSummary {
  const draws = new ResponseDraws(
    { variables: set[0].rows, shocks: set[0].cols, horizon },
    set.length,
    "identify.models",
  );
  for (const impact of set) draws.add(structuralResponses(model, impact, horizon));
  return draws.summarise(levels);
}

/** The responses of an identified VAR, with bands from the bootstrap or from its set of models. */
export async function bandedResponses(
  identified: IdentifiedVar,
  { horizon, seed, bands: levels }: Pick<SvarSettings, "horizon" | "seed" | "bands">,
  context: Context,
): Promise<{ responses: BandedResponses; labels: ResponseLabels; findings: Findings }> {
  const { scheme, schemeOptions, model, estimate, structural, bootstrap, bias } = identified;
  const { impact, set, shockNames, order, signs } = structural;
  const { summary, findings } = await runBootstrap(
    {
      model,
      scheme: scheme.name,
      schemeOptions,
      estimate: { ...estimate, set: undefined },
      arrangement: { order: [...order], signs: [...signs] },
      plan: bootstrap,
      bias,
      horizon,
    },
    { replications: bootstrap.replications, seed, levels },
    context,
  );
  const labels = { variables: model.variables, shockNames, horizon };
  const point = structuralResponses(model, impact, horizon);
  if (!set)
    return {
      responses: bandEstimate(point, labels, summary, intervalRule(bootstrap, model.residuals.rows)),
      labels,
      findings,
    };

  const banded = bandEstimate(point, labels, summary ?? summariseSet(identified, set, horizon, levels), percentileRule);
  const source = summary ? "one from each bootstrap replication" : "all at the estimated coefficients";
  const bandNote = `The bands hold those shares of a set of models, ${source}. They are not confidence intervals.`;
  return { responses: { ...banded, impactSd: undefined, bandNote }, labels, findings };
}
