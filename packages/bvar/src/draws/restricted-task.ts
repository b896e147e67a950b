import type { Random } from "@shockwise/distributions";
import {
  Candidate,
  defineDraws,
  eventWeigher,
  type Restrictions,
  requireByRejection,
  structuralLogWeight,
  type TrialSample,
} from "@shockwise/structural";
import { PosteriorForms } from "../posterior/forms";
import type { Posterior } from "../posterior/posterior";

/** A posterior under restrictions, as data that survive structured cloning. */
export interface Restricted {
  posterior: Posterior;
  restrictions: Restrictions;
  sample: TrialSample;
}

export function candidateOf({ posterior, restrictions, sample }: Restricted): Candidate & { forms: PosteriorForms } {
  return new Candidate(restrictions, sample, new PosteriorForms(posterior)) as Candidate & { forms: PosteriorForms };
}

interface Input extends Restricted {
  attempts: number;
  hasStructuralWeights: boolean;
  /** The draws, if the slice sampler has made them. Otherwise each is found by rejection. */
  states?: Float64Array[];
}

export const restrictedTask = defineDraws<Input>("bvar/restricted", (input) => {
  const { states, attempts: most, hasStructuralWeights, sample } = input;
  const candidate = candidateOf(input);
  const weighEvents = eventWeigher(candidate);
  const logWeightOf = (random: Random): number =>
    weighEvents(random) + (hasStructuralWeights ? structuralLogWeight(candidate, sample.lags) : 0);
  return (index, random) => {
    if (states) candidate.restore(states[index]);
    const tally = { attempts: states ? 0 : requireByRejection(candidate, random, most) };
    const model = { ...candidate.forms.reducedDraw(), impact: candidate.impact() };
    const logWeight = logWeightOf(random);
    return Number.isFinite(logWeight) ? { model, logWeight, tally } : { rejected: "Some zeros implied others.", tally };
  };
});
