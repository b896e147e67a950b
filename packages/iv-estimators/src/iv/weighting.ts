import { dot } from "@shockwise/linalg";
import type { Equation, Variable } from "@shockwise/regression";

/** Weighted least squares is least squares on rows that are scaled by the square roots of their weights. */
export interface Weighting {
  apply(values: Float64Array): Float64Array;
  undo(values: Float64Array): Float64Array;
  mean(values: Float64Array): number;
}

/** The weights have a mean of one. */
export function createWeighting(weights?: Float64Array): Weighting {
  const roots = weights?.map(Math.sqrt);
  return {
    apply: (values) => (roots ? values.map((value, i) => value * roots[i]) : values),
    undo: (values) => (roots ? values.map((value, i) => value / roots[i]) : values),
    mean: (values) => (weights ? dot(values, weights) : values.reduce((sum, value) => sum + value, 0)) / values.length,
  };
}

export function mapEquation(equation: Equation, change: (values: Float64Array) => Float64Array): Equation {
  const changed = ({ name, values }: Variable): Variable => ({ name, values: change(values) });
  return {
    ...equation,
    outcome: changed(equation.outcome),
    endogenous: equation.endogenous.map(changed),
    exogenous: equation.exogenous.map(changed),
    instruments: equation.instruments.map(changed),
  };
}
