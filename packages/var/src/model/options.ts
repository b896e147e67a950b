import { columnOption } from "@shockwise/core";
import * as z from "zod";

const mostVariables = 100;

export const variablesOption = z
  .array(columnOption())
  .min(1)
  .max(mostVariables)
  .describe("The columns that are modelled");

export const deterministicOption = z
  .enum(["none", "const", "trend", "const+trend"])
  .default("const")
  .describe("Deterministic terms in every equation");

export const exogenousOption = z
  .array(columnOption())
  .default([])
  .describe("Columns that enter every equation at the same date, with no equation of their own");

export const horizonOption = z.int().min(0).max(1000).default(20).describe("The last horizon of the responses");
