import type { AnalysedDraw } from "../../draws/analysed-draw";
import { ofKind } from "../../restrictions/conditions";
import { assignments, Hearing, type Match } from "./hearing";
import type { Claim } from "./plan";

/** Random rotations tried in each draw. */
const rotations = 4;

/** Where one claim's numbers lie among a draw's. */
export class Ledger {
  /** Whether the draw meets the claim, and the share of its random rotations that do. */
  readonly met: number;
  readonly byChance: number;
  readonly end: number;
  readonly #columns: number;
  readonly #starts: Record<"fits" | "rows" | "zeros" | "correlations", number>;

  constructor({ shockNames, rows, restrictions, instruments }: Claim, columns: number, first: number) {
    const fits = first + 2;
    const ofRows = fits + 2 * columns * shockNames.length;
    const zeros = ofRows + 2 * columns * rows.length;
    const correlations = zeros + columns * ofKind(restrictions.conditions, "zero").length;
    this.met = first;
    this.byChance = first + 1;
    this.end = correlations + 2 * columns * instruments.length;
    this.#columns = columns;
    this.#starts = { fits, rows: ofRows, zeros, correlations };
  }

  #signed(start: number, index: number, { column, sign }: Match): number {
    return start + 2 * (index * this.#columns + column) + Number(sign < 0);
  }

  /** Whether a shock of the model meets all the rows of one of the claim's. */
  fit(shock: number, match: Match): number {
    return this.#signed(this.#starts.fits, shock, match);
  }

  row(row: number, match: Match): number {
    return this.#signed(this.#starts.rows, row, match);
  }

  /** A response that is claimed to be zero. */
  zero(index: number, column: number): number {
    return this.#starts.zeros + index * this.#columns + column;
  }

  /** A correlation with an instrument. The next cell has it with a draw of its own sampling error added. */
  correlation(instrument: number, column: number): number {
    return this.#starts.correlations + 2 * (instrument * this.#columns + column);
  }
}

/** Each claim's ledger, one after another. */
export function ledgersOf(claims: readonly Claim[], columns: number): Ledger[] {
  const ledgers: Ledger[] = [];
  for (const claim of claims) ledgers.push(new Ledger(claim, columns, ledgers.at(-1)?.end ?? 0));
  return ledgers;
}

const isMet = (candidates: Match[][]): boolean => !assignments(candidates).next().done;

/** Judges one claim in one draw. */
export function recordClaim(claim: Claim, ledger: Ledger, draw: AnalysedDraw, into: Float64Array): void {
  const hearing = new Hearing(claim, draw);
  const random = draw.stream("claims");
  const candidates = hearing.candidates();
  into[ledger.met] = Number(isMet(candidates));
  for (const [shock, matches] of candidates.entries()) for (const match of matches) into[ledger.fit(shock, match)] = 1;
  for (let column = 0; column < hearing.columns; column++) {
    for (const match of [1, -1].map((sign) => ({ column, sign }))) {
      for (const row of claim.rows.keys()) into[ledger.row(row, match)] = Number(hearing.meets(row, match));
    }
    for (const [k, zero] of ofKind(claim.restrictions.conditions, "zero").entries()) {
      into[ledger.zero(k, column)] = hearing.trial.slack(zero, column);
    }
    for (const k of claim.instruments.keys()) {
      const { value, error } = hearing.correlation(k, column);
      into.set([value, value + error * random.normal()], ledger.correlation(k, column));
    }
  }
  for (let turn = 0; turn < rotations; turn++) {
    hearing.rotate(random);
    into[ledger.byChance] += Number(isMet(hearing.candidates())) / rotations;
  }
}
