import { type Context, type Frame, parseOptions } from "@shockwise/core";
import type { ModelOutline } from "../draws/draws";
import type { Analysis, Step } from "./analysis";
import { findAnalysis } from "./catalogue";
import { forecastAnalysis } from "./forecast/forecast";
import { scenarioAnalysis } from "./forecast/scenario";
import { counterfactualAnalysis } from "./history/counterfactual";
import { historicalAnalysis } from "./history/historical";
import { shocksAnalysis } from "./history/shocks";
import type { AnalysisSettings } from "./options";
import { ratiosAnalysis } from "./responses/ratios";
import { responsesAnalysis } from "./responses/responses";
import { savedDrawsAnalysis } from "./saved-draws";

/** The analyses that a fit will run, with their options checked against its model. */
export interface AnalysisPlan {
  readonly model: ModelOutline;
  readonly settings: Pick<AnalysisSettings, "seed" | "bands">;
  /** The responses come first. */
  readonly steps: readonly Step[];
  /** Keeps the draws for the file that the run asks for. */
  readonly saving?: Step;
}

/**
 * Checks what the user asks of a VAR's draws. Call it before drawing, so that a mistyped name costs no time.
 * @throws InputError when an option does not fit the model.
 */
export function planAnalyses(
  frame: Frame,
  model: ModelOutline,
  settings: AnalysisSettings,
  context: Context,
): AnalysisPlan {
  const { shockSizes, cumulate, ratios, forecast, historical = true, counterfactual, horizon, level, bands } = settings;
  const step = <Options>(analysis: Analysis<Options>, options: Options, isContributed = false): Step => {
    const described = analysis.describe(model, options, { frame, horizon, level, bands });
    const size =
      "size" in described
        ? described.size
        : Object.values(described.array.labels).reduce((cells, { length }) => cells * length, 1);
    return { ...described, analysis: analysis.name, isContributed, size };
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
  return { model, settings: { seed: settings.seed, bands }, steps: steps.flatMap((asked) => asked || []), saving };
}
