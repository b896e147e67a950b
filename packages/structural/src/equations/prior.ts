import { fromRows, type Matrix } from "@shockwise/linalg";
import * as z from "zod";
import type { VarSample } from "../sample/sample";
import { range } from "./system";

const positive = (): z.ZodNumber => z.number().min(1e-6).max(1e6);

/** A Minnesota prior on the equations (Wozniak and Droumaguet 2015, equation 20), for variables with residual SDs `scales`. */
export function equationPrecision(
  { lags, fixed }: VarSample,
  scales: readonly number[],
  prior: Record<"tightness" | "crossTightness" | "exogenousTightness" | "structuralVariance", number>,
): Matrix {
  const { tightness, crossTightness, exogenousTightness, structuralVariance } = prior;
  const deviations = scales.map((own, i) => [
    ...range(lags).flatMap((lag) =>
      scales.map((other, j) => (tightness / (lag + 1)) * (i === j ? 1 : (crossTightness * own) / other)),
    ),
    ...fixed.map(() => own * exogenousTightness),
    ...scales.map(() => Math.sqrt(structuralVariance)),
  ]);
  return fromRows(deviations.map((row) => row.map((deviation) => deviation ** -2)));
}

/** The options of that prior, to spread into a schema of hyperparameters. */
export const equationPriorOptions = {
  structuralVariance: positive().default(10).describe("The prior variance of each free element of A0"),
  tightness: positive().default(0.3).describe("The prior SD of a variable's own first lag"),
  exogenousTightness: positive().default(10).describe("The prior SD of constants and exogenous terms, in residual SDs"),
  scaleLags: z
    .int()
    .min(0)
    .optional()
    .describe(
      "Lags of the autoregressions that give the residual SDs (default: 17, or a quarter of the rows if fewer)",
    ),
};
