import { columnOption, countOf, dateOption, labelledArray, leftOutWarning, mostResultNumbers } from "@shockwise/core";
import { block, type Matrix, outerProduct, subtract, zeros } from "@shockwise/linalg";
import * as z from "zod";
import type { Banded } from "../../bands/drawn";
import { fixedEffects, presampleOf } from "../../dynamics/simulate";
import { excludedPositions } from "../../sample/exclusion";
import { locateVariable } from "../../sample/names";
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
  bands: z.boolean().optional().describe("Adds bands to the historical decomposition"),
  variables: z.array(columnOption()).min(1).optional().describe("Decomposes only these variables"),
  from: dateOption().optional().describe("The first date that the decomposition shows"),
  to: dateOption().optional().describe("The last date that the decomposition shows"),
});

/** The option `historical` of a VAR. */
export const historicalOption = z
  .union([z.boolean(), choices])
  .optional()
  .describe("The historical decomposition; false skips it");

interface Plan {
  shown: Stretch;
  variables: number[];
  components: string[];
  hasBands: boolean;
  /** How many numbers the array has, if that is more than a result file can hold. */
  excess?: number;
}

const leftOver = "left over by the medians";

const deterministicCount = ({ regressors, outcomes, lags, exogenous }: VarSample): number =>
  regressors.cols - outcomes.cols * lags - exogenous.length;

/** The names of the components that follow the shocks, in the order of `decompose`. */
function otherComponents(sample: VarSample, shocks: number): string[] {
  return [
    ...(shocks < sample.outcomes.cols ? ["other shocks"] : []),
    ...(sample.fitted ? ["excluded dates"] : []),
    ...sample.exogenous.map((name) => `${name} (exogenous)`),
    ...(deterministicCount(sample) > 0 ? ["deterministic terms"] : []),
    ...(sample.lags > 0 ? ["initial values"] : []),
  ];
}

function effectOfShock(shocks: Matrix, impact: Matrix, shock: number): Matrix {
  const n = impact.rows;
  const effect = zeros(shocks.rows, n);
  for (let t = 0; t < shocks.rows; t++) {
    const size = shocks.data[t * shocks.cols + shock];
    for (let i = 0; i < n; i++) effect.data[t * n + i] = size * impact.data[i * impact.cols + shock];
  }
  return effect;
}

/** Cells [date, variable, component]. Each component is run forward by itself, so none is a remainder. */
function decompose(sample: VarSample, { variables, components }: Plan, excluded: number[], model: Walked): Walk {
  const { impact, lags } = model;
  const n = impact.rows;
  const count = impact.cols + otherComponents(sample, impact.cols).length;
  const presample = lags > 0 ? presampleOf({ ...model, regressors: sample.regressors }) : undefined;
  const paths = Array.from({ length: count }, (_, c) => continuedPath(model, c === count - 1 ? presample : undefined));
  return (stretch) => {
    const { regressors, residuals, apart, shocks } = disturbances(sample, model, stretch, excluded);
    const fitted = { ...model, regressors };
    const firstExogenous = regressors.cols - sample.exogenous.length;
    const drivers = [
      ...Array.from({ length: impact.cols }, (_, shock) => effectOfShock(shocks, impact, shock)),
      ...(impact.cols < n ? [subtract(residuals, outerProduct(shocks, impact))] : []),
      ...(sample.fitted ? [apart] : []),
      ...sample.exogenous.map((_, j) => fixedEffects(fitted, firstExogenous + j, firstExogenous + j + 1)),
      ...(deterministicCount(sample) > 0 ? [fixedEffects(fitted, n * lags, firstExogenous)] : []),
      ...(lags > 0 ? [zeros(shocks.rows, n)] : []),
    ];
    const cells = new Float64Array(shocks.rows * variables.length * components.length);
    for (let c = 0; c < count; c++) {
      const { data } = paths[c](drivers[c]);
      for (let t = 0, cell = c; t < shocks.rows; t++) {
        for (let v = 0; v < variables.length; v++, cell += components.length) cells[cell] = data[t * n + variables[v]];
      }
    }
    return cells;
  };
}

/** Medians of the parts need not sum to the data, so the last component takes the rest. */
function closeTheGap(
  { values, bands = [] }: Banded,
  { outcomes }: VarSample,
  { shown, variables, components }: Plan,
): void {
  const data = block(outcomes, shown.first, shown.end, 0, outcomes.cols).data;
  for (let row = 0; row < values.length / components.length; row++) {
    const [first, last] = [row * components.length, (row + 1) * components.length - 1];
    let rest = data[Math.floor(row / variables.length) * outcomes.cols + variables[row % variables.length]];
    for (let cell = first; cell < last; cell++) rest -= values[cell];
    for (const part of [values, ...bands.flatMap(({ lower, upper }) => [lower, upper])])
      (part as Float64Array)[last] = rest;
  }
}

export const historicalAnalysis: Analysis<z.output<typeof choices>, Plan> = {
  name: "historical",
  summary: "What each shock added to each variable at each date",
  options: choices,
  describe({ kind, sample, shockNames }, wish, { bands }) {
    const shown = locateStretch(sample.timeline, wish, "historical");
    const named = wish.variables?.map((name) => locateVariable(sample.variables, name, "historical.variables"));
    const variables = [...new Set(named ?? sample.variables.keys())];
    const others = otherComponents(sample, shockNames.length);
    const components = [...shockNames, ...others, ...(kind === "posterior" ? [leftOver] : [])];
    const hasBands = wish.bands ?? false;
    const numbers =
      (shown.end - shown.first) * variables.length * components.length * (hasBands ? 1 + 2 * bands.length : 1);
    const plan = { shown, variables, components, hasBands };
    if (numbers > mostResultNumbers) return { plan: { ...plan, excess: numbers }, size: 0, estimateOnly: true };
    return { plan, ...walkNeeds(sample, shockNames.length, components.length, hasBands) };
  },
  compute: (draw, { excess }, into) => (excess ? undefined : keepForWalk(draw, into)),
  report(drawn, plan, { sample, shockNames }) {
    const { shown, variables, components, excess } = plan;
    if (excess) {
      const remedy = `For part of it, give "historical.variables", or "historical.from" and "historical.to".`;
      return { warnings: [leftOutWarning("historical", excess, remedy)] };
    }
    const excluded = excludedPositions(sample);
    const banded = bandOverDates(
      { ...drawn, levels: plan.hasBands ? drawn.levels : [] },
      sample,
      { shown, width: variables.length * components.length },
      (model) => decompose(sample, plan, excluded, model),
    );
    if (!drawn.estimate) closeTheGap(banded, sample, plan);
    const seriesShown =
      shockNames.length + Number(shockNames.length < sample.variables.length) + Number(excluded.length > 0);
    const undrawn = components.slice(seriesShown).join(", ");
    const medians = drawn.estimate ? "" : `, as medians over ${countOf(drawn.draws?.count ?? 0, "draw")}`;
    const labels = {
      date: sample.timeline.labels.slice(shown.first, shown.end),
      variable: variables.map((i) => sample.variables[i]),
      component: components,
    };
    const historical = labelledArray(labels, banded.values, {
      title: "Historical decomposition",
      description: `What each shock added to each variable${medians}.${undrawn && ` The figure leaves out the rest of the data: ${undrawn}.`}`,
      figure: { kind: "stack", x: "date", series: "component", seriesShown, reference: 0 },
      bands: banded.bands,
    });
    return { arrays: { historical } };
  },
};
