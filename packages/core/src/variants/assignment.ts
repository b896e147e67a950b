import type { Matrix } from "@shockwise/linalg";

/**
 * For each row a different column, so that the scores have the largest sum: the Hungarian method, by shortest
 * augmenting paths. There must be no more rows than columns, and every score must be finite.
 */
export function bestAssignment({ rows, cols, data: scores }: Matrix): number[] {
  const rowPrice = new Float64Array(rows);
  const columnPrice = new Float64Array(cols + 1);
  // The extra last column holds the row that is being placed.
  const rowOf = new Int32Array(cols + 1).fill(-1);
  const cameFrom = new Int32Array(cols + 1);
  const slack = new Float64Array(cols + 1);
  const reached = new Uint8Array(cols + 1);

  for (let placing = 0; placing < rows; placing++) {
    rowOf[cols] = placing;
    slack.fill(Infinity);
    reached.fill(0);
    let current = cols;
    while (rowOf[current] >= 0) {
      reached[current] = 1;
      const row = rowOf[current];
      let nearest = -1;
      for (let j = 0; j < cols; j++) {
        if (reached[j]) continue;
        const cost = -scores[row * cols + j] - rowPrice[row] - columnPrice[j];
        if (cost < slack[j]) {
          slack[j] = cost;
          cameFrom[j] = current;
        }
        if (nearest < 0 || slack[j] < slack[nearest]) nearest = j;
      }
      const step = slack[nearest];
      if (!Number.isFinite(step)) throw new RangeError("An assignment needs finite scores");
      for (let j = 0; j <= cols; j++) {
        if (reached[j]) {
          rowPrice[rowOf[j]] += step;
          columnPrice[j] -= step;
        } else slack[j] -= step;
      }
      current = nearest;
    }
    for (; current !== cols; current = cameFrom[current]) rowOf[current] = rowOf[cameFrom[current]];
  }
  return Array.from({ length: rows }, (_, row) => rowOf.indexOf(row));
}
