import {
  countOf,
  InputError,
  quote,
  quoteList,
  type ReducedForm,
  type StructuralForm,
  type Warning,
} from "@shockwise/core";
import type { Matrix } from "@shockwise/linalg";
import { covarianceFactor } from "../dynamics/shocks";
import { type Arrangement, arrange, arrangeByVariable, matcherTo, relativeImpact } from "./arrangement";
import { describeSigns, matchSignPatterns } from "./sign-patterns";

/** The order, signs and names that the user sees. */
export interface Labelling extends Arrangement {
  names: string[];
  warnings: Warning[];
}

export interface Wishes {
  shockNames?: readonly string[];
  shockSigns?: readonly string[];
}

function requireFittingWishes({ shockNames, shockSigns }: Wishes, variables: number, shocks: number): void {
  const names = shockNames?.length ?? 0;
  if (shockSigns && shockSigns.length !== names) {
    throw new InputError(
      `There ${shockSigns.length === 1 ? "is" : "are"} ${countOf(shockSigns.length, "sign pattern")} for ${countOf(names, "shock name")}.`,
      `Give one name in "shockNames" for each pattern.`,
      { option: "shockSigns" },
    );
  }
  const misshapen = shockSigns?.find((pattern) => pattern.length !== variables);
  if (misshapen !== undefined) {
    throw new InputError(
      `The sign pattern ${quote(misshapen)} does not have one sign for each of the ${variables} variables.`,
      "Write +, - or ? for each variable, in their order.",
      { option: "shockSigns" },
    );
  }
  if (shockNames && (shockSigns ? names > shocks : names !== shocks)) {
    throw new InputError(
      `Option "shockNames" has ${countOf(names, "name")}, but the scheme identifies ${countOf(shocks, "shock")}.`,
      `Give one name for each shock, or pick some shocks out with "shockSigns".`,
      { option: "shockNames" },
    );
  }
}

function defaultLabelling(model: ReducedForm, impact: Matrix, schemeNames?: readonly string[]): Labelling {
  if (schemeNames) {
    return {
      names: [...schemeNames],
      order: schemeNames.map((_, j) => j),
      signs: schemeNames.map(() => 1),
      warnings: [],
    };
  }
  const { variables, ...arrangement } = arrangeByVariable(impact, model.covariance);
  return { ...arrangement, names: variables.map((i) => model.variables[i]), warnings: [] };
}

function byPatterns(
  base: Labelling,
  relative: Matrix,
  names: readonly string[],
  patterns: readonly string[],
): Labelling {
  const match = matchSignPatterns(relative, patterns);
  if (!match) {
    const found = base.names.map((name, shock) => `${quote(name)} has ${describeSigns(relative, shock)}`);
    const warning = {
      code: "signs-fit-none",
      message: `The sign patterns fit no assignment of the shocks, so your names were not used. On impact ${found.join(", ")}, or the reverse.`,
      remedy: "Write ? for a sign that is in doubt, or for an effect whose band covers zero.",
    };
    return { ...base, warnings: [warning] };
  }
  const unnamed = base.names.map((_, shock) => shock).filter((shock) => !match.order.includes(shock));
  const distinct = (name: string): string => (names.includes(name) ? `${name} (other)` : name);
  const picked = [...match.order, ...unnamed];
  const warning = {
    code: "signs-fit-several",
    message: `The sign patterns fit several assignments: ${quoteList(match.ambiguous.map((j) => names[j]))} could also name another shock. The one with the strongest effects was used.`,
    remedy: "Add signs that set these shocks apart.",
  };
  return {
    names: [...names, ...unnamed.map((shock) => distinct(base.names[shock]))],
    order: picked.map((shock) => base.order[shock]),
    signs: picked.map((shock, j) => base.signs[shock] * (match.signs[j] ?? 1)),
    warnings: match.ambiguous.length > 0 ? [warning] : [],
  };
}

/** Orders, signs and names the shocks: by the scheme or the variables first, and then as the user wishes. */
export function labelShocks(
  model: ReducedForm,
  impact: Matrix,
  schemeNames: readonly string[] | undefined,
  wishes: Wishes,
): Labelling {
  requireFittingWishes(wishes, impact.rows, impact.cols);
  const base = defaultLabelling(model, impact, schemeNames);
  const { shockNames, shockSigns } = wishes;
  if (!shockNames) return base;
  if (!shockSigns) return { ...base, names: [...shockNames] };
  return byPatterns(base, relativeImpact(arrange(impact, base), model.covariance), shockNames, shockSigns);
}

/** Gives each shock the name and sign of the nearest shock of `reference`, which has a column for every variable. */
export function labelLike(
  model: ReducedForm,
  impact: Matrix,
  reference: Pick<StructuralForm, "impact" | "shockNames">,
): Labelling {
  const { order: matches, signs } = matcherTo(impact, covarianceFactor(model))(reference.impact);
  const order = matches.map((_, shock) => shock).sort((a, b) => matches[a] - matches[b]);
  return {
    order,
    signs: order.map((shock) => signs[shock]),
    names: order.map((shock) => reference.shockNames[matches[shock]]),
    warnings: [],
  };
}
