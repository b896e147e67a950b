import * as z from "zod";
import { columnsOption } from "../options";

export const projectionsSchema = z.strictObject({
  responses: columnsOption()
    .min(1)
    .optional()
    .describe("The columns to project, in the VAR or outside it (default: the VAR's variables)"),
  shocks: z.array(z.string()).min(1).optional().describe("The shocks to project on (default: all that are identified)"),
  cumulate: columnsOption().optional().describe("Responses from outside the VAR that are summed from t to t + h"),
  biasCorrection: z.boolean().default(true).describe("Removes the projections' small-sample bias"),
});

/** The options of projections on a VAR's shocks, as a program gives them. */
export type ProjectionsOptions = z.input<typeof projectionsSchema>;
export type ProjectionsSettings = z.output<typeof projectionsSchema>;
