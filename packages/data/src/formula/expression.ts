import { InputError, quote } from "@shockwise/core";
import { dataLimits } from "../limits";
import { tokenise } from "./tokens";

export type Operator = "+" | "-" | "*" | "/" | "^" | "and" | "or";

const relations = ["==", "!=", "<", "<=", ">", ">="] as const;
export type Relation = (typeof relations)[number];

/** `source` is an operand as it was typed, since as a date 1979-07 is not 1972. */
export type Expression = { source?: string } & (
  | { kind: "number"; value: number }
  | { kind: "column" | "quoted"; name: string }
  | { kind: "call"; name: string; inputs: Expression[] }
  | { kind: "operation"; operator: Operator; left: Expression; right: Expression }
  | { kind: "comparison"; relation: Relation; left: Expression; right: Expression }
);

const longestFormula = 5000;
const examples = {
  series: "100 * log(GDP / [Potential GDP])",
  where: '[firm size] > 10 and region != "west"',
};

const join =
  (operator: Operator) =>
  (left: Expression, right: Expression): Expression => ({ kind: "operation", operator, left, right });
const negate = (input: Expression): Expression => ({ kind: "call", name: "not", inputs: [input] });

/** Parses arithmetic and conditions on columns. `option` is where the formula was given. */
export function parseExpression(text: string, option: keyof typeof examples): Expression {
  const fail = (fault: string): never => {
    throw new InputError(
      `The formula ${quote(text)} ${fault}.`,
      `Write it like ${examples[option]}, with brackets around a name that holds a space or a sign.`,
      { option },
    );
  };
  if (text.length > longestFormula) fail(`is over ${longestFormula} characters long`);
  const tokens = tokenise(text);
  let at = 0;
  const unexpected = (): never =>
    fail(
      at < tokens.length
        ? `has ${quote(text.slice(tokens[at].from, tokens[at].to))} where it cannot stand`
        : "ends too soon",
    );
  function take<Sign extends string>(...signs: readonly Sign[]): Sign | undefined {
    const isPlain = tokens[at]?.kind === "sign" || tokens[at]?.kind === "name";
    const sign = isPlain ? signs.find((candidate) => candidate === tokens[at].text.toLowerCase()) : undefined;
    if (sign) at++;
    return sign;
  }
  function deeper(depth: number): number {
    return depth < dataLimits.nesting ? depth + 1 : fail(`is nested more than ${dataLimits.nesting} levels deep`);
  }

  function chain(operators: Operator[], operand: () => Expression): Expression {
    let left = operand();
    for (let operator = take(...operators); operator; operator = take(...operators))
      left = join(operator)(left, operand());
    return left;
  }

  const condition = (depth: number): Expression => chain(["or"], () => chain(["and"], () => denial(depth)));

  function denial(depth: number): Expression {
    // A column may be called "not".
    const next = tokens[at + 1];
    const isOperator = tokens[at]?.kind === "sign" || (next && (next.kind !== "sign" || next.text === "("));
    return isOperator && take("not") ? negate(denial(deeper(depth))) : comparison(depth);
  }

  function comparison(depth: number): Expression {
    let left = sum(depth);
    const isDenied = tokens[at + 1]?.text.toLowerCase() === "in" && take("not");
    if (take("in")) {
      const values = take("(") ? list(deeper(depth)) : unexpected();
      const among = values
        .map((right): Expression => ({ kind: "comparison", relation: "==", left, right }))
        .reduce(join("or"));
      return isDenied ? negate(among) : among;
    }
    // 0 < x < 1 is two comparisons.
    const parts: Expression[] = [];
    for (let relation = take(...relations); relation; relation = take(...relations)) {
      const right = sum(depth);
      parts.push({ kind: "comparison", relation, left, right });
      left = right;
    }
    return parts.length > 0 ? parts.reduce(join("and")) : left;
  }

  function sum(depth: number): Expression {
    const first = at;
    const parsed = chain(["+", "-"], () => chain(["*", "/"], () => power(deeper(depth))));
    return { ...parsed, source: text.slice(tokens[first].from, tokens[at - 1].to) };
  }

  function power(depth: number): Expression {
    if (take("-")) return join("*")({ kind: "number", value: -1 }, power(deeper(depth)));
    const left = atom(depth);
    return take("^") ? join("^")(left, power(deeper(depth))) : left;
  }

  /** The items up to a closing parenthesis. */
  function list(depth: number): Expression[] {
    const items = [condition(depth)];
    while (take(",")) items.push(condition(depth));
    return take(")") ? items : unexpected();
  }

  function atom(depth: number): Expression {
    if (take("(")) {
      const inner = condition(depth);
      return take(")") ? inner : unexpected();
    }
    const token = tokens[at];
    if (!token || token.kind === "sign") return unexpected();
    at++;
    if (token.kind === "number") return { kind: "number", value: Number(token.text) };
    if (token.kind === "quoted") return { kind: "quoted", name: token.text };
    if (token.kind === "bracketed" || !take("(")) return { kind: "column", name: token.text };
    return { kind: "call", name: token.text, inputs: take(")") ? [] : list(depth) };
  }

  const expression = condition(0);
  return at < tokens.length ? unexpected() : expression;
}
