import { InputError, quote, suggest } from "@shockwise/core";

/** The claim that the coefficients times `weights` sum to `value`. */
export interface Restriction {
  weights: Float64Array;
  value: number;
}

type Token = { symbol: string } | { number: number } | { place: number };

const refusal = (text: string, fault: string, remedy: string): InputError =>
  new InputError(`The restriction ${quote(text)} ${fault}.`, remedy, { option: "restrictions" });
const form = 'Write sums of coefficients and numbers, such as "a + 2 * b = 1" or "a = b = 0".';

/** A name may hold any character, even =, so the longest one that fits comes first. */
function tokensOf(text: string, names: readonly string[]): Token[] {
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  const tokens: Token[] = [];
  for (let rest = text.trim(); rest !== ""; ) {
    const name = longestFirst.find(
      (known) => rest.startsWith(known) && /^($|[\s+\-*/=])/.test(rest.slice(known.length)),
    );
    const [number] = rest.match(/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i) ?? [];
    const [symbol] = rest.match(/^(==?|[+\-*/])/) ?? [];
    if (name) tokens.push({ place: names.indexOf(name) });
    else if (number) tokens.push({ number: Number(number) });
    else if (symbol) tokens.push({ symbol: symbol[0] });
    else {
      const [word] = rest.split(/[\s+\-*/]/);
      throw refusal(text, `names ${quote(word)}, which is no coefficient`, suggest(word, names));
    }
    rest = rest.slice((name ?? number ?? symbol)?.length).trim();
  }
  return tokens;
}

/** Each side of the equalities, as weights on the coefficients and last on the number one. */
function sidesOf(text: string, names: readonly string[]): Float64Array[] {
  const one = names.length;
  const sides = [new Float64Array(one + 1)];
  let [factor, place, wantsValue, divides] = [1, one, true, false];
  for (const token of [...tokensOf(text, names), { symbol: "=" }]) {
    if (!("symbol" in token)) {
      if (!wantsValue) throw refusal(text, "lacks a sign between two terms", form);
      if ("number" in token) factor *= divides ? 1 / token.number : token.number;
      else if (divides || place !== one) throw refusal(text, "is not linear", form);
      else place = token.place;
      wantsValue = false;
    } else if (wantsValue) {
      if (!"+-".includes(token.symbol)) throw refusal(text, "lacks a term", form);
      if (token.symbol === "-") factor = -factor;
    } else {
      [wantsValue, divides] = [true, token.symbol === "/"];
      if ("*/".includes(token.symbol)) continue;
      if (!Number.isFinite(factor)) throw refusal(text, "has a number that is not finite", form);
      sides[sides.length - 1][place] += factor;
      [factor, place] = [token.symbol === "-" ? -1 : 1, one];
      if (token.symbol === "=") sides.push(new Float64Array(one + 1));
    }
  }
  // With no equals sign, the empty side that ends the list makes the claim that the sum is zero.
  return sides.length > 2 ? sides.slice(0, -1) : sides;
}

/** Reads a chain of equalities. The bare name of a category claims that each of its dummies has a zero coefficient. */
export function parseRestriction(text: string, names: readonly string[]): Restriction[] {
  const dummies = names.includes(text.trim()) ? [] : names.filter((name) => name.startsWith(`${text.trim()}=`));
  if (dummies.length > 0) return dummies.flatMap((name) => parseRestriction(name, names));
  const [first, ...others] = sidesOf(text, names);
  return others.map((side) => {
    const weights = first.subarray(0, -1).map((weight, j) => weight - side[j]);
    if (weights.every((weight) => weight === 0)) throw refusal(text, "restricts no coefficient", form);
    return { weights, value: side[names.length] - first[names.length] };
  });
}
