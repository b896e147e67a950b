import { countOf, InputError } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { describeRestrictions } from "../conditions";
import { meetsRow } from "../judge";
import type { Candidate } from "./candidate";

/** Rejection is kept while a model costs less than this much work, or less than so many draws of the coefficients. */
const [affordableWork, affordableLoads] = [5e6, 30];
const pilotModels = 12;

/** Leaves the candidate at a model that meets the restrictions and gives the attempts that it took, or 0 after `most`. */
export function drawByRejection(candidate: Candidate, random: Random, most: number): number {
  for (let attempt = 1; attempt <= most; attempt++) if (candidate.attempt(random)) return attempt;
  return 0;
}

/** Whether a short trial finds that rejection is quick enough. */
export function isRejectionQuick(candidate: Candidate, random: Random): boolean {
  const end = candidate.work + pilotModels * Math.max(affordableWork, affordableLoads * candidate.loadWork);
  let found = 0;
  while (found < pilotModels && candidate.work < end) found += Number(candidate.attempt(random));
  return found === pilotModels;
}

/** Adds one to the count of each of the user's rows that the candidate fails. */
export function countFailures(candidate: Candidate, counts: Float64Array): void {
  const { trial, restrictions } = candidate;
  const signs = candidate.signs();
  const shockOf: number[] = [];
  for (const { row, shock } of restrictions.conditions) shockOf[row] = shock;
  for (const [row, shock] of shockOf.entries()) {
    if (!meetsRow(trial, restrictions, row, shock, signs[shock])) counts[row]++;
  }
}

/** For each of the user's rows, the share of random models that fail it. */
export function failureShares(candidate: Candidate, random: Random, draws = 400): Float64Array {
  const counts = new Float64Array(candidate.restrictions.rows.length);
  for (let draw = 0; draw < draws; draw++) {
    candidate.drawFree(random);
    countFailures(candidate, counts);
  }
  return counts.map((count) => count / draws);
}

/** The advice to relax the rows that fail most. */
export function whatToRelax({ restrictions }: Candidate, failures: Float64Array): string {
  const worst = [...failures.keys()].sort((a, b) => failures[b] - failures[a]).slice(0, 3);
  const rows = worst.filter((row) => failures[row] >= failures[worst[0]] / 2);
  return `Relax what fails most often: ${describeRestrictions(restrictions, rows)}.`;
}

/** As `drawByRejection`, but running out of attempts is an error. */
export function requireByRejection(candidate: Candidate, random: Random, most: number): number {
  const attempts = drawByRejection(candidate, random, most);
  if (attempts > 0) return attempts;
  throw new InputError(
    `None of ${countOf(most, "rotation")} in a row met the restrictions, so the data all but rule them out.`,
    `${whatToRelax(candidate, failureShares(candidate, random))} Or raise "attempts".`,
    { option: candidate.restrictions.option },
  );
}
