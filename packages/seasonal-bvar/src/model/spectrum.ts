import type { Matrix } from "@shockwise/linalg";
import type { Dynamics } from "@shockwise/structural";
import type { Roots } from "./dynamics";

export type Impulses = Dynamics & { readonly impact: Matrix };

/** Gauss and Legendre's three-point rule on [0, 1]. */
const nodes = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
const nodeWeights = [5 / 18, 8 / 18, 5 / 18];
/** A panel's width, as a share of its distance from the nearest pole, and its bounds. */
const panelShare = 0.5;
const widestPanel = 0.25;
const narrowestPanel = 1e-12;

/** Reduces the complex system (A | B), `size` rows of 2 `size`, to (diagonal | diagonal times the solution). */
function eliminate(re: Float64Array, im: Float64Array, size: number): void {
  const width = 2 * size;
  for (let j = 0; j < size; j++) {
    let pivot = j * width;
    for (let row = pivot + width; row < re.length; row += width) {
      if (re[row + j] ** 2 + im[row + j] ** 2 > re[pivot + j] ** 2 + im[pivot + j] ** 2) pivot = row;
    }
    const top = j * width;
    for (let c = j; pivot !== top && c < width; c++) {
      const [x, y] = [re[top + c], im[top + c]];
      re[top + c] = re[pivot + c];
      im[top + c] = im[pivot + c];
      re[pivot + c] = x;
      im[pivot + c] = y;
    }
    const norm = re[top + j] ** 2 + im[top + j] ** 2;
    for (let row = 0; row < re.length; row += width) {
      if (row === top) continue;
      const x = (re[row + j] * re[top + j] + im[row + j] * im[top + j]) / norm;
      const y = (im[row + j] * re[top + j] - re[row + j] * im[top + j]) / norm;
      for (let c = j; c < width; c++) {
        re[row + c] -= x * re[top + c] - y * im[top + c];
        im[row + c] -= x * im[top + c] + y * re[top + c];
      }
    }
  }
}

/** The diagonal of equation 45 at a frequency, split as [variable, shock]. Each call reuses the same memory. */
export function spectrumByShock({ coefficients, lags, impact }: Impulses): (frequency: number) => Float64Array {
  const size = impact.rows;
  const width = 2 * size;
  const [re, im] = [new Float64Array(size * width), new Float64Array(size * width)];
  const parts = new Float64Array(size * size);
  return (frequency) => {
    const cos = Math.cos(frequency);
    const sin = Math.sin(frequency);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) {
        let x = 0;
        let y = 0;
        for (let lag = lags - 1; lag >= 0; lag--) {
          const sum = x + coefficients.data[i * coefficients.cols + lag * size + j];
          x = sum * cos + y * sin;
          y = y * cos - sum * sin;
        }
        re[i * width + j] = Number(i === j) - x;
        im[i * width + j] = -y;
        re[i * width + size + j] = impact.data[i * size + j];
        im[i * width + size + j] = 0;
      }
    }
    eliminate(re, im, size);
    for (let i = 0; i < size; i++) {
      const row = i * width;
      const divisor = 2 * Math.PI * (re[row + i] ** 2 + im[row + i] ** 2);
      for (let k = 0; k < size; k++)
        parts[i * size + k] = (re[row + size + k] ** 2 + im[row + size + k] ** 2) / divisor;
    }
    return parts;
  };
}

function distanceToRoots({ real, imaginary }: Roots, frequency: number): number {
  const [x, y] = [Math.cos(frequency), Math.sin(frequency)];
  let least = Infinity;
  for (let i = 0; i < real.length; i++) least = Math.min(least, (real[i] - x) ** 2 + (imaginary[i] - y) ** 2);
  return Math.sqrt(least);
}

/**
 * The variance between two frequencies of a stationary VAR, as [variable, shock]. Panels narrow near a root, since an
 * even grid would miss the sharp peak that a seasonal root makes.
 */
export function bandVariances(draw: Impulses, roots: Roots, from: number, to: number): Float64Array {
  const spectrum = spectrumByShock(draw);
  const total = new Float64Array(draw.impact.data.length);
  for (let left = from; left < to; ) {
    const wanted = Math.min(widestPanel, Math.max(narrowestPanel, panelShare * distanceToRoots(roots, left)));
    const width = Math.min(wanted, to - left);
    for (let node = 0; node < nodes.length; node++) {
      const parts = spectrum(left + width * nodes[node]);
      for (let cell = 0; cell < total.length; cell++) total[cell] += 2 * width * nodeWeights[node] * parts[cell];
    }
    left += wanted;
  }
  return total;
}
