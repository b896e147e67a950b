import { type LabelledArray, labelledArray, numberLabels } from "@shockwise/core";
import type { Banded, ResponseLabels } from "../svar/response-arrays";

export interface SchemeResponses {
  label: string;
  shockNames: readonly string[];
  /** What each shock's responses are multiplied by to give it a standard deviation of one over the sample. */
  sizes: readonly number[];
  irf: Banded;
}

/** The arrays `irf` and `impact`, each with a last dimension for the scheme. */
export function overlayArrays(
  all: readonly SchemeResponses[],
  { variables, shockNames, horizon }: ResponseLabels,
): Record<string, LabelledArray> {
  const rows = (horizon + 1) * variables.length;
  const interleave = (valuesOf: (irf: Banded) => ArrayLike<number> | undefined): number[] =>
    Array.from({ length: rows }, (_, row) =>
      shockNames.flatMap((name) =>
        all.map(({ shockNames: own, sizes, irf }) => {
          const j = own.indexOf(name);
          return j < 0 ? Number.NaN : sizes[j] * (valuesOf(irf)?.[row * own.length + j] ?? Number.NaN);
        }),
      ),
    ).flat();
  const values = interleave((irf) => irf.values);
  const levels = all.find(({ irf }) => irf.bands)?.irf.bands ?? [];
  const bands = levels.map(({ level }, b) => ({
    level,
    lower: interleave((irf) => irf.bands?.[b].lower),
    upper: interleave((irf) => irf.bands?.[b].upper),
  }));
  const onImpact = (cells: number[]): number[] => cells.slice(0, cells.length / (horizon + 1));
  const scheme = all.map(({ label }) => label);
  const description = "Each shock has a standard deviation of one over the whole sample.";
  return {
    irf: labelledArray({ horizon: numberLabels(0, horizon), response: variables, shock: shockNames, scheme }, values, {
      title: "Impulse responses under each scheme",
      description,
      prominence: "headline",
      figure: { kind: "line", x: "horizon", series: "scheme", reference: 0 },
      bands,
    }),
    impact: labelledArray({ variable: variables, shock: shockNames, scheme }, onImpact(values), {
      title: "Impact under each scheme",
      description,
      bands: bands.map(({ level, lower, upper }) => ({ level, lower: onImpact(lower), upper: onImpact(upper) })),
    }),
  };
}
