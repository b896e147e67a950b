import { type Findings, labelledArray, numberLabels, type Warning } from "@shockwise/core";
import { normalQuantile } from "@shockwise/distributions";
import {
  type Banded,
  band,
  type Drawn,
  describeLevels,
  describeSizes,
  type ModelOutline,
  type ResponsePlan,
  stackBanded,
  type View,
} from "@shockwise/structural";
import type { ReducedProjection } from "./reduced-form";

/** A draw keeps three arrays [horizon, response, shock]: the projections, their errors given its shocks, and its own responses. */
export interface ProjectionsPlan {
  names: string[];
  isSummed: boolean[];
  projections: ReducedProjection[][];
  shocks: number[];
  responses: ResponsePlan;
  warnings: Warning[];
}

export const cellsOf = ({ names, shocks, responses }: ProjectionsPlan): number =>
  (responses.horizon + 1) * names.length * shocks.length;

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/**
 * Student's t for each draw, by degrees of freedom. The values spread evenly over any stretch of the draws, and so add
 * less noise to a band than random ones. The first term of Fisher's expansion about the normal is near enough.
 */
function evenErrors(count: number): (r: number, df: number) => number {
  const normals = new Float64Array(count).map((_, r) => normalQuantile(((r + 0.5) * GOLDEN_RATIO) % 1));
  return (r, df) => normals[r] * (1 + (normals[r] ** 2 + 1) / (4 * df));
}

/** The draws differ by what is unknown about the shocks. Each then gets the projection's own error, given its shocks. */
function bandProjections(drawn: Drawn, plan: ProjectionsPlan, cells: readonly number[]): Banded {
  const { names, shocks, projections } = plan;
  const plain: View = (table) => (k) => table.cell(cells[k]);
  const noisy: View = (table) => {
    if (table !== drawn.draws) return plain(table);
    const errorOf = evenErrors(table.count);
    return (k) => {
      const errors = table.cell(cellsOf(plan) + cells[k]);
      const place = Math.floor(cells[k] / shocks.length);
      const { df } = projections[place % names.length][Math.floor(place / names.length)];
      return table.cell(cells[k]).map((value, r) => value + errors[r] * errorOf(r, df));
    };
  };
  const { values, bands } = band(drawn, cells.length, noisy);
  return { values: drawn.estimate ? values : band(drawn, cells.length, plain).values, bands };
}

/** The arrays `projections` and, for the VAR's own variables, `varAndProjections`. */
export function reportProjections(drawn: Drawn, plan: ProjectionsPlan, model: ModelOutline): Findings {
  const { names, isSummed, shocks, responses } = plan;
  const all = cellsOf(plan);
  const warnings = plan.warnings.map((warning) => ({
    ...warning,
    message: `The projections weigh all dates alike. ${warning.message}`,
  }));
  const [horizon, shock] = [numberLabels(0, responses.horizon), shocks.map((s) => responses.shockNames[s])];
  const figure = { kind: "line", x: "horizon", reference: 0 };
  const sizes = describeSizes(responses, model.usualSize);
  const everyCell = numberLabels(0, all - 1);
  const { values, bands } = bandProjections(drawn, plan, everyCell);
  const projections = labelledArray({ horizon, response: names, shock }, values, {
    title: "Local projections on the shocks",
    description: `${sizes} ${describeLevels({ variables: names, isCumulated: isSummed })}`.trim(),
    prominence: "headline",
    figure,
    bands,
  });

  const isInside = names.map((name) => responses.variables.includes(name));
  const cells = everyCell.filter((cell) => isInside[Math.floor(cell / shocks.length) % names.length]);
  if (cells.length === 0) return { arrays: { projections }, warnings };
  const ofVar = band(drawn, cells.length, (table) => (k) => table.cell(2 * all + cells[k]));
  const both = stackBanded([ofVar, bandProjections(drawn, plan, cells)]);
  const labels = {
    method: ["VAR", "Local projections"],
    horizon,
    response: names.filter((_, i) => isInside[i]),
    shock,
  };
  const varAndProjections = labelledArray(labels, both.values, {
    title: "The VAR's responses and local projections",
    description: `${sizes} ${describeLevels(responses)}`.trim(),
    figure: { ...figure, series: "method" },
    bands: both.bands,
  });
  return { arrays: { projections, varAndProjections }, warnings };
}
