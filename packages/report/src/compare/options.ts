import * as z from "zod";
import { selectionOptions } from "../select/options";

/** The options of `table`, from which the flags of `shockwise table` are made. */
export const tableOptions = z.strictObject({
  format: z
    .enum(["text", "latex", "markdown", "html", "csv"])
    .default("text")
    .describe("html pastes into Word, and csv has every digit"),
  rows: z.array(z.string()).min(1).optional().describe("The parameters to show, in order"),
  below: z
    .enum(["errors", "t", "intervals", "none"])
    .optional()
    .describe("What stands under each estimate. By default its error, or else its interval"),
  stars: z.boolean().default(false).describe("Mark p-values under 0.1, 0.05 and 0.01"),
  statistics: z
    .array(z.string())
    .optional()
    .describe("The statistics and tests under the estimates, or none. Write hansen-j:p for a p-value"),
  digits: z.int().min(0).max(12).optional().describe("The decimals of every estimate"),
  percent: z.boolean().default(false).describe("Multiply the estimates by 100, as for variance shares"),
  departures: z
    .boolean()
    .default(false)
    .describe("Of a robustness check, show where each variant departs from the baseline"),
  title: z.string().optional().describe("The caption"),
  ...selectionOptions,
});

/** The options of `table`, as a user writes them. */
export type TableOptions = z.input<typeof tableOptions>;
export type TableSettings = z.output<typeof tableOptions>;
