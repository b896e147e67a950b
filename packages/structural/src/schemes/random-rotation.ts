import { fillNormal, type Random } from "@shockwise/distributions";
import { type Matrix, qr, zeros } from "@shockwise/linalg";

/** An orthogonal matrix, drawn uniformly. */
export function randomRotation(n: number, random: Random): Matrix {
  const draws = zeros(n, n);
  fillNormal(random, draws.data);
  return qr(draws).q;
}
