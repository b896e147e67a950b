import { quote, quoteList } from "@shockwise/core";
import { namesOf } from "@shockwise/regression";
import { extentOf } from "../sample/columns";
import type { Model } from "../sample/model";
import { byState } from "../sample/states";
import { type Shortfall, shortfalls } from "./bias";
import { createDesign, type Design, horizonError } from "./design";
import { leadsOf, outcomesOf, type Path } from "./leads";
import { partialOut } from "./partial-out";
import { errorsAt, fitSlopes, prepareRegressors, type Regression, type Slopes } from "./slopes";

export interface Method {
  horizon: number;
  covariance: "hc1" | "hac";
  hacLags?: number;
  biasCorrection: boolean;
}

/** What the responses with the same rows share at one horizon. Its columns are free of the controls. */
export interface Stage extends Regression {
  /** The number of controls. */
  rank: number;
  /** With the state running slowest. */
  instruments: Float64Array[];
}

/** One response at one horizon, with a slope for each state. */
export interface Projection extends Slopes {
  stage: Stage;
}

/** For each horizon, the impulse in each state. */
function impulsesOf({ impulse, states }: Model, { rows }: Design, corrections: Shortfall[]): Float64Array[][] {
  const perState = (states?.weights ?? [undefined]).map((state, s) => {
    const weighted = (values: Float64Array) => (state ? values.map((value, t) => value * state.values[t]) : values);
    if (impulse.sums > 0) return leadsOf(impulse, rows.length - 1, corrections.at(s)).map(weighted);
    return new Array<Float64Array>(rows.length).fill(weighted(impulse.values));
  });
  return rows.map((_, h) => perState.map((leads) => leads[h]));
}

function projectTogether(model: Model, responses: Path[], method: Method): Projection[][] {
  const { impulse, controls, excluded, states } = model;
  const present = [impulse, ...model.instruments];
  const ahead = impulse.sums > 0 ? [...responses, impulse] : responses;
  const needs = { controls, present, ahead, excluded, states, horizon: method.horizon };
  const design = createDesign(needs, [[impulse], model.instruments]);
  const corrections = method.biasCorrection ? shortfalls(design) : [];
  const outcomes = responses.map((path) => outcomesOf(path, design, corrections));
  const impulses = impulsesOf(model, design, corrections);
  const given = byState(model.instruments, states).map(({ values }) => values);

  const byHorizon = design.rows.map((rows, h) => {
    const wanted = [...impulses[h], ...given, ...outcomes.map((leads) => leads[h])];
    const { columns, rank } = partialOut(design.controls, rows, wanted);
    const [moved, instruments] = [columns.splice(0, impulses[h].length), columns.splice(0, given.length)];
    const regressors = prepareRegressors(moved, instruments);
    if (!regressors) {
      const sources = given.length > 0 ? ` together with ${quoteList(namesOf(model.instruments))}` : "";
      throw horizonError(h, `the impulse ${quote(impulse.name)} does not vary${sources} in the rows that are left`);
    }
    const errors = errorsAt(h, rows, method.covariance, method.hacLags);
    const stage = {
      h,
      rows,
      errors,
      corrections,
      rank,
      df: rows.length - rank - moved.length,
      regressors,
      instruments,
    };
    return columns.map((outcome) => ({ ...fitSlopes(stage, outcome), stage }));
  });
  return responses.map((_, i) => byHorizon.map((projections) => projections[i]));
}

/** Every projection, by response and then by horizon. Each response has all the rows that its own values allow. */
export function project(model: Model, method: Method): Projection[][] {
  const extents = model.responses.map(({ values }) => extentOf(values).join());
  const found = new Map<Path, Projection[]>();
  for (const extent of new Set(extents)) {
    const group = model.responses.filter((_, i) => extents[i] === extent);
    for (const [i, projections] of projectTogether(model, group, method).entries()) found.set(group[i], projections);
  }
  return model.responses.map((path) => found.get(path) ?? []);
}
