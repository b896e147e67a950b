import type { NamedResult } from "@shockwise/core";
import { cautionsOf, describeVerdict, givesMedians } from "../cautions";
import type { Naming } from "../naming";
import type { Fit } from "./comparison";

/** A fit for each result, and for each variant of a robustness check. */
export function fitsOf(results: readonly NamedResult[], naming: Naming): Fit[] {
  return results.flatMap(({ name, result }): Fit[] => {
    const shared = {
      level: typeof result.options.level === "number" ? result.options.level : undefined,
      medians: givesMedians(result),
    };
    const own = naming.label("result", name);
    if (!result.robustness) return [{ ...result, ...shared, name: own }];
    return result.robustness.variants.map((variant) => ({
      ...{ parameters: [], statistics: {}, tests: [], warnings: [], ...variant, ...shared },
      name: `${results.length > 1 ? `${own}: ` : ""}${naming.label("variant", variant.name)}`,
    }));
  });
}

/** Each fit's verdict, said once for those that share it. */
export function verdictNotes(fits: readonly Fit[]): string[] {
  const owners = new Map<string, string[]>();
  for (const fit of fits) {
    const verdict = fit.verdict && fit.verdict.status !== "weak" ? [describeVerdict(fit.verdict)] : [];
    const text = fit.failure === undefined ? [...verdict, ...cautionsOf(fit)].join(" ") : `Not fitted. ${fit.failure}`;
    if (text) owners.set(text, [...(owners.get(text) ?? []), fit.name]);
  }
  return [...owners].map(([text, names]) => (names.length === fits.length ? text : `${names.join("; ")}: ${text}`));
}

export function medianNotes(fits: readonly Fit[], hasErrors = true): string[] {
  const names = fits.filter(({ medians }) => medians).map(({ name }) => name);
  const owner = names.length === fits.length ? "Estimates" : `Estimates of ${names.join("; ")}`;
  return names.length > 0
    ? [`${owner} are posterior medians${hasErrors ? ", and their errors are posterior standard deviations" : ""}.`]
    : [];
}
