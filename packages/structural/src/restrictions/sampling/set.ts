import type { Random } from "@shockwise/distributions";
import type { RestrictedSet } from "../options";
import type { Candidate } from "./candidate";
import { type Population, requirePopulation, searchPopulation } from "./population";
import { drawByRejection, isRejectionQuick, requireByRejection } from "./rejection";

/** The sweeps between two models of a set, and before the first. */
const [thinning, burnIn] = [5, 20];
const [largePopulation, smallPopulation] = [100, 10];
/** About what a search with a small population costs. */
const attemptsBeforeSearch = 3000;

/** How the models of a set were drawn. */
export interface SetDrawing {
  method: "rejection" | "slice";
  acceptance: number;
}

/** The user's method, or the quicker one. */
export function chooseMethod(
  candidate: Candidate,
  method: RestrictedSet["method"],
  random: Random,
): SetDrawing["method"] {
  if (method !== "auto") return method;
  return isRejectionQuick(candidate, random) ? "rejection" : "slice";
}

function walk(candidate: Candidate, { states }: Population, random: Random, count: number, visit: () => void): void {
  const first = random.integer(states.length);
  for (let m = 0; m < count; m++) {
    const slot = (first + m) % states.length;
    candidate.restore(states[slot]);
    for (let sweep = m < states.length ? burnIn : thinning; sweep > 0; sweep--) candidate.sweep(random);
    states[slot] = candidate.save();
    visit();
  }
}

/**
 * Takes the candidate to `count` models of the set of a fixed reduced form, uniformly, and calls `visit` at each.
 * @throws InputError if the set is all but empty.
 */
export function visitSet(
  candidate: Candidate,
  { method: wanted, attempts }: Pick<RestrictedSet, "method" | "attempts">,
  random: Random,
  count: number,
  visit: () => void,
): SetDrawing {
  const method = chooseMethod(candidate, wanted, random);
  if (method === "slice") {
    const population = requirePopulation(candidate, random, largePopulation);
    walk(candidate, population, random, count, visit);
    return { method, acceptance: population.acceptance };
  }
  let total = 0;
  for (let m = 0; m < count; m++) {
    total += requireByRejection(candidate, random, attempts);
    visit();
  }
  return { method, acceptance: count / total };
}

/** As `visitSet`, for one of many reduced forms: it spends little, and says whether the set has any model. */
export function visitSetBriefly(candidate: Candidate, random: Random, count: number, visit: () => void): boolean {
  let left = count;
  for (; left > 0 && drawByRejection(candidate, random, attemptsBeforeSearch / Math.min(count, 10)); left--) visit();
  if (left === 0) return true;
  const population = searchPopulation(candidate, random, smallPopulation);
  if (population.acceptance === 0) return left < count;
  walk(candidate, population, random, left, visit);
  return true;
}
