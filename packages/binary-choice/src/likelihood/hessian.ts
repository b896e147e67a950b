import { gram, type Matrix, zeros } from "@shockwise/linalg";
import { applyWeights, sumOfProducts } from "../columns";
import type { Deviance } from "./deviance";
import { type Group, groups } from "./rows";

/** The derivatives of each row's index + rho q error, which the link takes. */
function argumentJacobian(deviance: Deviance, control: number): Matrix {
  const { index, errors, precision1, precision2, columns, at } = deviance;
  const rates: Record<Group, [Float64Array, number]> = {
    index: [precision1, 1],
    control: [errors, 1],
    mean: [precision2, -control],
    variance2: [errors, -control / 2],
    variance1: [index, -1 / 2],
  };
  const { rows, cols, data } = zeros(index.length, at.end);
  let j = 0;
  for (const group of groups) {
    const [rate, factor] = rates[group];
    for (const values of columns[group]) {
      for (let i = 0; i < rows; i++) data[i * cols + j] = factor * rate[i] * values[i];
      j++;
    }
  }
  return { rows, cols, data };
}

/** The exact Hessian: the link's curvature along its argument, and then that of the argument and of the error's square. */
export function hessianOf(deviance: Deviance, x: Float64Array): Matrix {
  const { index, errors, precision1, precision2, margins, linkSlopes, link, columns, at } = deviance;
  const { signs } = deviance.design;
  const rows = signs.length;
  const control = x[at.control];
  deviance.evaluate(x);
  const scratch = new Float64Array(9 * rows);
  const [bend, weighted, ...weights] = Array.from({ length: 9 }, (_, k) => scratch.subarray(k * rows, (k + 1) * rows));
  const [indexScale, scaleScale, controlMean, controlSpread, meanMean, meanSpread, spreadSpread] = weights;
  for (let i = 0; i < rows; i++) {
    const error = errors[i];
    const slope = -2 * signs[i] * linkSlopes[i];
    bend[i] = 2 * link.curvature(margins[i], linkSlopes[i]);
    indexScale[i] = (-slope * precision1[i]) / 2;
    scaleScale[i] = (slope * index[i]) / 4;
    controlMean[i] = -slope * precision2[i];
    controlSpread[i] = (-slope * error) / 2;
    meanMean[i] = 2 * precision2[i] * precision2[i];
    meanSpread[i] = precision2[i] * (2 * error + (slope * control) / 2);
    spreadSpread[i] = error * (error + (slope * control) / 4);
  }
  applyWeights([bend, ...weights], deviance.design.weights);

  const hessian = gram(argumentJacobian(deviance, control), bend);
  const first = { index: 0, control: at.control, mean: at.delta, variance2: at.alpha2, variance1: at.alpha1 };
  const addBlock = (left: Group, right: Group, weight: Float64Array): void => {
    if (columns[right].length === 0) return;
    columns[left].forEach((values, j) => {
      for (let i = 0; i < rows; i++) weighted[i] = weight[i] * values[i];
      for (let k = left === right ? j : 0; k < columns[right].length; k++) {
        const [row, col] = [first[left] + j, first[right] + k];
        hessian.data[row * at.end + col] += sumOfProducts(weighted, columns[right][k]);
        hessian.data[col * at.end + row] = hessian.data[row * at.end + col];
      }
    });
  };
  addBlock("index", "variance1", indexScale);
  addBlock("variance1", "variance1", scaleScale);
  addBlock("control", "mean", controlMean);
  addBlock("control", "variance2", controlSpread);
  addBlock("mean", "mean", meanMean);
  addBlock("mean", "variance2", meanSpread);
  addBlock("variance2", "variance2", spreadSpread);
  return hessian;
}
