import {
  type Context,
  columnOption,
  dateOption,
  InputError,
  quote,
  type ReducedForm,
  suggest,
  type Test,
} from "@shockwise/core";
import { type Matrix, selectColumns } from "@shockwise/linalg";
import { unitBasis } from "@shockwise/linalg/internal";
import * as z from "zod";
import { archTest } from "./arch";
import { causalityTests } from "./causality";
import { chowTests } from "./chow";
import { normalityTests } from "./normality";
import { lmTests, portmanteauTests } from "./serial-correlation";

const choices = z.strictObject({
  portmanteauLags: z
    .int()
    .min(1)
    .optional()
    .describe("Lags of the portmanteau test; by default 16, or the VAR's plus 8"),
  lmLags: z.int().min(1).default(5).describe("Lags of the LM test of serial correlation"),
  archLags: z.int().min(1).default(5).describe("Lags of the ARCH tests"),
  cause: z
    .array(columnOption())
    .min(1)
    .optional()
    .describe("Variables to test together as causes; by default each alone"),
  chow: z.array(dateOption()).default([]).describe("Dates to test for a break, each the first of the new regime"),
});

export const diagnosticsOption = z
  .union([z.boolean(), choices])
  .optional()
  .describe("Tests of the residuals: true prints them too, false skips them, and by default they go in the report");

function causeGroups(variables: readonly string[], cause: readonly string[] | undefined): number[][] {
  if (!cause) return variables.map((_, j) => [j]);
  const place = { option: "diagnostics.cause" };
  const unknown = cause.find((name) => !variables.includes(name));
  if (unknown !== undefined)
    throw new InputError(`${quote(unknown)} is not a variable of the VAR.`, suggest(unknown, variables), place);
  const group = variables.flatMap((name, j) => (cause.includes(name) ? [j] : []));
  if (group.length < variables.length) return [group];
  throw new InputError("Every variable is listed as a cause.", "Leave out those that they might cause.", place);
}

/** The tests of a least-squares VAR. `inverseGram` is that of its regressors. */
export async function diagnose(
  model: ReducedForm,
  inverseGram: Matrix,
  { diagnostics, seed }: { diagnostics?: z.output<typeof diagnosticsOption>; seed: number },
  context: Context,
): Promise<Test[]> {
  const { variables, residuals } = model;
  if (diagnostics === false) return [];
  const white = unitBasis(residuals).basis;
  const options = typeof diagnostics === "object" ? diagnostics : choices.parse({});
  const eachArch = variables.map((name, j) => archTest(selectColumns(residuals, [j]), options.archLags, name));
  const tests = [
    ...portmanteauTests(model, white, options.portmanteauLags ?? Math.max(16, model.lags + 8)),
    ...lmTests(model, white, options.lmLags),
    ...(variables.length > 1 ? [archTest(white, options.archLags, "all variables")] : []),
    ...eachArch,
    ...normalityTests(residuals),
    ...causeGroups(variables, options.cause).flatMap((causes) => causalityTests(model, inverseGram, causes)),
  ];
  for (const date of options.chow) tests.push(...(await chowTests(model, date, seed, context)));
  return diagnostics === undefined ? tests.map((test) => ({ ...test, prominence: "detail" })) : tests;
}
