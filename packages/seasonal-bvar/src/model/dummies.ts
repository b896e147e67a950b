import { column, fromRows, gram, identity, type Matrix, symmetricEigen } from "@shockwise/linalg";
import { range } from "./model";

/** The cross products of the dummy observations, laid out like z, and their number. */
export interface Dummies {
  readonly moments: Matrix;
  readonly count: number;
}

export interface RootBelief {
  /** In radians, from 0 to pi. */
  frequency: number;
  /** Tau for each series, already in its units; 0 leaves the series out. */
  weights: readonly number[];
  /** Combinations of the series that are expected to have no such root. */
  cointegration: readonly (readonly number[])[];
}

export interface DummySettings {
  lags: number;
  /** The diagonal in equation 64. */
  units: readonly number[];
  tightness: number;
  varianceObservations: number;
  roots: readonly RootBelief[];
}

const negligible = 1e-10;

/** The rows that stand for the identity in equations 38 and 39: a basis of what cointegration leaves, weighted. */
export function rootDirections({ weights, cointegration }: RootBelief): number[][] {
  const active = range(weights.length).filter((i) => weights[i] > 0);
  if (active.length === 0) return [];
  const relations = cointegration.map((vector) => {
    const weighted = active.map((i) => vector[i] * weights[i]);
    const length = Math.hypot(...weighted) || 1;
    return weighted.map((value) => value / length);
  });
  const { values, vectors } =
    relations.length > 0
      ? symmetricEigen(gram(fromRows(relations)))
      : { values: new Float64Array(active.length), vectors: identity(active.length) };
  return range(active.length)
    .filter((j) => values[j] < negligible)
    .map((j) => weights.map((weight, i) => (weight > 0 ? weight * column(vectors, j)[active.indexOf(i)] : 0)));
}

/** The baseline of equation 64, then the unit roots of equations 38 and 39. */
export function dummyObservations({ lags, units, tightness, varianceObservations, roots }: DummySettings): Dummies {
  const row = (direction: readonly number[], atLag: (lag: number) => number): number[] =>
    range(lags + 1).flatMap((block) => direction.map((value) => value * atLag((block + 1) % (lags + 1))));
  const axes = units.map((unit, i) => units.map((_, j) => (i === j ? unit : 0)));
  const rows = [
    ...range(lags).flatMap((l) => axes.map((axis) => row(axis, (lag) => (lag === l + 1 ? lag / tightness : 0)))),
    ...range(varianceObservations).flatMap(() => axes.map((axis) => row(axis, (lag) => Number(lag === 0)))),
    ...roots.flatMap((belief) => {
      const { frequency } = belief;
      const waves = Math.abs(Math.sin(frequency)) < negligible ? [Math.cos] : [Math.cos, Math.sin];
      return rootDirections(belief).flatMap((to) => waves.map((wave) => row(to, (lag) => wave(frequency * lag))));
    }),
  ];
  return { moments: gram(fromRows(rows)), count: rows.length };
}
