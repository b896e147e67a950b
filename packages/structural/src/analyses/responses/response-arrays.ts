import { type ArrayDetails, type LabelledArray, labelledArray, numberLabels, quoteList } from "@shockwise/core";
import { standardDeviation } from "@shockwise/distributions";
import { band, type Drawn, stackBanded, weightedMean } from "../../bands/drawn";
import type { ResponseOutline, ResponsePlan } from "./response-plan";
import { describeShockSize } from "./shock-sizes";
import { responseView } from "./views";

const figure = { kind: "line", x: "horizon", reference: 0 };

function spread(values: Float64Array, weights?: Float64Array): number {
  if (!weights) return standardDeviation(values);
  const centre = weightedMean(values, weights);
  const squares = values.map((value) => (value - centre) ** 2);
  return Math.sqrt(weightedMean(squares, weights));
}

function impactArray(drawn: Drawn, { variables, shockNames }: ResponsePlan, model: ResponseOutline): LabelledArray {
  const cells = variables.length * shockNames.length;
  const { values, bands } = band(drawn, cells);
  const { draws, weights } = drawn;
  return labelledArray({ variable: variables, shock: shockNames }, values, {
    title: "Impact matrix",
    description: "The effect of a shock of one standard deviation in the period that it strikes.",
    prominence: "headline",
    stdErrors: draws && model.kind !== "set" ? values.map((_, cell) => spread(draws.cell(cell), weights)) : undefined,
    bands,
  });
}

/** A sentence or two on how large the shocks are. */
export function describeSizes(plan: ResponsePlan, usualSize = "a shock of one standard deviation"): string {
  const { sizes, shockNames } = plan;
  if (sizes.length === 0) return `Responses to ${usualSize}, in each variable's own units.`;
  const rest = sizes.length < shockNames.length ? ` Each other response is to ${usualSize}.` : "";
  return `The shock ${sizes.map((size) => describeShockSize(plan, size)).join(", and ")}.${rest}`;
}

/** A sentence on which responses are those of a level, or nothing. */
export function describeLevels({ variables, isCumulated }: Pick<ResponsePlan, "variables" | "isCumulated">): string {
  const names = variables.filter((_, i) => isCumulated[i]);
  return names.length > 0
    ? `The responses of ${quoteList(names)} are summed over the horizons, to give the level.`
    : "";
}

const sentences = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(" ");

/** `impact`, `irf` and `cumulativeIrf`; the responses under each of the model's conventions; and `irfByRegime`. */
export function responseArrays(
  drawn: Drawn,
  plan: ResponsePlan,
  model: ResponseOutline,
): Record<string, LabelledArray> {
  const { variables, shockNames: shock, horizon, isCumulated, regimes, starts } = plan;
  const labels = { horizon: numberLabels(0, horizon), response: variables, shock };
  const everyOne = variables.map(() => true);
  const banded = (sums: readonly boolean[], multiples?: number) =>
    band(drawn, starts.totals, responseView(plan, sums, multiples));
  const array = (sums: readonly boolean[], multiples: number | undefined, details: ArrayDetails): LabelledArray => {
    const { values, bands } = banded(sums, multiples);
    return labelledArray(labels, values, { ...details, figure, bands });
  };

  const multiples = plan.isScaled ? starts.multiples : undefined;
  const sizes = describeSizes(plan, model.usualSize);
  const arrays: Record<string, LabelledArray> = {
    impact: impactArray(drawn, plan, model),
    irf: array(isCumulated, multiples, {
      title: "Impulse responses",
      description: sentences(sizes, describeLevels(plan), model.bandNote),
      prominence: "headline",
    }),
    cumulativeIrf: array(everyOne, multiples, {
      title: "Cumulative responses",
      description: sentences(
        "Responses summed up to each horizon: the effect on the level of a variable that is a growth rate.",
        plan.isScaled ? sizes : undefined,
      ),
      prominence: "detail",
    }),
  };
  for (const { array: name, size, cumulative, description, ...details } of model.conventions ?? []) {
    const own = starts.conventions + plan.conventions.indexOf(size) * shock.length;
    const levels = cumulative ? undefined : describeLevels(plan);
    arrays[name] = array(cumulative ? everyOne : isCumulated, own, {
      ...details,
      description: sentences(description, levels),
    });
  }
  if (regimes < 2) return arrays;
  const regime = numberLabels(1, regimes);
  const { values, bands } = stackBanded(
    regime.map((_, m) => banded(isCumulated, starts.deviations + m * shock.length)),
  );
  arrays.irfByRegime = labelledArray({ regime, ...labels }, values, {
    title: "Responses by regime",
    description: sentences("Responses to a shock of one standard deviation in each regime.", describeLevels(plan)),
    figure: { ...figure, series: "regime" },
    bands,
  });
  return arrays;
}
