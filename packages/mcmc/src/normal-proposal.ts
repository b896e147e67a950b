import { fillNormal, type Random } from "@shockwise/distributions";
import {
  cholesky,
  choleskyLogDeterminant,
  dot,
  gram,
  multiplyVector,
  scale,
  solveLower,
  zeros,
} from "@shockwise/linalg";

export interface Proposal {
  draw(random: Random, point: Float64Array): void;
  logDensity(point: Float64Array): number;
}

function fitBlock(points: readonly Float64Array[], first: number, size: number): Proposal | undefined {
  const centre = new Float64Array(size);
  for (const point of points) for (let j = 0; j < size; j++) centre[j] += point[first + j] / points.length;
  const centred = zeros(points.length, size);
  points.forEach((point, i) => {
    for (let j = 0; j < size; j++) centred.data[i * size + j] = point[first + j] - centre[j];
  });
  const factor = points.length > size + 1 && cholesky(scale(gram(centred), 1 / (points.length - 1)));
  if (!factor) return undefined;
  const constant = -(size * Math.log(2 * Math.PI) + choleskyLogDeterminant(factor)) / 2;
  const work = zeros(size, 1);
  return {
    draw(random, point) {
      const step = multiplyVector(factor, fillNormal(random, work.data));
      for (let j = 0; j < size; j++) point[first + j] = centre[j] + step[j];
    },
    logDensity(point) {
      for (let j = 0; j < size; j++) work.data[j] = point[first + j] - centre[j];
      solveLower(factor, work, work);
      return constant - dot(work.data, work.data) / 2;
    },
  };
}

/** A normal with the points' moments, independent between blocks. Undefined when the points are too few for it. */
export function fitNormal(points: readonly Float64Array[], blocks: readonly number[]): Proposal | undefined {
  const parts: Proposal[] = [];
  let first = 0;
  for (const size of blocks) {
    const part = fitBlock(points, first, size);
    if (!part) return undefined;
    parts.push(part);
    first += size;
  }
  return {
    draw(random, point) {
      for (const part of parts) part.draw(random, point);
    },
    logDensity: (point) => parts.reduce((sum, part) => sum + part.logDensity(point), 0),
  };
}
