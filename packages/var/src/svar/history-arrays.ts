import {
  dateOption,
  InputError,
  type LabelledArray,
  labelledArray,
  locateDate,
  quote,
  quoteList,
  type ReducedForm,
  type StructuralForm,
  suggest,
} from "@shockwise/core";
import { outerProduct, zeros } from "@shockwise/linalg";
import * as z from "zod";
import { historicalDecomposition, otherComponents } from "../dynamics/historical";
import { pathOf } from "../dynamics/simulate";
import type { VarSample } from "../model/sample";

export const counterfactualOption = z
  .strictObject({
    without: z
      .array(z.string())
      .min(1)
      .describe("Shocks to switch off, for the path that the data would then have taken"),
    from: dateOption().optional().describe("The first date at which they are off"),
    to: dateOption().optional().describe("The last date at which they are off"),
  })
  .optional();

type Counterfactual = NonNullable<z.output<typeof counterfactualOption>>;

function counterfactualArray(
  model: ReducedForm,
  { shocks, shockNames, impact }: StructuralForm,
  wish: Counterfactual,
): LabelledArray {
  const { timeline, outcomes } = model;
  const unknown = wish.without.find((name) => !shockNames.includes(name));
  if (unknown !== undefined) {
    throw new InputError(`There is no shock ${quote(unknown)}.`, suggest(unknown, shockNames), {
      option: "counterfactual.without",
    });
  }
  const first = wish.from === undefined ? 0 : locateDate(timeline, wish.from, "counterfactual.from");
  const last = wish.to === undefined ? shocks.rows - 1 : locateDate(timeline, wish.to, "counterfactual.to", "last");
  if (last < first)
    throw new InputError("The counterfactual ends before it starts.", "Swap its dates.", {
      option: "counterfactual.to",
    });

  const removed = zeros(shocks.rows, shocks.cols);
  for (let cell = first * shocks.cols; cell < (last + 1) * shocks.cols; cell++) {
    if (wish.without.includes(shockNames[cell % shocks.cols])) removed.data[cell] = shocks.data[cell];
  }
  const effect = pathOf(model, outerProduct(removed, impact)).data;
  const values = Array.from(outcomes.data, (actual, cell) => [actual, actual - effect[cell]]).flat();
  return labelledArray(
    { date: timeline.labels, variable: model.variables, path: ["actual", "counterfactual"] },
    values,
    {
      title: "Counterfactual paths",
      description: `With the ${wish.without.length > 1 ? "shocks" : "shock"} ${quoteList(wish.without)} set to zero from ${timeline.labels[first]} to ${timeline.labels[last]}.`,
      prominence: "headline",
      figure: { kind: "line", x: "date", series: "path" },
    },
  );
}

/** The arrays that run over the dates of the sample. */
export function historyArrays(
  sample: VarSample,
  model: ReducedForm,
  structural: StructuralForm,
  counterfactual: Counterfactual | undefined,
): Record<string, LabelledArray> {
  const { impact, shocks, shockNames } = structural;
  const date = sample.timeline.labels;
  const others = otherComponents(sample, impact.cols);
  const labels = { date, variable: sample.variables, component: [...shockNames, ...others] };
  const isPartial = impact.cols < impact.rows;
  const undrawn = others.slice(Number(isPartial)).join(", ");
  return {
    shocks: labelledArray({ date, shock: shockNames }, shocks.data, {
      title: "Structural shocks",
      figure: { kind: "line", x: "date", reference: 0, unit: "standard deviations" },
    }),
    historical: labelledArray(labels, historicalDecomposition(sample, model.coefficients, impact, shocks), {
      title: "Historical decomposition",
      description: `What each shock added to each variable.${undrawn && ` The figure leaves out the rest of the data: ${undrawn}.`}`,
      figure: {
        kind: "stack",
        x: "date",
        series: "component",
        seriesShown: impact.cols + Number(isPartial),
        reference: 0,
      },
    }),
    ...(counterfactual && { counterfactual: counterfactualArray(model, structural, counterfactual) }),
  };
}
