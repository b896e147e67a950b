import { type Findings, labelledArray, mergeFindings, type Verdict } from "@shockwise/core";
import * as z from "zod";
import type { Drawn } from "../../bands/drawn";
import type { ModelOutline } from "../../draws/draws";
import type { Analysis } from "../analysis";
import { equalityFindings } from "./equalities";
import { claimWarnings, describeJudgement, type Judgement, judge } from "./judgement";
import { type ClaimOptions, claimsOption } from "./options";
import { type Claim, planClaims } from "./plan";
import { ledgersOf, recordClaim } from "./record";

export interface ClaimsPlan {
  claims: Claim[];
  level: number;
}

const nouns = { posterior: "the posterior", bootstrap: "the bootstrap replications", set: "the set's models" };

/** What the draws say of each claim, in the light of the verdict on the shocks. */
export function reportClaims(
  drawn: Drawn,
  { claims, level }: ClaimsPlan,
  { kind, shockNames }: ModelOutline,
  verdict?: Verdict,
): { findings: Findings; judgements: Judgement[] } {
  const ledgers = ledgersOf(claims, shockNames.length);
  const judgements = claims.map((claim, k) => judge(drawn, claim, ledgers[k], shockNames.length));
  const claim = claims.map(({ name }) => name);
  const noun = drawn.draws ? nouns[kind] : "the one estimate";
  const meaning = kind === "posterior" ? "a posterior probability" : "not a probability that the claim is true";
  const rows = judgements.flatMap((own) =>
    own.claim.rows.flatMap(({ words, shock }, row) =>
      shock === undefined ? [] : { label: `${own.claim.name}: ${words}`, share: own.rows[row] },
    ),
  );
  const arrays = {
    claims: labelledArray(
      { claim },
      judgements.map(({ share }) => share),
      {
        title: "Claims",
        description: `The share of ${noun} in which some distinct shocks meet every row but the zeros. It is ${meaning}. ${judgements.map((own) => describeJudgement(own, shockNames, noun)).join(" ")}`,
        prominence: "headline",
      },
    ),
    claimRows: labelledArray(
      { row: rows.map(({ label }) => label) },
      rows.map(({ share }) => share),
      {
        title: "Claims, row by row",
        description: `The share of ${noun} in which the shock that fits the claim best meets the row.`,
        prominence: "headline",
      },
    ),
    claimsByChance: labelledArray(
      { claim },
      judgements.map(({ byChance }) => byChance),
      {
        title: "Claims under random rotations",
        description:
          "The share of random rotations of the draws that meet each claim. One that most of them meet is no evidence.",
      },
    ),
    claimFits: labelledArray(
      { claimed: claims.flatMap((own) => own.shockNames.map((shock) => `${own.name}: ${shock}`)), shock: shockNames },
      judgements.flatMap(({ fits }) => fits.flat()),
      {
        title: "Which shock meets each claim",
        description: `The share of ${noun} in which it does, with either sign.`,
      },
    ),
  };
  const noDraws = {
    code: "no-bands",
    message: "With no draws, each claim is judged at the estimate alone, and its share is 0 or 1.",
    remedy: "Ask for bootstrap replications.",
  };
  const findings = mergeFindings(
    { arrays, warnings: [...claimWarnings(judgements, shockNames, verdict), ...(drawn.draws ? [] : [noDraws])] },
    ...judgements.map((own, k) => equalityFindings(drawn, own.claim, ledgers[k], own.best, { level, shockNames })),
  );
  return { findings, judgements };
}

export const claimsAnalysis: Analysis<{ claims?: ClaimOptions[] }, ClaimsPlan> = {
  name: "claims",
  summary: "Restrictions that are judged in each draw, and not imposed",
  options: z.strictObject({ claims: claimsOption }),
  describe(model, given, { frame, level }) {
    const claims = planClaims(frame, model, given.claims ?? []);
    return { plan: { claims, level }, size: ledgersOf(claims, model.shockNames.length).at(-1)?.end ?? 0 };
  },
  compute(draw, { claims }, into) {
    for (const [k, ledger] of ledgersOf(claims, draw.model.impact.cols).entries())
      recordClaim(claims[k], ledger, draw, into);
  },
};
