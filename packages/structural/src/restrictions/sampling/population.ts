// Au and Beck's subset simulation. The restrictions start loose and are tightened in stages, each of which half of a
// population of models survives. So it ends spread over the whole set, even one in several pieces, and knows its size.
import { InputError } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import type { Candidate } from "./candidate";
import { countFailures, whatToRelax } from "./rejection";

const sweepsInStage = 3;

/** Models that meet the restrictions, as a candidate saves them. */
export interface Population {
  states: Float64Array[];
  /** An unbiased estimate of the share of random models that do. */
  acceptance: number;
}

/** A sign halves the set, or a little more. What is far smaller than its rows explain is ruled out by the data. */
const mostHalvings = ({ restrictions }: Candidate): number => Math.min(200, 30 + 2 * restrictions.rows.length);

/** `size` models that meet the restrictions. Where the budget runs out, they are the nearest, and `acceptance` is 0. */
export function searchPopulation(candidate: Candidate, random: Random, size: number): Population {
  const member = () => ({ state: candidate.save(), margin: candidate.margin() });
  candidate.calibrate(random);
  let members = Array.from({ length: size }, () => {
    candidate.drawFree(random);
    return member();
  });
  const result = (acceptance: number): Population => ({ states: members.map(({ state }) => state), acceptance });
  for (let acceptance = 1; acceptance > 2 ** -mostHalvings(candidate); ) {
    const level = Math.min(0, members.map(({ margin }) => margin).sort((a, b) => b - a)[size >> 1]);
    const survivors = members.filter(({ margin }) => margin > level);
    if (survivors.length === 0) break;
    acceptance *= survivors.length / size;
    const offset = random.integer(survivors.length);
    members = members.map((_, m) => {
      if (m < survivors.length) return survivors[m];
      candidate.restore(survivors[(m + offset) % survivors.length].state);
      for (let sweep = 0; sweep < sweepsInStage; sweep++) candidate.sweep(random, level);
      return member();
    });
    if (level === 0) return result(acceptance);
  }
  return result(0);
}

/** As `searchPopulation`, but finding none is an error that says what to relax. */
export function requirePopulation(candidate: Candidate, random: Random, size: number): Population {
  const population = searchPopulation(candidate, random, size);
  if (population.acceptance > 0) return population;
  const failures = new Float64Array(candidate.restrictions.rows.length);
  for (const state of population.states) {
    candidate.restore(state);
    countFailures(candidate, failures);
  }
  const rarity = Math.floor(mostHalvings(candidate) * Math.log10(2));
  throw new InputError(
    `No model met the restrictions in a search that finds one in 10^${rarity}, so the data all but rule them out.`,
    whatToRelax(candidate, failures),
    { option: candidate.restrictions.option },
  );
}
