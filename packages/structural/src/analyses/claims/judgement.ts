import { quote, quoteList, type Verdict, type Warning } from "@shockwise/core";
import { bestAssignment } from "@shockwise/core/variants";
import { fromRows } from "@shockwise/linalg";
import { type Drawn, weightedMean } from "../../bands/drawn";
import type { Match } from "./hearing";
import type { Claim } from "./plan";
import type { Ledger } from "./record";

/** A shock fits a claim when it meets it in more than this share of the draws. */
const fitting = 0.5;
/** A claim that this share of random rotations meet is no evidence. */
const commonplace = 0.8;

/** What the draws say of one claim. */
export interface Judgement {
  claim: Claim;
  share: number;
  byChance: number;
  /** For each of its shocks, the share of draws in which each of the model's meets it. */
  fits: number[][];
  /** The model's shocks that fit it best, all different. */
  best: Match[];
  /** The share of draws in which those meet each row. */
  rows: number[];
}

export function judge({ estimate, draws, weights }: Drawn, claim: Claim, ledger: Ledger, columns: number): Judgement {
  // Rounding must not take a share past one.
  const shareOf = (cell: number): number =>
    Math.min(1, weightedMean((draws ?? estimate)?.cell(cell) ?? new Float64Array(0), weights));
  const options = claim.shockNames.map((_, shock) =>
    Array.from({ length: columns }, (_, column) => {
      const own = [...claim.rows.keys()].filter((row) => claim.rows[row].shock === shock);
      const [plus, minus] = [1, -1].map((sign) => {
        const match = { column, sign };
        const fit = shareOf(ledger.fit(shock, match));
        // Where no shock meets all the rows, the best is the one that comes nearest.
        const nearness = own.reduce((sum, row) => sum + shareOf(ledger.row(row, match)), 0) / own.length;
        return { match, fit, score: fit + nearness / 10 };
      });
      return { ...(minus.score > plus.score ? minus : plus), fit: plus.fit + minus.fit };
    }),
  );
  const chosen = bestAssignment(fromRows(options.map((row) => row.map(({ score }) => score))));
  const best = chosen.map((column, shock) => options[shock][column].match);
  return {
    claim,
    share: shareOf(ledger.met),
    byChance: shareOf(ledger.byChance),
    fits: options.map((row) => row.map(({ fit }) => Math.min(1, fit))),
    best,
    rows: claim.rows.map(({ shock }, row) =>
      shock === undefined ? Number.NaN : shareOf(ledger.row(row, best[shock])),
    ),
  };
}

/** For each of the claim's shocks, the model's that fit it. */
export const fittingShocks = ({ fits }: Judgement): number[][] =>
  fits.map((row) => [...row.keys()].filter((column) => row[column] > fitting));

const percent = (share: number): string => `${Math.round(100 * share)}%`;

/** A few sentences: how often the claim is met, and by which shocks. */
export function describeJudgement(judgement: Judgement, shockNames: readonly string[], noun: string): string {
  const { claim, share, byChance, best } = judgement;
  const fits = fittingShocks(judgement).map((columns, shock) => {
    const own = quote(claim.shockNames[shock]);
    if (columns.length === 0)
      return `No shock fits ${own} in most draws; the nearest is ${quote(shockNames[best[shock].column])}.`;
    if (columns.length > 1)
      return `Several shocks fit ${own}: ${quoteList(columns.map((column) => shockNames[column]))}.`;
    return `${own} is the shock ${quote(shockNames[columns[0]])}${best[shock].sign < 0 ? ", reversed" : ""}.`;
  });
  return [
    `${quote(claim.name)} is met by ${percent(share)} of ${noun}, and by ${percent(byChance)} of random rotations.`,
    ...fits,
  ].join(" ");
}

/** Under a weak verdict, only a claim that identified shocks meet is judged: a mixture of the others could meet any rest. */
function isBeyondData(judgement: Judgement, shockNames: readonly string[], { status, shocks }: Verdict): boolean {
  if (status !== "weak") return false;
  const isClear = (column: number): boolean => shocks !== undefined && !shocks.includes(shockNames[column]);
  return !fittingShocks(judgement).every((columns) => columns.some(isClear));
}

export function claimWarnings(all: readonly Judgement[], shockNames: readonly string[], verdict?: Verdict): Warning[] {
  const named = (chosen: readonly Judgement[]): string =>
    `${chosen.length > 1 ? "claims" : "claim"} ${quoteList(chosen.map(({ claim }) => claim.name))}`;
  const beyond = all.filter((judgement) => verdict && isBeyondData(judgement, shockNames, verdict));
  const easy = all.filter(({ share, byChance }) => share > fitting && byChance > commonplace);
  const warnings: (Warning | false)[] = [
    beyond.length > 0 && {
      code: "claim-not-judged",
      message: `The data cannot judge the ${named(beyond)}: the answer turns on shocks that are not identified.`,
      remedy: "Read those shares as neither support nor rejection.",
    },
    verdict?.status === "assumed" && {
      code: "claim-rests-on-assumption",
      message: "The shocks are identified by assumption, so the answer on each claim rests on that assumption.",
      remedy: "To let the data alone judge, identify the shocks by their volatility or their non-Gaussianity.",
    },
    easy.length > 0 && {
      code: "claim-uninformative",
      message: `Almost any model meets the ${named(easy)}, so that this one does is no evidence.`,
      remedy: "Add rows that set the shocks apart.",
    },
  ];
  return warnings.filter((warning) => warning !== false);
}
