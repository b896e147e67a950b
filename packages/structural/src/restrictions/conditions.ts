/** One response of a variable: at a horizon, summed up to it, or summed over all horizons. */
export interface ResponseCell {
  sum: "plain" | "cumulative" | "long-run";
  horizon: number;
  variable: number;
}

/** One thing that must hold of one shock. Names are positions, and dates are rows after the presample. */
export type Condition = {
  /** The user's row that it comes from, as a position in `Restrictions.rows`. */
  row: number;
  shock: number;
} & (
  | { kind: "sign"; cell: ResponseCell; sign: number }
  | { kind: "zero"; cell: ResponseCell }
  /** `sign` is 1 for a lower bound and -1 for an upper one. */
  | { kind: "ratio"; cell: ResponseCell; denominator: ResponseCell; bound: number; sign: number }
  | { kind: "shock-sign"; date: number; sign: number }
  | { kind: "contribution"; first: number; last: number; variable: number; rank: "most" | "least" | "overwhelming" }
);

/** The conditions of some kinds. */
export type ConditionOf<Kind extends Condition["kind"]> = Extract<Condition, { kind: Kind }>;

/** Restrictions resolved against a model, as data that survive structured cloning. */
export interface Restrictions {
  /** The option that holds the lists, such as `identify`. */
  option: string;
  /** In order of first mention. */
  shockNames: string[];
  /** The user's rows: a `name` such as "responses row 2", and what it says in words. */
  rows: { name: string; words: string }[];
  /** A row that covers several horizons or dates has a condition for each. */
  conditions: Condition[];
}

export function ofKind<Kind extends Condition["kind"]>(
  conditions: readonly Condition[],
  ...kinds: Kind[]
): ConditionOf<Kind>[] {
  return conditions.filter((condition): condition is ConditionOf<Kind> => kinds.includes(condition.kind as Kind));
}

/** Whether reversing the shock reverses the condition. */
export const isSigned = ({ kind }: Condition): boolean => kind === "sign" || kind === "shock-sign";

/** Whether the condition can be judged without the coefficients. */
export const isOnImpact = (condition: Condition): boolean =>
  "cell" in condition && condition.cell.sum === "plain" && condition.cell.horizon === 0;

export const cellKey = ({ sum, horizon, variable }: ResponseCell): string => `${sum} ${horizon} ${variable}`;

/** The rows of events that a condition reads. */
export function datesOf(condition: Condition): number[] {
  if (condition.kind === "shock-sign") return [condition.date];
  if (condition.kind !== "contribution") return [];
  return Array.from({ length: condition.last - condition.first + 1 }, (_, k) => condition.first + k);
}

/** Some of the user's rows, for a message: `responses row 2 ("policy" lowers "prices" on impact) and ...`. */
export function describeRestrictions({ rows }: Restrictions, chosen: readonly number[]): string {
  return [...new Set(chosen)].map((row) => `${rows[row].name} (${rows[row].words})`).join(" and ");
}
