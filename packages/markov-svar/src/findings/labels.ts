import { countOf, InputError } from "@shockwise/core";
import { matchVariables } from "../model/matching";
import type { Specification } from "../specify/specification";
import type { Volatility } from "../specify/volatility";

/** By default a shock is named after its equation's own variable. */
export function nameShocks({ model, sample }: Specification, given?: readonly string[]): readonly string[] {
  if (!given) return matchVariables(model.free).own.map((variable) => sample.variables[variable]);
  if (given.length === model.size) return given;
  throw new InputError(
    `Option "shockNames" has ${countOf(given.length, "name")}, but the model has ${countOf(model.size, "shock")}.`,
    "Give one name for each.",
    { option: "shockNames" },
  );
}

export function describeVolatility({ name, regimes }: Volatility): string {
  if (regimes === 1) return "constant volatility";
  const kinds = { markov: "Markov-switching", mixture: "mixture", "change-point": "change-point", breaks: "known" };
  return `${regimes} ${kinds[name]} regimes`;
}
