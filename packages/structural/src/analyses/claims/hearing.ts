import type { Random } from "@shockwise/distributions";
import {
  crossProduct,
  dot,
  fromColumns,
  gram,
  identity,
  type Matrix,
  multiply,
  multiplyVector,
  selectRows,
  toColumns,
} from "@shockwise/linalg";
import type { AnalysedDraw } from "../../draws/analysed-draw";
import { residualsOf } from "../../dynamics/residuals";
import { completeImpact, shockWeights } from "../../dynamics/shocks";
import { meetsRow } from "../../restrictions/judge";
import { Trial } from "../../restrictions/trial";
import { randomRotation } from "../../schemes/random-rotation";
import type { Claim, Instrument } from "./plan";

/** A shock counts as correlated with an instrument from this robust t-ratio on. */
const leastRatio = 1.96;

/** A shock of the model, or its reverse. */
export interface Match {
  column: number;
  sign: number;
}

/** An instrument's sums with the base's shocks, from which those with any rotation of them follow. */
interface Moments {
  products: Float64Array;
  squares: Matrix;
  weightedSquares: Matrix;
  own: number;
}

function momentsOf(shocks: Matrix, { rows, values }: Instrument): Moments {
  const part = selectRows(shocks, rows);
  const weights = values.map((value) => value * value);
  return {
    products: crossProduct(part, fromColumns([values])).data,
    squares: gram(part),
    weightedSquares: gram(part, weights),
    own: dot(values, values),
  };
}

/** One claim before one draw: which of the draw's shocks, or of a random rotation of them, meet its rows. */
export class Hearing {
  readonly trial: Trial;
  /** How many shocks the model identifies. */
  readonly columns: number;
  readonly #claim: Claim;
  readonly #moments: Moments[];

  constructor(claim: Claim, { model, sample }: AnalysedDraw) {
    const base = completeImpact(model);
    this.#claim = claim;
    this.columns = model.impact.cols;
    this.trial = new Trial(claim.restrictions.conditions, sample);
    this.trial.load(base, model.coefficients);
    const shocks =
      claim.instruments.length > 0
        ? multiply(residualsOf(sample, model.coefficients), shockWeights({ impact: base }))
        : identity(0);
    this.#moments = claim.instruments.map((instrument) => momentsOf(shocks, instrument));
  }

  /** From now on the shocks are a random rotation of the draw's. */
  rotate(random: Random): void {
    const { directions } = this.trial;
    for (const [j, direction] of toColumns(randomRotation(directions.length, random)).entries())
      directions[j].set(direction);
  }

  /** An instrument's correlation with a shock, and White's standard error of it. */
  correlation(instrument: number, column: number): { value: number; error: number } {
    const { products, squares, weightedSquares, own } = this.#moments[instrument];
    const direction = this.trial.directions[column];
    const size = Math.sqrt(own * dot(direction, multiplyVector(squares, direction)));
    return {
      value: dot(products, direction) / size,
      error: Math.sqrt(dot(direction, multiplyVector(weightedSquares, direction))) / size,
    };
  }

  /** An instrument's row is met by the shock most correlated with it, if that is clear of zero and has the sign claimed. */
  meets(row: number, { column, sign }: Match): boolean {
    const { restrictions, instruments } = this.#claim;
    const k = row - restrictions.rows.length;
    if (k < 0) return meetsRow(this.trial, restrictions, row, column, sign);
    const { value, error } = this.correlation(k, column);
    const isLargest = this.trial.directions.every(
      (_, other) => Math.abs(this.correlation(k, other).value) <= Math.abs(value),
    );
    return isLargest && sign * instruments[k].sign * value > leastRatio * error;
  }

  /** For each of the claim's shocks, the model's that meet all of its rows. One that does with both signs keeps its own. */
  candidates(): Match[][] {
    const { shockNames, rows } = this.#claim;
    return shockNames.map((_, shock) =>
      Array.from({ length: this.columns }, (_, column) =>
        [1, -1]
          .map((sign) => ({ column, sign }))
          .find((match) => rows.every((own, row) => own.shock !== shock || this.meets(row, match))),
      ).filter((match) => match !== undefined),
    );
  }
}

/** Every way to give each of a claim's shocks a different one of its candidates. */
export function* assignments(
  candidates: readonly Match[][],
  taken: readonly Match[] = [],
): Generator<readonly Match[]> {
  if (taken.length === candidates.length) {
    yield taken;
    return;
  }
  for (const match of candidates[taken.length]) {
    if (!taken.some(({ column }) => column === match.column)) yield* assignments(candidates, [...taken, match]);
  }
}
