import { InputError, quote } from "@shockwise/core";
import { dataLimits } from "../limits";

export type Operator = "+" | "-" | "*" | "/" | "^";

export type Expression =
  | { kind: "number"; value: number }
  | { kind: "column"; name: string }
  | { kind: "call"; name: string; inputs: Expression[] }
  | { kind: "operation"; operator: Operator; left: Expression; right: Expression };

interface Token {
  kind: "number" | "name" | "quoted" | "sign";
  text: string;
}

const longestFormula = 5000;
const tokenPattern =
  /\s*(?:((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\p{L}\p{N}_.]))|([\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*)|\[([^\]]+)\]|"([^"]+)"|'([^']+)'|`([^`]+)`|(\S))/iuy;

function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  tokenPattern.lastIndex = 0;
  for (let match = tokenPattern.exec(text); match; match = tokenPattern.exec(text)) {
    const kind = match[1] ? "number" : match[2] ? "name" : match[7] ? "sign" : "quoted";
    tokens.push({ kind, text: match.slice(1).find(Boolean) as string });
  }
  return tokens;
}

/** Parses arithmetic on columns. A name with a space or a sign in it stands in brackets or quotation marks. */
export function parseExpression(text: string): Expression {
  const fail = (fault: string): never => {
    throw new InputError(
      `The formula ${quote(text)} ${fault}.`,
      "Write it like 100 * log(GDP / [Potential GDP]), with brackets around a name that holds a space or a sign.",
      { option: "series" },
    );
  };
  if (text.length > longestFormula) fail(`is over ${longestFormula} characters long`);
  const tokens = tokenise(text);
  let at = 0;
  const unexpected = (): never =>
    fail(at < tokens.length ? `has ${quote(tokens[at].text)} where it cannot stand` : "ends too soon");
  const take = <Sign extends string>(...signs: Sign[]): Sign | undefined =>
    tokens[at]?.kind === "sign" && signs.includes(tokens[at].text as Sign) ? (tokens[at++].text as Sign) : undefined;

  function chain(operators: Operator[], operand: () => Expression): Expression {
    let left = operand();
    for (let operator = take(...operators); operator; operator = take(...operators)) {
      left = { kind: "operation", operator, left, right: operand() };
    }
    return left;
  }

  const sum = (depth: number): Expression => chain(["+", "-"], () => chain(["*", "/"], () => power(depth + 1)));

  function power(depth: number): Expression {
    if (depth > dataLimits.nesting) fail(`is nested more than ${dataLimits.nesting} levels deep`);
    if (take("-"))
      return { kind: "operation", operator: "*", left: { kind: "number", value: -1 }, right: power(depth + 1) };
    const left = atom(depth);
    return take("^") ? { kind: "operation", operator: "^", left, right: power(depth + 1) } : left;
  }

  function atom(depth: number): Expression {
    if (take("(")) {
      const inner = sum(depth);
      return take(")") ? inner : unexpected();
    }
    const token = tokens[at];
    if (!token || token.kind === "sign") return unexpected();
    at++;
    if (token.kind === "number") return { kind: "number", value: Number(token.text) };
    if (token.kind === "quoted" || !take("(")) return { kind: "column", name: token.text };
    const inputs = [sum(depth)];
    while (take(",")) inputs.push(sum(depth));
    return take(")") ? { kind: "call", name: token.text, inputs } : unexpected();
  }

  const expression = sum(0);
  return at < tokens.length ? unexpected() : expression;
}
