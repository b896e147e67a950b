import { type Matrix, zeros } from "@shockwise/linalg";
import { createInversion, type Inversion, pairsOf } from "@shockwise/structural";
import { type Model, type Parameters, range, type State } from "../model/model";
import { type Symmetry, symmetryOf } from "../model/symmetry";
import { RegimeFilter } from "../regimes/filter";
import { Equation, factorEquations } from "./equation";
import { createMoments, type Moments, RegimeSums } from "./moments";

/** The blocks that a reduced run for Chib's estimator keeps fixed. */
export interface Held {
  /** The first so many rows of A0. */
  rows: number;
  variances: boolean;
  transition: boolean;
}

/** What the blocks of a sweep share. Nothing in it needs to outlive a sweep and the recording of its draw. */
export interface Workspace {
  readonly model: Model;
  readonly symmetry: Symmetry;
  readonly held: Held;
  /** The pairs of twin equations that are not held. */
  readonly twinPairs: [number, number][];
  readonly moments: Moments;
  readonly equations: Equation[];
  /** A second set, for proposals. */
  readonly spareEquations: Equation[];
  readonly filter?: RegimeFilter;
  /** T x N. */
  readonly shocks: Matrix;
  /** M x N: each shock's sum of squares in each regime. */
  readonly squares: Matrix;
  readonly sums: RegimeSums;
  readonly inversion: Inversion;
  readonly vectors: Float64Array[];
  /** The transition block's memory. */
  readonly dirichlet: { concentration: Float64Array; proposal: Matrix; start: Float64Array; work: Float64Array };
}

export function createParameters({ size, regimes, data }: Model): Parameters {
  return { rows: zeros(size, data.cols), variances: zeros(regimes, size), transition: zeros(regimes, regimes) };
}

export function createWorkspace(
  model: Model,
  held: Held = { rows: 0, variances: false, transition: false },
): Workspace {
  const { size, regimes, data, process } = model;
  const equations = (): Equation[] => range(size).map((n) => new Equation(model, n));
  const moments = createMoments(model);
  const sums = new RegimeSums(model);
  if (process.kind === "known") sums.update(process.path, moments);
  const symmetry = symmetryOf(model);
  return {
    model,
    symmetry,
    twinPairs: symmetry.twins.flatMap(pairsOf).filter(([i]) => i >= held.rows),
    held,
    moments,
    equations: equations(),
    spareEquations: equations(),
    filter:
      process.kind === "known" ? undefined : new RegimeFilter(process.kind, data.rows, regimes, size, model.skipped),
    shocks: zeros(data.rows, size),
    squares: zeros(regimes, size),
    sums,
    inversion: createInversion(model),
    vectors: range(4).map(() => new Float64Array(data.cols)),
    dirichlet: {
      concentration: new Float64Array(regimes ** 2),
      proposal: zeros(regimes, regimes),
      start: new Float64Array(regimes),
      work: new Float64Array(regimes ** 2),
    },
  };
}

/** Brings the equations into line with the state's regimes and variances. */
export function updateEquations({ model, moments, equations, sums }: Workspace, state: State): void {
  if (model.process.kind !== "known") sums.update(state.path, moments);
  factorEquations(equations, moments, state.variances);
}
