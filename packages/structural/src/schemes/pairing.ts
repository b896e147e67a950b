import { type Identification, InputError, type Scheme, type SchemeNeeds } from "@shockwise/core";
import { refuseExclusion } from "../sample/exclusion";
import type { VarSample } from "../sample/sample";

/** What a scheme reads of a reduced form under these options. */
export function needsOf({ needs = "likelihood" }: Scheme, options: unknown): SchemeNeeds {
  return typeof needs === "function" ? needs(options) : needs;
}

/** Refuses a scheme that would be invalid under a bootstrap or on a posterior's draws, or on a sample with excluded dates. */
export function requireValidPairing(
  scheme: Scheme,
  options: unknown,
  kind: "bootstrap" | "posterior",
  sample: Pick<VarSample, "fitted">,
): void {
  const needs = needsOf(scheme, options);
  const place = { option: "identify" };
  if (kind === "bootstrap" && needs === "dated-residuals") {
    throw new InputError(
      `The ${scheme.name} scheme restricts the shocks of particular dates here, and a bootstrap keeps the dates while it shuffles the residuals.`,
      "Use a Bayesian VAR, whose draws keep the data, or leave out the restrictions on dates.",
      place,
    );
  }
  if (kind === "posterior" && needs === "likelihood") {
    throw new InputError(
      `The ${scheme.name} scheme estimates the shocks by a criterion of its own, or does not say what it needs. Draws from a normal model with a constant variance would not carry its uncertainty.`,
      "Use it with svar, whose bootstrap does.",
      place,
    );
  }
  if (needs === "moments" || scheme.allowsGaps) return;
  refuseExclusion(
    sample,
    `The ${scheme.name} scheme may rely on each row following the last, and does not allow for gaps.`,
    `End the sample before those dates with "to", or use another scheme.`,
  );
}

/** A scheme may come from anyone, and a wrong shape would otherwise surface as wrong numbers. */
export function requireUsable(
  scheme: Scheme,
  { impact, rejected }: Identification,
  variables: number,
  names?: readonly string[],
): void {
  if (rejected !== undefined) {
    const remedy = "Relax its restrictions, or use another scheme.";
    throw new InputError(`The ${scheme.name} scheme finds no model. ${rejected}`, remedy, { option: "identify" });
  }
  const { rows, cols, data } = impact;
  const fits = rows === variables && cols >= 1 && cols <= rows && cols === (names?.length ?? cols);
  if (fits && data.length === rows * cols && data.every(Number.isFinite)) return;
  throw new Error(
    `The scheme "${scheme.name}" must return a finite impact matrix with ${variables} rows and a column for each shock.`,
  );
}
