import { drawExponential, drawStudentT, type Random } from "@shockwise/distributions";

/** Two normals whose means are 1 apart, the first with this weight. */
function mixture(weight: number): (random: Random) => number {
  const spread = 0.15;
  const sd = Math.sqrt(weight * (1 - weight) + spread * spread);
  return (random) => (Number(random.uniform() < weight) - weight + spread * random.normal()) / sd;
}

/** The six laws of section 3.1, each with mean 0 and variance 1. The paper does not print their parameters. */
export const sources = {
  "student-t": (random: Random): number => drawStudentT(random, 5) * Math.sqrt(3 / 5),
  laplace: (random: Random): number => (drawExponential(random) - drawExponential(random)) / Math.SQRT2,
  uniform: (random: Random): number => Math.sqrt(3) * (2 * random.uniform() - 1),
  "symmetric-mixture": mixture(1 / 2),
  "skewed-mixture": mixture(1 / 4),
  exponential: (random: Random): number => drawExponential(random) - 1,
};

function stochastic(length: number, persistence: number, random: Random): Float64Array {
  let state = 0;
  return new Float64Array(length).map(() => {
    state = persistence * state + 3 * random.normal();
    return Math.exp(state / Math.sqrt(length));
  });
}

function shifting(length: number, speed: number): Float64Array {
  return new Float64Array(length).map((_, t) => 1 + 8 / (1 + Math.exp(-speed * (t + 1 - Math.floor(length / 2)))));
}

/** The variance that all shocks share, in each scenario of section 3.1. */
export const scenarios = {
  I: (length: number): Float64Array => new Float64Array(length).fill(1),
  II: (length: number, random: Random): Float64Array => stochastic(length, 0.9, random),
  III: (length: number, random: Random): Float64Array => stochastic(length, 1, random),
  IV: (length: number): Float64Array => shifting(length, 24 / length),
  V: (length: number): Float64Array => new Float64Array(length).map((_, t) => (t + 1 > length / 2 ? 9 : 1)),
};
