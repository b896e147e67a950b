import { type LabelledArray, labelledArray, numberLabels, quoteList } from "@shockwise/core";
import { type Banded, band, type Drawn, stackBanded } from "../../bands/drawn";
import type { ResponsePlan } from "./response-plan";
import { shareView } from "./views";

/** Medians of shares need not sum to one, so where the shocks are all there are, they are rescaled. */
function bandShares(drawn: Drawn, plan: ResponsePlan, deviations?: number): Banded {
  const [n, shocks] = [plan.variables.length, plan.shockNames.length];
  const banded = band(drawn, plan.horizon * n * shocks, shareView(plan, deviations), [0, 1]);
  if (drawn.estimate || shocks < n) return banded;
  const { values } = banded;
  for (let first = 0; first < values.length; first += shocks) {
    const total = values.subarray(first, first + shocks).reduce((a, b) => a + b);
    for (let cell = first; cell < first + shocks; cell++) values[cell] /= total;
  }
  return banded;
}

/** The arrays `fevd` and, with regimes, `fevdByRegime`. */
export function shareArrays(drawn: Drawn, plan: ResponsePlan): Record<string, LabelledArray> {
  const { variables: variable, shockNames: shock, horizon, regimes, starts } = plan;
  if (horizon === 0) return {};
  const labels = { step: numberLabels(1, horizon), variable, shock };
  const figure = { kind: "stack", x: "step", series: "shock", unit: "share" };
  const levels = variable.filter((_, i) => plan.isCumulated[i]);
  const ofLevels = levels.length > 0 ? ` For ${quoteList(levels)} they are shares of the level's.` : "";
  const overall = bandShares(drawn, plan);
  const fevd = labelledArray(labels, overall.values, {
    title: "Variance shares",
    description: `Each shock's share of the forecast-error variance. Step 1 is the impact period.${ofLevels}`,
    figure,
    bands: overall.bands,
  });
  if (regimes < 2) return { fevd };
  const regime = numberLabels(1, regimes);
  const { values, bands } = stackBanded(
    regime.map((_, m) => bandShares(drawn, plan, starts.deviations + m * shock.length)),
  );
  const fevdByRegime = labelledArray({ regime, ...labels }, values, {
    title: "Variance shares by regime",
    description: `Each shock's share of the forecast-error variance, were the regime to last.${ofLevels}`,
    figure,
    bands,
  });
  return { fevd, fevdByRegime };
}
