import type { Task } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { findCollinearity, type Matrix, zeros } from "@shockwise/linalg";
import type { Observations } from "../design";
import { estimateInTwoSteps, type TwoStepFit, type TwoStepSettings } from "./estimate";

interface Input {
  data: Observations;
  settings: TwoStepSettings;
  /** Below the number of rows, a subsample without replacement. Otherwise the ordinary bootstrap. */
  size: number;
}

export type Replicate = Pick<TwoStepFit, "coefficients" | "firstStage">;

function drawRows(count: number, size: number, random: Random): Int32Array {
  if (size === count) return new Int32Array(size).map(() => random.integer(count));
  const rows = new Int32Array(count).map((_, i) => i);
  for (let i = 0; i < size; i++) {
    const j = i + random.integer(count - i);
    [rows[i], rows[j]] = [rows[j], rows[i]];
  }
  return rows.subarray(0, size);
}

function resample({ signs, regressors, varianceRegressors, special }: Observations, rows: Int32Array): Observations {
  const pickRows = ({ cols, data }: Matrix): Matrix => {
    const picked = zeros(rows.length, cols);
    for (let i = 0; i < rows.length; i++)
      for (let j = 0; j < cols; j++) picked.data[i * cols + j] = data[rows[i] * cols + j];
    return picked;
  };
  const pick = (data: Float64Array): Float64Array => pickRows({ rows: data.length, cols: 1, data }).data;
  return {
    signs: pick(signs),
    regressors: pickRows(regressors),
    varianceRegressors: pickRows(varianceRegressors),
    special: special && pick(special),
  };
}

/** Redoes both steps on resampled rows. Null when those cannot be fitted, as when a rare dummy is never drawn. */
export const resampleTask: Task<Input, Replicate | null> = {
  name: "binary-choice/resample",
  prepare:
    ({ data, settings, size }) =>
    (_, random) => {
      const drawn = resample(data, drawRows(data.signs.length, size, random));
      const isOneSided = drawn.signs.every((sign) => sign === drawn.signs[0]);
      if (isOneSided || findCollinearity(drawn.regressors) || findCollinearity(drawn.varianceRegressors)) return null;
      const fit = estimateInTwoSteps(drawn, settings, random);
      return fit?.converged ? { coefficients: fit.coefficients, firstStage: fit.firstStage } : null;
    },
};
