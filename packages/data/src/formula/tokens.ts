export interface Token {
  /** `bracketed` is always a column's name. `quoted` is text in a condition, and a name in arithmetic. */
  kind: (typeof kinds)[number];
  text: string;
  /** Where it starts and ends in the formula. */
  from: number;
  to: number;
}

const kinds = ["number", "name", "bracketed", "quoted", "sign"] as const;

const number = /((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\p{L}\p{N}_.]))/u;
const name = /([\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*)/u;
const enclosed = /(\[[^\]]+\]|`[^`]+`)|("[^"]*"|'[^']*'|“[^”]*”)/;
const sign = /([=!~<>]=|<>|&&|\|\||\S)/;
const pattern = new RegExp([number, name, enclosed, sign].map(({ source }) => source).join("|"), "giu");

/** As R, Stata, MATLAB and spreadsheets spell them. */
const synonyms = new Map([
  ["=", "=="],
  ["~=", "!="],
  ["<>", "!="],
  ["&", "and"],
  ["&&", "and"],
  ["|", "or"],
  ["||", "or"],
  ["!", "not"],
]);

export function tokenise(formula: string): Token[] {
  return Array.from(formula.matchAll(pattern), ({ 0: whole, index, ...groups }) => {
    const kind = kinds.find((_, i) => groups[i + 1] !== undefined) ?? "sign";
    const text = kind === "bracketed" || kind === "quoted" ? whole.slice(1, -1) : (synonyms.get(whole) ?? whole);
    return { kind, text, from: index, to: index + whole.length };
  });
}
