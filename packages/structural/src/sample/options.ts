import { columnOption } from "@shockwise/core";
import * as z from "zod";

const mostVariables = 100;

/** The option `variables` of a VAR. */
export const variablesOption = z
  .array(columnOption())
  .min(1)
  .max(mostVariables)
  .describe("The columns that are modelled");

/** The option `deterministic` of a VAR. */
export const deterministicOption = z
  .enum(["none", "const", "trend", "const+trend"])
  .default("const")
  .describe("Deterministic terms in every equation");

/** The option `exogenous` of a VAR. */
export const exogenousOption = z
  .array(columnOption())
  .default([])
  .describe("Columns that enter every equation at the same date, with no equation of their own");

/** The option `seasonalDummies` of a VAR. */
export const seasonalDummiesOption = z
  .union([z.boolean(), z.int().min(2).max(366)])
  .default(false)
  .describe("Adds centred dummies for the seasons of the dates, or for a cycle of this many rows");

/** The option `horizon` of a VAR. */
export const horizonOption = z.int().min(0).max(1000).default(20).describe("The last horizon of the responses");
