import { type Findings, labelledArray, type ReducedForm } from "@shockwise/core";
import { diagonal, inverse, type Matrix, scale, zeros } from "@shockwise/linalg";
import { numericalHessian, type Objective } from "@shockwise/optimize";
import { matricesAt, type Structure } from "./patterns";

/** A and B in the units of the data, with standard errors from the Hessian. */
export function structuralArrays(
  model: ReducedForm,
  structure: Structure,
  loss: Objective,
  values: Float64Array,
): Findings["arrays"] {
  const { length } = values;
  const variance = inverse(
    scale({ rows: length, cols: length, data: numericalHessian(loss, values) }, model.residuals.rows),
  );
  const { rows, cols, data } = structure.fixed;
  const inUnits = (fixed: Float64Array, free: Float64Array): { a: Matrix; b: Matrix } =>
    matricesAt(
      { ...structure, fixed: { rows, cols, data: fixed.map((value, cell) => value * structure.units[cell]) } },
      free.map((value, k) => value * structure.units[structure.free[k]]),
    );
  const estimates = inUnits(data, values);
  const errors = variance ? inUnits(zeros(rows, cols).data, diagonal(variance).map(Math.sqrt)) : undefined;
  const description = "Of A u = B e. Standard errors assume normal shocks.";
  const equation = model.variables;
  return {
    a: labelledArray({ equation, residual: equation }, estimates.a.data, {
      title: "Matrix A",
      description,
      stdErrors: errors?.a.data,
    }),
    b: labelledArray({ equation, shock: equation }, estimates.b.data, {
      title: "Matrix B",
      description,
      stdErrors: errors?.b.data,
    }),
  };
}
