import * as z from "zod";

export interface ChainSettings {
  /** Kept, in each chain. */
  draws: number;
  burnIn: number;
  thin: number;
  chains: number;
}

/** The settings of chains that run on until they converge when `draws` is not given. */
export interface OpenChainSettings extends Omit<ChainSettings, "draws"> {
  draws?: number;
  /** The most sweeps after burn-in to which a chain runs on. */
  maxSweeps: number;
}

export const usualDraws = 2500;

/** The options of a sampler that runs for a set length. Spread them into its schema, with other defaults if it needs them. */
export function samplerOptions(
  defaults: Partial<ChainSettings> = {},
): Record<keyof ChainSettings, z.ZodDefault<z.ZodInt>> {
  const { draws = usualDraws, burnIn = 1000, thin = 1, chains = 4 } = defaults;
  return {
    draws: z.int().min(20).max(1e7).default(draws).describe("The number of draws kept from each chain"),
    burnIn: z.int().min(0).max(1e8).default(burnIn).describe("Sweeps discarded at the start of each chain"),
    thin: z.int().min(1).max(1e5).default(thin).describe("Sweeps made for each draw that is kept"),
    chains: z.int().min(1).max(64).default(chains).describe("The number of independent chains"),
  };
}

/** The options of a sampler that uses `runUntilConverged`. Spread them into its schema. */
export function openSamplerOptions(defaults: Partial<Omit<ChainSettings, "draws">> = {}) {
  const { draws, ...rest } = samplerOptions(defaults);
  return {
    draws: draws
      .unwrap()
      .optional()
      .describe(
        "The number of draws kept from each chain (default: 2500, from chains that run on until they converge)",
      ),
    ...rest,
    maxSweeps: z
      .int()
      .min(1)
      .max(1e8)
      .default(32 * usualDraws)
      .describe("Without draws, the most sweeps after burn-in to which a chain runs on"),
  };
}

/** The option `prior` of a sampler that offers its paper's prior beside one that is free of units. */
export const priorOption = z
  .enum(["scaled", "published"])
  .default("scaled")
  .describe("The prior: one that is free of the data's units, or the paper's own");
