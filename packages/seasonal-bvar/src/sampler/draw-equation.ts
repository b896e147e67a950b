import { drawGamma, type Random } from "@shockwise/distributions";
import type { Matrix } from "@shockwise/linalg";
import type { Parameters } from "../model/model";
import { precisionRate } from "./moments";

/**
 * Sets `equation` to (-phi, psi), where phi is the regression of equation 53 plus `noise` times a draw whose precision
 * is X'X. With the whole factor L this is one back-substitution, since L'(-phi, psi) begins with pure noise.
 */
export function solveEquation(
  { cols: width, data }: Matrix,
  psi: Matrix,
  shock: number,
  equation: Float64Array,
  noise?: { random: Random; scale: number },
): void {
  const first = width - psi.cols;
  for (let i = 0; i < psi.cols; i++) equation[first + i] = psi.data[shock * psi.cols + i];
  for (let j = first - 1; j >= 0; j--) {
    let sum = noise ? noise.scale * noise.random.normal() : 0;
    for (let i = j + 1; i < width; i++) sum -= data[i * width + j] * equation[i];
    equation[j] = sum / data[j * width + j];
  }
}

/** Blocks 3 and 4: one shock's lambda (51) and phi (52). The dummies' own factor and shape give the prior. */
export function drawEquation(
  { lambda, equations }: Parameters,
  shock: number,
  psi: Matrix,
  factor: Matrix,
  shape: number,
  random: Random,
): void {
  lambda[shock] = drawGamma(random, shape) / precisionRate(factor, psi, shock);
  solveEquation(factor, psi, shock, equations[shock], { random, scale: 1 / Math.sqrt(lambda[shock]) });
}
