import { dateOption, labelledArray, quoteList } from "@shockwise/core";
import { outerProduct } from "@shockwise/linalg";
import * as z from "zod";
import { excludedPositions } from "../../sample/exclusion";
import { locateShock } from "../../sample/names";
import type { VarSample } from "../../sample/sample";
import type { Analysis } from "../analysis";
import {
  bandOverDates,
  continuedPath,
  disturbances,
  keepForWalk,
  locateStretch,
  type Stretch,
  type Walk,
  type Walked,
  walkNeeds,
} from "./over-dates";

const choices = z.strictObject({
  without: z
    .array(z.string())
    .min(1)
    .describe("Shocks to switch off, for the path that the data would then have taken"),
  from: dateOption().optional().describe("The first date at which they are off"),
  to: dateOption().optional().describe("The last date at which they are off"),
  bands: z.boolean().optional().describe("Adds a bootstrap's bands to that path. A posterior's are always there"),
});

/** The option `counterfactual` of a VAR. */
export const counterfactualOption = choices.optional();

interface Plan {
  without: number[];
  off: Stretch;
}

/** Cells [date, variable, path]: the data, and the data less the effect of the shocks that are off. */
function switchOff(sample: VarSample, { without, off }: Plan, excluded: number[], model: Walked): Walk {
  const path = continuedPath(model);
  return (stretch) => {
    const { shocks } = disturbances(sample, model, stretch, excluded);
    const removed = shocks.data.map((shock, cell) => {
      const t = stretch.first + Math.floor(cell / shocks.cols);
      return t >= off.first && t < off.end && without.includes(cell % shocks.cols) ? shock : 0;
    });
    const effect = path(outerProduct({ ...shocks, data: removed }, model.impact)).data;
    const actual = sample.outcomes.data.subarray(stretch.first * sample.outcomes.cols);
    return new Float64Array(2 * effect.length).map((_, cell) => actual[cell >> 1] - (cell % 2 ? effect[cell >> 1] : 0));
  };
}

export const counterfactualAnalysis: Analysis<z.output<typeof choices>, Plan> = {
  name: "counterfactual",
  summary: "The path that the data would have taken without some shocks",
  options: choices,
  describe({ sample, shockNames }, wish) {
    const plan = {
      without: wish.without.map((name) => locateShock(shockNames, name, "counterfactual.without")),
      off: locateStretch(sample.timeline, wish, "counterfactual"),
    };
    return { plan, ...walkNeeds(sample, shockNames.length, 2, wish.bands ?? false) };
  },
  compute: (draw, _, into) => keepForWalk(draw, into),
  report(drawn, plan, { sample, shockNames }) {
    const { labels: date } = sample.timeline;
    const excluded = excludedPositions(sample);
    const extent = { shown: { first: 0, end: date.length }, width: 2 * sample.variables.length };
    const { values, bands } = bandOverDates(drawn, sample, extent, (model) => switchOff(sample, plan, excluded, model));
    const names = plan.without.map((shock) => shockNames[shock]);
    const counterfactual = labelledArray(
      { date, variable: sample.variables, path: ["actual", "counterfactual"] },
      values,
      {
        title: "Counterfactual paths",
        description: `With the ${names.length > 1 ? "shocks" : "shock"} ${quoteList(names)} set to zero from ${date[plan.off.first]} to ${date[plan.off.end - 1]}.`,
        prominence: "headline",
        figure: { kind: "line", x: "date", series: "path" },
        bands,
      },
    );
    return { arrays: { counterfactual } };
  },
};
