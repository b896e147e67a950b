import type { Random } from "@shockwise/distributions";
import type { Condition } from "../conditions";
import type { Candidate } from "../sampling/candidate";
import type { ShockLayout } from "../sampling/layout";
import { inner, orthonormalise, removeAlong } from "../sampling/orthogonal";
import { visitSetBriefly } from "../sampling/set";
import type { Trial } from "../trial";
import { coneMaximiser } from "./cone";

/** Whether `setBounds` solves for the bounds. Otherwise it takes the widest that it finds, which lie inside them. */
export function hasExactBounds({ layout }: Pick<Candidate, "layout">): boolean {
  return layout.length === 1 && layout[0].unsigned.every(({ kind }) => kind === "ratio");
}

/** The vectors with which a direction near `start` must have a positive product. */
function normalsOf(trial: Trial, condition: Condition, start: Float64Array): Float64Array[] {
  if (condition.kind === "sign") return [trial.loadings(condition.cell).map((value) => condition.sign * value)];
  if (condition.kind === "shock-sign")
    return [trial.shockLoadings(condition.date).map((value) => condition.sign * value)];
  if (condition.kind !== "ratio") return [];
  const [above, below] = [trial.loadings(condition.cell), trial.loadings(condition.denominator)];
  const side = Math.sign(inner(below, start));
  return [
    below.map((value) => side * value),
    above.map((value, i) => side * condition.sign * (value - condition.bound * below[i])),
  ];
}

/** Where one shock can go while the other named shocks stay as they are in `model`. */
function roomOf(trial: Trial, { shock, zeros, signed, unsigned }: ShockLayout, model: readonly Float64Array[]) {
  const barred = [
    ...model.filter((_, other) => other !== shock),
    ...zeros.map(({ cell }) => trial.loadings(cell).slice()),
  ];
  for (let k = model.length - 1; k < barred.length; k++) orthonormalise(barred[k], barred, k);
  const normals = [...signed, ...unsigned].flatMap((condition) => normalsOf(trial, condition, model[shock]));
  return { barred, normals: normals.filter((normal) => orthonormalise(normal, barred, barred.length) > 0) };
}

/**
 * The least and the greatest value of some responses over the set of a fixed reduced form, flat in the order [end,
 * response, shock]. `responses` has N numbers for each: its values for the columns of the Cholesky factor. Undefined if
 * the set is empty.
 */
export function setBounds(candidate: Candidate, responses: Float64Array, random: Random): Float64Array | undefined {
  const { trial, layout } = candidate;
  const [n, models] = [trial.directions.length, [] as Float64Array[][]];
  const keep = (): void => {
    models.push(candidate.signs().map((sign, shock) => trial.directions[shock].map((value) => sign * value)));
  };
  if (!visitSetBriefly(candidate, random, hasExactBounds(candidate) ? 50 : 500, keep)) return undefined;

  const isLinear = candidate.restrictions.conditions.every(({ kind }) => kind !== "contribution");
  const maximise = coneMaximiser(n);
  const count = responses.length / n;
  const bounds = new Float64Array(2 * count * layout.length);
  for (const own of layout) {
    const rooms: ReturnType<typeof roomOf>[] = [];
    for (let cell = 0; cell < 2 * count; cell++) {
      const [side, first] = [cell < count ? -1 : 1, (cell % count) * n];
      const objective = responses.slice(first, first + n).map((value) => side * value);
      let [best, most] = [0, -Infinity];
      for (let m = 0; m < models.length; m++) {
        const value = inner(objective, models[m][own.shock]);
        if (value > most) [best, most] = [m, value];
      }
      if (isLinear) {
        rooms[best] ??= roomOf(trial, own, models[best]);
        for (const unit of rooms[best].barred) removeAlong(objective, unit);
        most = maximise(objective, rooms[best].normals, models[best][own.shock]);
      }
      bounds[cell * layout.length + own.shock] = side * most;
    }
  }
  return bounds;
}
