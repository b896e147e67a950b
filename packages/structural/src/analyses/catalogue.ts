import type { Registry } from "@shockwise/core";
import type { Analysis, Step } from "./analysis";
import { claimsAnalysis } from "./claims/claims";
import { forecastAnalysis } from "./forecast/forecast";
import { scenarioAnalysis } from "./forecast/scenario";
import { counterfactualAnalysis } from "./history/counterfactual";
import { historicalAnalysis } from "./history/historical";
import { shocksAnalysis } from "./history/shocks";
import { ratiosAnalysis } from "./responses/ratios";
import { responsesAnalysis } from "./responses/responses";
import { savedDrawsAnalysis } from "./saved-draws";

const builtIn: readonly Analysis[] = [
  responsesAnalysis,
  ratiosAnalysis,
  forecastAnalysis,
  scenarioAnalysis,
  shocksAnalysis,
  historicalAnalysis,
  counterfactualAnalysis,
  claimsAnalysis,
  savedDrawsAnalysis,
];

/** A task carries names and never code, so each thread looks its analyses up. */
export function findAnalysis(
  { analysis: name, isContributed }: Pick<Step, "analysis" | "isContributed">,
  registry: Registry,
): Analysis {
  const found = isContributed ? registry.get("analyses", name) : builtIn.find((analysis) => analysis.name === name);
  if (found && "describe" in found && "compute" in found) return found as Analysis;
  throw new Error(`The analysis "${name}" must have the functions describe and compute.`);
}
