import {
  countOf,
  dateOption,
  InputError,
  locateDate,
  mergeFindings,
  type ReducedForm,
  type Scheme,
} from "@shockwise/core";
import { unitBasis } from "@shockwise/linalg/internal";
import * as z from "zod";
import { identifyByVariances, type Setup } from "../likelihood/fit";
import type { Maximum } from "../likelihood/maximise";
import { standardise } from "../likelihood/standardised";
import { restrictionsOption } from "../likelihood/zero-test";
import { breakModel } from "../models/breaks";
import { byRegime } from "../verdict/predictability";
import { assessVolatility, holdLast, regimeFindings, withRegimes } from "./common";

const options = z.strictObject({
  breaks: z.array(dateOption()).min(1).max(50).describe("The first date of each new regime"),
  restrictions: restrictionsOption,
});

export type VarianceBreakOptions = z.input<typeof options>;
type Settings = z.output<typeof options>;

/** The first row of each regime, and then T. */
function edgesOf({ timeline, regressors, variables }: ReducedForm, { breaks }: Settings): number[] {
  const option = "identify.breaks";
  const edges = [0, ...breaks.map((date) => locateDate(timeline, date, option)).sort((a, b) => a - b), regressors.rows];
  // With fewer, GLS could fit a shock exactly in that regime, and the likelihood would have no maximum.
  const needed = regressors.cols + variables.length + 1;
  const short = edges.slice(1).findIndex((end, r) => end - edges[r] < needed);
  if (short < 0) return edges;
  throw new InputError(
    `Regime ${short + 1}, from ${timeline.labels[edges[short]]}, has ${countOf(edges[short + 1] - edges[short], "row")}, and needs ${needed}.`,
    "Move or drop a break, or use fewer lags.",
    { option },
  );
}

function setUp(model: ReducedForm, edges: readonly number[]): Setup {
  const standardised = standardise(model);
  const regressors = unitBasis(model.regressors);
  return { ...standardised, regressors, variances: breakModel(regressors.basis, standardised.residuals, edges) };
}

export const varianceBreakScheme: Scheme<Settings, Maximum> = {
  name: "variance-break",
  summary: "Shock variances change at dates that you give, and their effects do not (Rigobon; Lanne and Lütkepohl)",
  options,
  needs: "likelihood",
  allowsGaps: true,
  dividesByRows: true,
  identify: (model, settings) => withRegimes(identifyByVariances(model, setUp(model, edgesOf(model, settings)))),
  resampling: (model, _, settings) => ({ breaks: edgesOf(model, settings).slice(1, -1) }),
  futureVariances: (model, estimate, settings, steps) =>
    holdLast(setUp(model, edgesOf(model, settings)), estimate, steps),
  assess(model, estimate, settings, context) {
    const edges = edgesOf(model, settings);
    const assessed = assessVolatility(
      setUp(context.ols, edges),
      estimate,
      { ...settings, measure: byRegime(edges) },
      context,
    );
    const { labels } = model.timeline;
    const spans = edges.slice(1).map((end, r) => `regime ${r + 1} from ${labels[edges[r]]} to ${labels[end - 1]}`);
    return mergeFindings(assessed.findings, regimeFindings(estimate, assessed, context), {
      notes: [`The sample has ${spans.join(", ")}.`],
    });
  },
};
