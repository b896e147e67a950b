import type { Context, Findings, Frame, Scheme } from "@shockwise/core";
import type { DrawCounts, Draws, ModelOutline, VarSample } from "@shockwise/structural";
import type { BvarSettings } from "../options";
import type { FittedPosterior } from "../posterior/posterior";

/** A fit as far as its reduced form. */
export interface Setting {
  frame: Frame;
  sample: VarSample;
  fitted: FittedPosterior;
  scheme: Scheme;
  schemeOptions: Record<string, unknown>;
  settings: BvarSettings;
  context: Context;
}

/** Where `bvar` ends. */
export interface Identified {
  outline: Pick<ModelOutline, "shockNames" | "usualSize">;
  /** Does the slow work, so call it once the options are checked. */
  draw(): Promise<{
    draws: Draws;
    /** What a draw is worth, where draws are not independent. */
    efficiency?: number;
    findingsOf(counts: DrawCounts): Findings | Promise<Findings>;
  }>;
}
