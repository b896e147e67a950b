import type { Matrix } from "@shockwise/linalg";

/** Boxes are halved at most this many times along each side. */
const FINEST = 30;
/** A margin within rounding error of zero is not a right prediction. */
const ROUNDING = 1e-12;

/** Equal rows are pooled and opposite ones cancel, since no box could ever tell them apart. */
function netRows({ rows, cols, data }: Matrix): { data: Float64Array; weights: Float64Array } {
  const net = new Map<string, { row: Float64Array; weight: number }>();
  for (let i = 0; i < rows; i++) {
    // The first column is the constant, so it carries the outcome's sign.
    const sign = Math.sign(data[i * cols]);
    const row = data.slice(i * cols, (i + 1) * cols).map((value) => sign * value);
    const key = row.join();
    net.set(key, { row, weight: sign + (net.get(key)?.weight ?? 0) });
  }
  const kept = [...net.values()].filter(({ weight }) => weight !== 0);
  return {
    data: Float64Array.from(kept.flatMap(({ row, weight }) => [...row.map((value) => Math.sign(weight) * value)])),
    weights: Float64Array.from(kept, ({ weight }) => Math.abs(weight)),
  };
}

/**
 * Branch and bound over the faces of a cube, which meet every direction. A box is dropped once the rows that could be
 * right somewhere in it are no more than the best count so far. `budget` limits how many rows are examined in all, and
 * `isExact` says that no box left unsearched could hold a higher score.
 */
export function proveScore(
  signed: Matrix,
  incumbent: Float64Array,
  budget: number,
): { b: Float64Array; isExact: boolean } {
  const { cols } = signed;
  const { data, weights } = netRows(signed);
  const b = incumbent.slice();
  const centre = incumbent.slice();
  const halfWidths = new Float64Array(cols);
  // The rows that a box leaves undecided are moved to the front, where its two halves find them.
  const order = Int32Array.from(weights.keys());
  let best = -1;
  let left = budget;
  let unresolved = 0;

  const visit = (count: number, inherited: number, face: number, depth: number): void => {
    let sure = inherited;
    let atCentre = 0;
    let possible = 0;
    let undecided = 0;
    for (let k = 0; k < count; k++) {
      const i = order[k];
      let margin = -ROUNDING;
      let reach = 0;
      for (let j = 0; j < cols; j++) {
        margin += data[i * cols + j] * centre[j];
        reach += Math.abs(data[i * cols + j]) * halfWidths[j];
      }
      if (margin > reach) sure += weights[i];
      else if (margin > -reach) {
        possible += weights[i];
        if (margin > 0) atCentre += weights[i];
        order[k] = order[undecided];
        order[undecided++] = i;
      }
    }
    left -= count + cols;
    if (sure + atCentre > best) {
      best = sure + atCentre;
      b.set(centre);
    }
    if (sure + possible <= best) return;
    if (left < 0 || depth === FINEST * (cols - 1)) {
      unresolved = Math.max(unresolved, sure + possible);
      return;
    }
    const side = (face + 1 + (depth % (cols - 1))) % cols;
    const middle = centre[side];
    halfWidths[side] /= 2;
    for (let direction = -1; direction <= 1; direction += 2) {
      centre[side] = middle + direction * halfWidths[side];
      visit(undecided, sure, face, depth + 1);
    }
    centre[side] = middle;
    halfWidths[side] *= 2;
  };

  // A box of no width counts the incumbent.
  visit(order.length, 0, 0, 0);
  for (let face = 0; face < cols; face++) {
    for (const sign of [1, -1]) {
      centre.fill(0)[face] = sign;
      halfWidths.fill(1)[face] = 0;
      visit(order.length, 0, face, 0);
    }
  }
  return { b, isExact: unresolved <= best };
}
