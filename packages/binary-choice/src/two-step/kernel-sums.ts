import { normalDensity, standardDeviation } from "@shockwise/distributions";

const CELLS_A_BANDWIDTH = 8;
const REACH = 5 * CELLS_A_BANDWIDTH;

/**
 * At each point, the mean over all points of weight times a Gaussian kernel, with the bandwidth 1.06 sd n^(-1/5). With
 * unit weights that is the density. Linear binning keeps the time linear.
 */
export function kernelSums(points: Float64Array, weights?: Float64Array): Float64Array {
  const bandwidth = 1.06 * standardDeviation(points) * points.length ** -0.2;
  const least = points.reduce((a, b) => Math.min(a, b));
  const places = points.map((point) => REACH + ((point - least) / bandwidth) * CELLS_A_BANDWIDTH);
  const cells = new Float64Array(Math.floor(places.reduce((a, b) => Math.max(a, b))) + 2 + REACH);
  places.forEach((place, i) => {
    const cell = Math.floor(place);
    const weight = (weights ? weights[i] : 1) / (points.length * bandwidth);
    cells[cell] += weight * (cell + 1 - place);
    cells[cell + 1] += weight * (place - cell);
  });
  const taps = Float64Array.from({ length: 2 * REACH + 1 }, (_, j) => normalDensity((j - REACH) / CELLS_A_BANDWIDTH));
  const sums = new Float64Array(cells.length);
  for (let cell = REACH; cell < cells.length - REACH; cell++) {
    for (let j = 0; j < taps.length; j++) sums[cell] += taps[j] * cells[cell + j - REACH];
  }
  return places.map((place) => {
    const cell = Math.floor(place);
    return sums[cell] * (cell + 1 - place) + sums[cell + 1] * (place - cell);
  });
}
