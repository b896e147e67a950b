import { countOf, InputError, type Warning } from "@shockwise/core";
import type { Matrix } from "@shockwise/linalg";
import * as z from "zod";
import { leastShare } from "./whiten";

export const kClassMethods = ["2sls", "liml", "fuller", "b2sls"] as const;
export type KClassMethod = (typeof kClassMethods)[number];

export function isKClass(method: string): method is KClassMethod {
  return kClassMethods.some((name) => name === method);
}

export const kClassTitles = { "2sls": "2SLS", liml: "LIML", fuller: "Fuller's LIML", b2sls: "bias-corrected 2SLS" };

export const fullerOption = z.number().min(0).default(1).describe("The constant of Fuller's method, usually 1 or 4");

/** Cross products of the endogenous regressors and the outcome, with the exogenous regressors partialled out. */
export interface ReducedFormMoments {
  total: Matrix;
  /** The part of `total` that the instruments explain. */
  explained: Matrix;
  /** The rows, less the exogenous regressors. */
  observations: number;
  instruments: number;
}

/** The k of (X'(I - kM)X)^-1 X'(I - kM)y, which is one more than the kappa of equation 11. */
export function kappaOf(method: KClassMethod, fuller: number, moments: ReducedFormMoments): number {
  const { total, explained, observations, instruments } = moments;
  if (method === "2sls") return 1;
  // With one endogenous regressor this is 1 + (K - 2) / (T - K + 2).
  if (method === "b2sls") return observations / (observations - instruments + total.rows);
  const liml = 1 / (1 - leastShare(explained, total));
  return method === "liml" ? liml : liml - fuller / (observations - instruments);
}

export function requireFewerInstruments(instruments: number, exogenous: number, rows: number): void {
  if (instruments + exogenous < rows) return;
  throw new InputError(
    `With ${countOf(instruments, "instrument")} and ${countOf(rows, "row")} the first stage fits exactly, so 2SLS is OLS and its relatives are undefined.`,
    `Use the method "olive", which takes any number of instruments, or keep at most ${countOf(Math.max(0, rows - exogenous - 1), "instrument")}.`,
    { option: "method" },
  );
}

/** A bias of this many standard errors leaves a 95% interval covering 92%. */
export const largestBias = 0.5;

const manyInstrumentsShare = 0.1;

/** For every method that weights its instruments by their covariance, which OLS and OLIVE do not. */
export function manyInstrumentsWarnings(method: string, instruments: number, rows: number): Warning[] {
  if (method === "ols" || method === "olive" || instruments < 5 || instruments <= manyInstrumentsShare * rows)
    return [];
  const harm = isKClass(method) && method !== "2sls" ? "intervals may be too narrow" : "the estimates are biased";
  return [
    {
      code: "many-instruments",
      message: `There are ${countOf(instruments, "instrument")} for ${countOf(rows, "row")}. With so many, ${harm}.`,
      remedy: 'Compare with the method "olive".',
      value: instruments / rows,
    },
  ];
}
