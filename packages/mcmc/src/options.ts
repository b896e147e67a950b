import * as z from "zod";

export interface ChainSettings {
  /** Kept, in each chain. */
  draws: number;
  burnIn: number;
  thin: number;
  chains: number;
}

/** The options that every sampler takes. Spread them into its schema, with other defaults if it needs them. */
export function samplerOptions(
  defaults: Partial<ChainSettings> = {},
): Record<keyof ChainSettings, z.ZodDefault<z.ZodInt>> {
  const { draws = 2500, burnIn = 1000, thin = 1, chains = 4 } = defaults;
  return {
    draws: z.int().min(20).max(1e7).default(draws).describe("The number of draws kept from each chain"),
    burnIn: z.int().min(0).max(1e8).default(burnIn).describe("Sweeps discarded at the start of each chain"),
    thin: z.int().min(1).max(1e5).default(thin).describe("Sweeps made for each draw that is kept"),
    chains: z.int().min(1).max(64).default(chains).describe("The number of independent chains"),
  };
}

/** The option `prior` of a sampler that offers its paper's prior beside one that is free of units. */
export const priorOption = z
  .enum(["scaled", "published"])
  .default("scaled")
  .describe("The prior: one that is free of the data's units, or the paper's own");
