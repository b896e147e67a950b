import { countOf, type Findings, InputError, type Scheme, type Warning } from "@shockwise/core";
import { type DrawCounts, fewestDraws } from "@shockwise/structural";
import * as z from "zod";
import { defaultBlockLength } from "./resample";
import type { BootstrapInput } from "./task";

export const bootstrapOption = z
  .strictObject({
    method: z
      .enum(["residual", "wild", "block"])
      .optional()
      .describe("How residuals are resampled; by default in the way that keeps what identifies the scheme"),
    replications: z.int().min(0).default(1000).describe("The number of replications; 0 turns the bands off"),
    blockLength: z.int().min(1).optional().describe("Rows in a block; by default 5.03 times the fourth root of T"),
    biasCorrection: z
      .boolean()
      .default(false)
      .describe(
        "Corrects the estimate too for small-sample bias, as far as the VAR stays stable, as Kilian (1998) does",
      ),
    interval: z
      .enum(["corrected", "centred", "percentile"])
      .default("corrected")
      .describe(
        "corrected allows for the bias of least squares in the bands. centred only shifts the percentiles so that their median is the estimate, and percentile leaves them",
      ),
  })
  .prefault({});

export type BootstrapOptions = z.output<typeof bootstrapOption>;

/** Settles the method and the block length. */
export function resolveBootstrap(
  given: BootstrapOptions,
  scheme: Scheme,
  rows: number,
): BootstrapOptions & BootstrapInput["plan"] {
  // An estimate that is corrected already needs only centring.
  const options =
    given.biasCorrection && given.interval === "corrected" ? { ...given, interval: "centred" as const } : given;
  const method = options.method ?? (options.blockLength ? "block" : (scheme.bootstrap ?? "residual"));
  const place = { option: "bootstrap.blockLength" };
  if (method !== "block") {
    if (options.blockLength === undefined) return { ...options, method };
    throw new InputError(`The ${method} bootstrap has no blocks.`, `Leave out "blockLength", or use "block".`, place);
  }
  const blockLength = options.blockLength ?? defaultBlockLength(rows);
  if (blockLength > Math.max(1, rows / 2)) {
    throw new InputError(
      `Blocks of ${blockLength} rows leave too little to resample in ${rows} residuals.`,
      `Use a block length of at most ${Math.floor(rows / 2)}.`,
      place,
    );
  }
  return { ...options, method, blockLength };
}

function methodWarnings(method: BootstrapInput["plan"]["method"], scheme: Scheme): Warning[] {
  const remedy = `Use the ${scheme.bootstrap ?? "residual"} bootstrap, which is the default for this scheme.`;
  if (method === "wild") {
    const message =
      "The wild bootstrap only flips signs, which leaves the residuals' squares and products as they are. Its bands are far too narrow on impact and at short horizons.";
    return [{ code: "narrow-bands", message, remedy }];
  }
  if (method !== "residual" || scheme.bootstrap !== "block") return [];
  const message = `Drawing residuals one by one loses the clustering of their volatility, which the ${scheme.name} scheme allows for. The bands may mislead.`;
  return [{ code: "unsuitable-bootstrap", message, remedy }];
}

function failureWarnings({ kept: usable, rejections }: DrawCounts, replications: number): Warning[] {
  const failed = replications - usable;
  const warnings: Warning[] = [];
  if (failed > 0) {
    const [[reason]] = rejections;
    warnings.push({
      code: "replications-failed",
      message: `${failed} of ${countOf(replications, "bootstrap replication")} failed and are left out of the bands. The commonest cause: ${reason}`,
      remedy:
        failed > 0.05 * replications
          ? "With so many lost the bands may be too narrow. Try a smaller model."
          : undefined,
      value: failed,
    });
  }
  if (usable < fewestDraws) {
    const message = `There are no bands: they need at least ${fewestDraws} replications, and had ${usable}.`;
    warnings.push({ code: "no-bands", message, remedy: "Ask for more replications.", value: usable });
  }
  return warnings;
}

/** What there is to say of a bootstrap that has run. */
export function bootstrapFindings(
  { method, replications }: ReturnType<typeof resolveBootstrap>,
  scheme: Scheme,
  counts: DrawCounts,
): Findings {
  const effectiveDraws = counts.effective < counts.kept ? { effectiveDraws: counts.effective } : undefined;
  return {
    statistics: { replications, failedReplications: replications - counts.kept, ...effectiveDraws },
    warnings: [...methodWarnings(method, scheme), ...failureWarnings(counts, replications)],
  };
}
