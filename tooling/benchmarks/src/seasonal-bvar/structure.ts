import type { SeasonalBvarOptions } from "@shockwise/seasonal-bvar";

const slope = { distribution: "t", scale: 0.6, df: 3 } as const;

/** Baumeister and Hamilton's demand and supply, as Doppelt uses them. */
export const structure: SeasonalBvarOptions["structure"] = {
  matrix: [
    ["-etaD", 1],
    ["-etaS", 1],
  ],
  priors: { etaD: { ...slope, location: -0.6, max: 0 }, etaS: { ...slope, location: 0.6, min: 0 } },
};
