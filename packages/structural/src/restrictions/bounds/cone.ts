import { inner, orthonormalise, removeAlong } from "../sampling/orthogonal";

const tolerance = 1e-10;
const mostAscents = 12;

/** The multiples of the `active` normals whose sum with `target` is shortest. That sum is left in `rest`. */
function shortestSum(target: Float64Array, active: readonly Float64Array[], basis: Float64Array[], rest: Float64Array) {
  rest.set(target);
  const multiples = active.map((normal, k) => {
    basis[k].set(normal);
    orthonormalise(basis[k], basis, k);
    return -removeAlong(rest, basis[k]);
  });
  for (let k = active.length - 1; k >= 0; k--) {
    for (let j = k + 1; j < active.length; j++) multiples[k] -= inner(basis[k], active[j]) * multiples[j];
    multiples[k] /= inner(basis[k], active[k]);
  }
  return multiples;
}

/** Finds the greatest value of a linear function over the unit vectors of a cone in `n` dimensions. */
export function coneMaximiser(n: number) {
  const [target, nearest, ...basis] = Array.from({ length: n + 3 }, () => new Float64Array(n));

  /** Projects `target` onto the cone by Lawson and Hanson's non-negative least squares. False if it did not settle. */
  function project(normals: readonly Float64Array[]): boolean {
    let active: Float64Array[] = [];
    let weights: number[] = [];
    nearest.set(target);
    for (let step = 0; step < 10 * n && active.length <= n; step++) {
      let worst: Float64Array | undefined;
      let least = -tolerance;
      for (const normal of normals) {
        const slack = inner(normal, nearest);
        if (slack < least) [worst, least] = [normal, slack];
      }
      if (!worst) return true;
      active.push(worst);
      weights.push(0);
      for (;;) {
        const wanted = shortestSum(target, active, basis, nearest);
        const reaches = wanted.map((weight, k) => (weight >= 0 ? 1 : weights[k] / (weights[k] - weight)));
        const reach = Math.min(...reaches);
        if (Number.isNaN(reach)) return false;
        weights = weights.map((weight, k) => weight + reach * (wanted[k] - weight));
        if (reach === 1) break;
        const stays = (_: unknown, k: number): boolean => reaches[k] > reach;
        [active, weights] = [active.filter(stays), weights.filter(stays)];
      }
    }
    return false;
  }

  /**
   * The cone is where every unit normal has a product of zero or more, and `start` is a unit vector in it. A positive
   * maximum is exact: the length of the objective's projection. A negative one is at the corner reached from `start`.
   */
  return (objective: Float64Array, normals: readonly Float64Array[], start: Float64Array): number => {
    const size = Math.sqrt(inner(objective, objective));
    if (size === 0) return 0;
    let best = inner(objective, start) / size;
    let point = start;
    for (let ascent = 0; ascent < mostAscents; ascent++) {
      const pull = ascent === 0 ? 0 : -best;
      for (let i = 0; i < n; i++) target[i] = objective[i] / size + pull * point[i];
      if (!project(normals)) break;
      const length = Math.sqrt(inner(nearest, nearest));
      if (ascent === 0 && length > 1e-7) return size * Math.max(best, length);
      if (ascent === 0) continue;
      const value = inner(objective, nearest) / (size * length);
      if (length < 1e-7 || value < best + tolerance) break;
      best = value;
      point = nearest.map((element) => element / length);
    }
    return size * best;
  };
}
