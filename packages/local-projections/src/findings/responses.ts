import {
  type Findings,
  type FlatBand,
  labelledArray,
  numberLabels,
  quote,
  quoteList,
  type Test,
} from "@shockwise/core";
import { createRandom, normalQuantile, studentTQuantile } from "@shockwise/distributions";
import { namesOf, twoSidedPValue } from "@shockwise/regression";
import type { Projection } from "../projection/project";
import { stdErrorOf } from "../projection/slopes";
import type { Model } from "../sample/model";
import { layoutOf } from "./layout";
import { normalDraws, supTCriticalValues } from "./simultaneous";

type Critical = (cell: number, band: number) => number;

function symmetricBands(values: number[], errors: number[], levels: readonly number[], critical: Critical): FlatBand[] {
  return levels.map((level, b) => {
    const margins = errors.map((error, cell) => error * critical(cell, b));
    const end = (sign: number): number[] => values.map((value, cell) => value + sign * margins[cell]);
    return { level, lower: end(-1), upper: end(1) };
  });
}

/** Student's critical values for each projection, found once for each number of degrees of freedom. */
function pointwise(projections: readonly Projection[], levels: readonly number[]): Critical {
  const dfs = [...new Set(projections.map(({ df }) => df))];
  const table = new Map(dfs.map((df) => [df, levels.map((level) => studentTQuantile((1 + level) / 2, df))]));
  return (cell, band) => table.get(projections[cell].df)?.[band] ?? Number.NaN;
}

function describeUnits({ responses, impulse }: Model): string {
  const summed = namesOf(responses.filter(({ sums }) => sums > 0));
  const unit = `one unit of ${quote(impulse.name)}${impulse.sums > 0 ? ", summed up to each horizon" : ""}`;
  const levels =
    summed.length > 0 ? ` For ${quoteList(summed)}, they are totals from the impulse up to each horizon.` : "";
  return `Responses to ${unit}, in each variable's own units.${levels}`;
}

/** The arrays `irf`, `simultaneousIrf` and `observations`. */
export function responseFindings(
  model: Model,
  paths: Projection[][],
  levels: readonly number[],
  seed: number,
): Findings {
  const horizon = paths[0].length - 1;
  const { labels, figure, cells } = layoutOf(model, horizon);
  const projections = cells.map(({ h, response }) => paths[response][h]);
  const values = projections.map(({ estimates }, cell) => estimates[cells[cell].state]);
  const stdErrors = projections.map(({ scores, stage }, cell) => stdErrorOf(scores[cells[cell].state], stage.errors));
  const single = pointwise(projections, levels);

  const draws = normalDraws(createRandom(seed).split("simultaneous"), horizon);
  const supT = paths.map((path) => path[0].estimates.map((_, state) => supTCriticalValues(path, state, draws, levels)));
  const normal = levels.map((level) => normalQuantile((1 + level) / 2));
  const joint: Critical = (cell, b) =>
    single(cell, b) * Math.max(1, supT[cells[cell].response][cells[cell].state][b] / normal[b]);

  const counts = numberLabels(0, horizon).flatMap((h) => paths.map((path) => path[h].stage.rows.length));
  const arrays = {
    irf: labelledArray(labels, values, {
      title: model.impulse.sums > 0 ? "Cumulative multipliers" : "Impulse responses",
      description: describeUnits(model),
      prominence: "headline",
      figure,
      stdErrors,
      bands: symmetricBands(values, stdErrors, levels, single),
    }),
    simultaneousIrf: labelledArray(labels, values, {
      title: "Responses with simultaneous bands",
      description: "Each band holds the whole path of its response, at all horizons at once.",
      figure,
      bands: symmetricBands(values, stdErrors, levels, joint),
    }),
    observations: labelledArray({ horizon: labels.horizon, response: labels.response }, counts, {
      title: "Rows at each horizon",
      prominence: "detail",
    }),
  };
  return { arrays };
}

/** The array `stateDifference`, and the test `state-difference` for each response and horizon. */
export function differenceFindings(model: Model, paths: Projection[][], levels: readonly number[]): Findings {
  if (!model.states) return {};
  const [low, high] = namesOf(model.states.weights).map(quote);
  const { labels, figure, cells } = layoutOf({ ...model, states: undefined }, paths[0].length - 1);
  const projections = cells.map(({ h, response }) => paths[response][h]);
  const values = projections.map(({ estimates }) => estimates[1] - estimates[0]);
  const stdErrors = projections.map(({ scores, stage }) =>
    stdErrorOf(
      scores[1].map((score, t) => score - scores[0][t]),
      stage.errors,
    ),
  );
  const tests = cells.map(({ h, response }, cell): Test => {
    const subject = `${model.responses[response].name} at horizon ${h}`;
    const head = {
      name: "state-difference",
      subject,
      hypothesis: "The response is the same in both states",
      prominence: "detail" as const,
    };
    if (stdErrors[cell] === 0) return { ...head, note: "The model fixes this response." };
    const [statistic, { df }] = [values[cell] / stdErrors[cell], projections[cell]];
    return { ...head, statistic, distribution: "t", df: [df], pValue: twoSidedPValue(statistic, df) };
  });
  const stateDifference = labelledArray(labels, values, {
    title: "Difference between the states",
    description: `The response in the state ${high}, less that in ${low}.`,
    prominence: "headline",
    figure,
    stdErrors,
    bands: symmetricBands(values, stdErrors, levels, pointwise(projections, levels)),
  });
  return { arrays: { stateDifference }, tests };
}
