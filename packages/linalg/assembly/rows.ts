/** target = diag(weights) source. May write one element past the end of target. */
export function scaleRows(source: usize, weights: usize, target: usize, rows: usize, cols: usize): void {
  const width: usize = 8 * cols;
  for (let i: usize = 0; i < rows; i++) {
    const weight = v128.load64_splat(weights + 8 * i);
    for (let j: usize = 0; j < width; j += 16) v128.store(target + j, f64x2.mul(weight, v128.load(source + j)));
    source += width;
    target += width;
  }
}

/** Removes the padding at the end of each row, in place. */
export function compactRows(matrix: usize, stride: usize, rows: usize, cols: usize): void {
  if (stride === cols) return;
  const width: usize = 8 * cols;
  for (let i: usize = 1; i < rows; i++) {
    const source = matrix + 8 * i * stride;
    const target = matrix + i * width;
    // An odd row's spare element lands on padding or on what has already moved.
    for (let j: usize = 0; j < width; j += 16) v128.store(target + j, v128.load(source + j));
  }
}

/** Copies the upper triangle onto the lower. */
export function mirrorUpper(matrix: usize, stride: usize, size: usize): void {
  for (let i: usize = 1; i < size; i++) {
    for (let j: usize = 0; j < i; j++) {
      store<f64>(matrix + 8 * (i * stride + j), load<f64>(matrix + 8 * (j * stride + i)));
    }
  }
}

/** Row i of target is the sum of `window` rows of source from row i on. May write one element past the end of target. */
export function movingSums(source: usize, window: usize, target: usize, rows: usize, cols: usize): void {
  const width: usize = 8 * cols;
  const span: usize = window * width;
  for (let j: usize = 0; j < width; j += 8) {
    let sum: f64 = 0;
    for (let at = source + j; at < source + span; at += width) sum += load<f64>(at);
    store<f64>(target + j, sum);
  }
  // A pair of numbers must not reach into its own row of sums.
  const step: usize = cols > 1 ? 16 : 8;
  for (let at: usize = 0; at < (rows - 1) * width; at += step) {
    const change = f64x2.sub(v128.load(source + span + at), v128.load(source + at));
    v128.store(target + width + at, f64x2.add(v128.load(target + at), change));
  }
}

/**
 * Each row of target holds a source row's `first` leading elements, times each of the `second` that follow in turn.
 * May write one element past the end of target.
 */
export function pairProducts(
  source: usize,
  stride: usize,
  first: usize,
  second: usize,
  target: usize,
  rows: usize,
): void {
  const width: usize = 8 * first;
  for (const end = source + 8 * stride * rows; source < end; source += 8 * stride) {
    for (let k: usize = 0; k < second; k++, target += width) {
      const factor = v128.load64_splat(source + width + 8 * k);
      for (let j: usize = 0; j < width; j += 16) v128.store(target + j, f64x2.mul(factor, v128.load(source + j)));
    }
  }
}
