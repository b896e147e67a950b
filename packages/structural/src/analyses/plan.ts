import { type Context, type Frame, parseOptions } from "@shockwise/core";
import type { ModelOutline } from "../draws/draws";
import type { Analysis, AnalysisSetting, Description, Step } from "./analysis";
import { findAnalysis } from "./catalogue";
import { type ClaimsPlan, claimsAnalysis } from "./claims/claims";
import { imposedOutline } from "./claims/impose";
import type { Claim } from "./claims/plan";
import { forecastAnalysis } from "./forecast/forecast";
import { scenarioAnalysis } from "./forecast/scenario";
import { counterfactualAnalysis } from "./history/counterfactual";
import { historicalAnalysis } from "./history/historical";
import { shocksAnalysis } from "./history/shocks";
import type { AnalysisSettings } from "./options";
import { ratiosAnalysis } from "./responses/ratios";
import { planResponses } from "./responses/response-plan";
import { responsesAnalysis } from "./responses/responses";
import { savedDrawsAnalysis } from "./saved-draws";

/** The analyses that a fit will run, with their options checked against its model. */
export interface AnalysisPlan {
  /** As the steps see it. An imposed claim gives the shocks its names. */
  readonly model: ModelOutline;
  /** The claims, which are judged on the model as it was drawn, and the one that is imposed, if any is. */
  readonly claims?: { step: Step & { plan: ClaimsPlan }; model: ModelOutline; imposed?: Claim };
  readonly settings: Pick<AnalysisSettings, "seed" | "bands">;
  /** The responses come first. */
  readonly steps: readonly Step[];
  /** Keeps the draws for the file that the run asks for. */
  readonly saving?: Step;
}

const sizeOf = (described: Description<unknown>): number =>
  "size" in described
    ? described.size
    : Object.values(described.array.labels).reduce((cells, { length }) => cells * length, 1);

function planClaimStep(
  model: ModelOutline,
  settings: AnalysisSettings,
  setting: Omit<AnalysisSetting, "responses">,
): AnalysisPlan["claims"] {
  // Sizes may name the shocks of an imposed claim, which the model does not have yet.
  const responses = planResponses(model, { cumulate: settings.cumulate }, setting.horizon);
  const described = claimsAnalysis.describe(model, settings, { ...setting, responses });
  const { plan } = described;
  const step = { analysis: claimsAnalysis.name, isContributed: false, plan, size: sizeOf(described) };
  return { step, model, imposed: plan.claims.find(({ impose }) => impose) };
}

/**
 * Checks what the user asks of a VAR's draws. Call it before drawing, so that a mistyped name costs no time.
 * @throws InputError when an option does not fit the model.
 */
export function planAnalyses(
  frame: Frame,
  drawn: ModelOutline,
  settings: AnalysisSettings,
  context: Context,
): AnalysisPlan {
  const { shockSizes, cumulate, ratios, forecast, historical = true, counterfactual, horizon, level, bands } = settings;
  const claims = settings.claims && planClaimStep(drawn, settings, { frame, horizon, level, bands });
  const model = claims?.imposed ? imposedOutline(drawn, claims.imposed) : drawn;
  const responses = planResponses(model, { shockSizes, cumulate }, horizon);
  const step = <Options>(analysis: Analysis<Options>, options: Options, isContributed = false): Step => {
    const described = analysis.describe(model, options, { frame, horizon, level, bands, responses });
    return { ...described, analysis: analysis.name, isContributed, size: sizeOf(described) };
  };
  const contributed = Object.entries(settings.analyses ?? {}).flatMap(([name, options]) => {
    if (!options) return [];
    const analysis = findAnalysis({ analysis: name, isContributed: true }, context.registry);
    return step(analysis, options === true ? parseOptions(analysis.options, {}) : options, true);
  });
  const steps = [
    step(responsesAnalysis, { shockSizes, cumulate }),
    ratios && step(ratiosAnalysis, { ratios, cumulate }),
    forecast && step(forecastAnalysis, { ...forecast, cumulate }),
    (forecast?.conditions ?? forecast?.shocks) && step(scenarioAnalysis, { ...forecast, cumulate }),
    step(shocksAnalysis, {}),
    historical && step(historicalAnalysis, historical === true ? {} : historical),
    counterfactual && step(counterfactualAnalysis, counterfactual),
    ...contributed,
  ];
  const saving =
    context.saveDraws && step(savedDrawsAnalysis, context.saveResponses ? { shockSizes, cumulate } : undefined);
  return {
    model,
    claims,
    settings: { seed: settings.seed, bands },
    steps: steps.flatMap((asked) => asked || []),
    saving,
  };
}
