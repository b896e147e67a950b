// Deleting a row or cluster g from h'(y - x b) = 0 moves b by -(I - w_g'x_g)^-1 w_g'e_g, where w is h scaled so that
// w'x = I. The covariance is the sum of those moves' squares: HC3 for rows, and Hansen's (2022) jackknife for clusters.
import {
  add,
  block,
  crossProduct,
  gram,
  identity,
  inverse,
  joinColumns,
  type Matrix,
  multiply,
  outerProduct,
  scale,
  subtract,
  symmetricEigen,
  transpose,
  zeros,
} from "@shockwise/linalg";
import { orthonormalise, scaleRows } from "@shockwise/linalg/internal";
import { membersOf } from "../fit/groups";
import { valuesOf } from "../fit/rows";
import { basisOf, type Combination, inner, type System } from "../fit/system";
import { type ErrorModel, isClustered } from "./error-model";

/** A direction that keeps less than this share of its information when a unit is deleted is unidentified without it. */
const LEAST_LEFT = 1e-6;

export interface Deletion {
  regressors: Combination;
  /** As many as the regressors. For least squares they span the same space. */
  instruments: Combination;
  outcomes: Combination;
  /** The sums of coefficients whose covariance is wanted, one in each row. */
  wanted: Matrix;
}

/** The estimates less those without a unit, on the orthonormal basis. `sized` maps it to regressors of unit length. */
function moveWithout(left: Matrix, scores: Matrix, estimates: Matrix, sized: Matrix): Matrix {
  const inverted = inverse(left);
  if (inverted?.data.every((value) => Math.abs(value) * LEAST_LEFT < 1)) return multiply(inverted, scores);
  // The generalised inverse takes the shortest of the solutions, so a dummy for this unit gets a coefficient of zero.
  const { values, vectors } = symmetricEigen(gram(left));
  const rank = values.filter((value) => value > LEAST_LEFT ** 2).length;
  const [known, lost] = [block(vectors, 0, left.rows, 0, rank), block(vectors, 0, left.rows, rank, left.cols)];
  const reciprocals = values.subarray(0, rank).map((value) => 1 / value);
  const move = multiply(known, scaleRows(crossProduct(multiply(left, known), scores), reciprocals));
  const free = orthonormalise(lost, multiply(sized, lost));
  return add(move, multiply(free, crossProduct(multiply(sized, free), multiply(sized, subtract(estimates, move)))));
}

function pickRows({ cols, data }: Matrix, rows: ArrayLike<number>): Matrix {
  const picked = zeros(rows.length, cols);
  for (let i = 0; i < rows.length; i++) picked.data.set(data.subarray(rows[i] * cols, (rows[i] + 1) * cols), i * cols);
  return picked;
}

/** Each row's move, w e / (1 - leverage), with the outcome running slowest. `exactly` serves a leverage of one. */
function rowMoves(
  w: Matrix,
  x: Matrix,
  errors: Matrix,
  wanted: Matrix,
  exactly: (rows: number[]) => Float64Array,
): Matrix {
  const reach = outerProduct(w, wanted).data;
  const moves = zeros(w.rows, wanted.rows * errors.cols);
  for (let i = 0; i < w.rows; i++) {
    let left = 1;
    for (let j = i * w.cols; j < (i + 1) * w.cols; j++) left -= w.data[j] * x.data[j];
    if (Math.abs(left) < LEAST_LEFT) {
      moves.data.set(exactly([i]), i * moves.cols);
      continue;
    }
    for (let r = 0, at = i * moves.cols; r < errors.cols; r++) {
      const error = errors.data[i * errors.cols + r] / left;
      for (let j = 0; j < wanted.rows; j++) moves.data[at++] = reach[i * wanted.rows + j] * error;
    }
  }
  return moves;
}

/** The covariance of the wanted sums for every outcome, with the sum running fastest. The instruments are held fixed. */
export function jackknifeCovariance(system: System, errors: ErrorModel, deletion: Deletion): Matrix {
  const { regressors, instruments, outcomes } = deletion;
  const size = regressors.cols;
  const basis = basisOf(system, regressors);
  const [toCoefficients, inverted] = [inner(system, basis, regressors), inner(system, instruments, basis)].map(
    (square) => inverse(square) ?? scale(square, Number.NaN),
  );
  const dual = outerProduct(instruments, inverted);
  const estimates = inner(system, dual, outcomes);
  const squares = inner(system, regressors, regressors).data;
  const sized = scaleRows(
    toCoefficients,
    new Float64Array(size).map((_, j) => Math.sqrt(squares[j * (size + 1)])),
  );
  const wanted = multiply(deletion.wanted, toCoefficients);

  const [x, residuals] = [basis, subtract(outcomes, multiply(basis, estimates))].map((part) => valuesOf(system, part));
  // A row's own fixed effect follows it too. Effects that are nested in a cluster leave with it.
  const inflation = isClustered(errors) ? undefined : system.equation.absorbed?.leverage?.map((h) => 1 / (1 - h));
  const w = inflation ? scaleRows(valuesOf(system, dual), inflation) : valuesOf(system, dual);
  const exactly = (rows: ArrayLike<number>): Float64Array => {
    const sums = crossProduct(pickRows(w, rows), joinColumns(pickRows(x, rows), pickRows(residuals, rows)));
    const left = subtract(identity(size), block(sums, 0, size, 0, size));
    return transpose(multiply(wanted, moveWithout(left, block(sums, 0, size, size, sums.cols), estimates, sized))).data;
  };
  if (!isClustered(errors)) return gram(rowMoves(w, x, residuals, wanted, exactly));
  const { rows, starts } = membersOf(errors.ways[0]);
  const moves = zeros(starts.length - 1, wanted.rows * outcomes.cols);
  for (let g = 0; g < moves.rows; g++) moves.data.set(exactly(rows.subarray(starts[g], starts[g + 1])), g * moves.cols);
  return gram(moves);
}
