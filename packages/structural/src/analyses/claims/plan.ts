import { alignColumn, countOf, type Frame, InputError, quote } from "@shockwise/core";
import { mean } from "@shockwise/distributions";
import type { ModelOutline } from "../../draws/draws";
import { ofKind, type Restrictions } from "../../restrictions/conditions";
import { resolveRestrictions, restrictedShockNames } from "../../restrictions/resolve";
import type { VarSample } from "../../sample/sample";
import type { ClaimOptions } from "./options";

/** An outside measure of a claim's shock. */
export interface Instrument {
  shock: number;
  name: string;
  sign: number;
  /** The fitted rows that have it, and its values there less their mean. */
  rows: number[];
  values: Float64Array;
}

/** A claim with positions in place of names. Its rows are those of its restrictions, and then one for each instrument. */
export interface Claim extends Pick<ClaimOptions, "name" | "nameShocks" | "impose"> {
  shockNames: string[];
  restrictions: Restrictions;
  instruments: Instrument[];
  /** The shock that each row is about. A row of zeros, which no draw meets, has none. */
  rows: { words: string; shock?: number }[];
}

const option = "claims";
const fewestRows = 10;

function readInstrument(frame: Frame, sample: VarSample, name: string): Pick<Instrument, "rows" | "values"> {
  const whole = alignColumn(frame, name, sample.rows);
  const rows = Array.from(sample.fitted ?? whole.keys()).filter((t) => !Number.isNaN(whole[t]));
  const values = Float64Array.from(rows, (t) => whole[t]);
  if (rows.length < fewestRows || values.every((value) => value === values[0])) {
    const problem = `The instrument ${quote(name)} ${rows.length < fewestRows ? `covers ${countOf(rows.length, "row")} of` : "is constant in"} the sample.`;
    throw new InputError(problem, `Choose one that varies over at least ${fewestRows} rows.`, { option, column: name });
  }
  const centre = mean(values);
  return { rows, values: values.map((value) => value - centre) };
}

function planClaim(
  frame: Frame,
  { sample, shockNames: identified }: ModelOutline,
  given: ClaimOptions,
  k: number,
): Claim {
  const { name, nameShocks, impose } = given;
  const restricted = restrictedShockNames(given);
  const shockNames = [...new Set([...restricted, ...given.instruments.map(({ shock }) => shock)])];
  if (shockNames.length === 0 || shockNames.length > identified.length) {
    const problem = `The claim ${quote(name)} is about ${countOf(shockNames.length, "shock")}, and the model identifies ${identified.length}.`;
    throw new InputError(problem, `Name from 1 to ${identified.length} in its rows.`, { option });
  }
  const path = `${option}.${k}`;
  const restrictions =
    restricted.length > 0
      ? resolveRestrictions(given, sample, path)
      : { option: path, shockNames: [], rows: [], conditions: [] };
  const instruments = given.instruments.map(({ shock, column, sign }) => ({
    shock: shockNames.indexOf(shock),
    name: column,
    sign: sign === "+" ? 1 : -1,
    ...readInstrument(frame, sample, column),
  }));
  const rows = [
    ...restrictions.rows.map(({ words }, row) => ({
      words,
      shock: restrictions.conditions.find((condition) => condition.row === row && condition.kind !== "zero")?.shock,
    })),
    ...instruments.map(({ shock, name: column, sign }) => ({
      words: `${quote(shockNames[shock])} moves ${sign > 0 ? "with" : "against"} ${quote(column)}`,
      shock,
    })),
  ];
  const idle = shockNames.find((_, shock) => !rows.some((row) => row.shock === shock));
  if (idle === undefined) return { name, nameShocks, impose, shockNames, restrictions, instruments, rows };
  const problem = `The claim ${quote(name)} has only zeros for ${quote(idle)}, and no draw meets a zero exactly.`;
  throw new InputError(problem, "Add a sign or an instrument that says which shock is meant.", { option });
}

function requireImposable({ name, restrictions }: Claim, { kind }: ModelOutline): void {
  const start = `The claim ${quote(name)} cannot be imposed`;
  if (kind !== "posterior") {
    const remedy = `Use a Bayesian estimator, or give "nameShocks" in place of "impose".`;
    throw new InputError(`${start} on a bootstrap, whose draws are no posterior.`, remedy, { option });
  }
  if (ofKind(restrictions.conditions, "zero").length === 0) return;
  throw new InputError(`${start}: no draw meets a zero exactly.`, "Judge its zeros in a claim of their own.", {
    option,
  });
}

/** Checks the option `claims` against a model. */
export function planClaims(frame: Frame, model: ModelOutline, given: readonly ClaimOptions[]): Claim[] {
  const twice = given.find(({ name }, k) => given.findIndex((other) => other.name === name) < k);
  if (twice) throw new InputError(`Two claims are called ${quote(twice.name)}.`, "Rename one.", { option });
  if (given.filter(({ nameShocks, impose }) => nameShocks || impose).length > 1) {
    throw new InputError("More than one claim names shocks or is imposed.", "Join their rows in one claim.", {
      option,
    });
  }
  const claims = given.map((claim, k) => planClaim(frame, model, claim, k));
  for (const claim of claims) if (claim.impose) requireImposable(claim, model);
  return claims;
}
