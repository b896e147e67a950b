import {
  type AssessContext,
  type Findings,
  mergeFindings,
  type ReducedForm,
  type StructuralForm,
} from "@shockwise/core";
import * as z from "zod";
import { type SearchDetails, searchOptions } from "../rotation/identify";
import { searchFindings } from "../rotation/search-findings";
import { outsideOption } from "../shock-tests/correlations";
import { describeShocks } from "../shock-tests/describe-shocks";
import { assessIndependentShocks } from "../verdict/assess-independent";
import { simulationsOption } from "../verdict/assess-pairs";

export const sharedOptions = z.strictObject({
  ...searchOptions,
  simulations: simulationsOption,
  outside: outsideOption,
});

/** The options that every scheme of this package takes. */
export type IcaOptions = z.input<typeof sharedOptions>;
export type SharedSettings = z.output<typeof sharedOptions>;

/** Blocks keep the shocks' higher moments and any volatility that changes slowly. */
export const sharedTraits = {
  needs: "likelihood",
  allowsGaps: true,
  bootstrap: "block",
  extraColumns: ({ outside }: Pick<SharedSettings, "outside">): string[] => outside,
} as const;

/** The assessment of a scheme that takes the shocks to be independent. */
export async function assessAsIndependent(
  model: ReducedForm,
  estimate: StructuralForm<SearchDetails>,
  { simulations, outside }: SharedSettings,
  context: AssessContext,
): Promise<Findings> {
  const description = describeShocks(model, estimate, { outside });
  return mergeFindings(
    await assessIndependentShocks(estimate, simulations, context),
    searchFindings(estimate.details),
    description,
  );
}
