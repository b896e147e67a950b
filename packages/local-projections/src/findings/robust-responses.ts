import { type Findings, labelledArray, type Warning } from "@shockwise/core";
import { andersonRubinSets, type Interval } from "@shockwise/regression";
import { isZero } from "../projection/partial-out";
import type { Projection } from "../projection/project";
import type { Model } from "../sample/model";
import { describeHorizons, layoutOf } from "./layout";
import { oneInstrumentSets } from "./one-instrument";
import { stateColumns, stateSystem } from "./state-system";

/** A set for each level, measured from the estimate. One that cannot be found rules nothing out. */
function setsAround(
  model: Model,
  { stage, residuals, factors }: Projection,
  state: number,
  levels: readonly number[],
): Interval[][] {
  if (isZero(residuals)) return levels.map(() => [{ lower: 0, upper: 0 }]);
  const sets =
    model.instruments.length === 1
      ? oneInstrumentSets(stateColumns(model, stage, state), residuals, stage, levels, factors[state])
      : andersonRubinSets(stateSystem(model, stage, state, residuals), stage.errors, levels, factors[state]);
  return sets.map((set) => set ?? [{}]);
}

const isOpen = ({ lower, upper }: Interval): boolean => lower === undefined || upper === undefined;

/** The array `robustIrf`: the responses, with the smallest intervals that hold their Anderson-Rubin sets as bands. */
export function robustFindings(model: Model, paths: Projection[][], levels: readonly number[]): Findings {
  const { labels, figure, cells } = layoutOf(model, paths[0].length - 1);
  const values = cells.map(({ state, h, response }) => paths[response][h].estimates[state]);
  const sets = cells.map(({ state, h, response }) => setsAround(model, paths[response][h], state, levels));
  const bands = levels.map((level, b) => ({
    level,
    lower: values.map((value, cell) => value + (sets[cell][b].at(0)?.lower ?? Number.NaN)),
    upper: values.map((value, cell) => value + (sets[cell][b].at(-1)?.upper ?? Number.NaN)),
  }));

  const warn = (code: string, applies: (set: Interval[]) => boolean, message: (where: string) => string): Warning[] => {
    const horizons = cells.filter((_, cell) => sets[cell].some(applies)).map(({ h }) => h);
    return horizons.length > 0 ? [{ code, message: message(describeHorizons(horizons)) }] : [];
  };
  const warnings = [
    ...warn(
      "not-finite",
      (set) => set.some(isOpen),
      (where) =>
        `Some Anderson-Rubin bands at ${where} are unbounded, and their ends are null: the first stage cannot be told from zero.`,
    ),
    ...warn(
      "empty-set",
      (set) => set.length === 0,
      (where) =>
        `Some Anderson-Rubin sets at ${where} are empty, and their ends are null: at that level the instruments disagree about the response.`,
    ),
  ];
  const caveat = model.states?.isSmooth
    ? " Each state's bands take the other state's response as well identified."
    : "";
  const robustIrf = labelledArray(labels, values, {
    title: "Responses with Anderson-Rubin bands",
    description: `These bands hold however weak the instruments are.${caveat}`,
    prominence: "headline",
    figure: { ...figure, unbounded: true },
    bands,
  });
  return { arrays: { robustIrf }, warnings };
}
