import { type LabelledArray, labelledArray, numberLabels, quoteList, type Values } from "@shockwise/core";
import { describeLevels, type Names } from "@shockwise/structural";

export interface SchemeResponses {
  label: string;
  shockNames: readonly string[];
  /** What each shock's responses are multiplied by to give it a standard deviation of one over the sample. */
  sizes: readonly number[];
  /** The shocks to which the user gave a size, which `irf` has already. */
  sized: readonly string[];
  arrays: Record<string, LabelledArray>;
}

/** One array of every scheme, with the shocks of the first, and the scheme running fastest. */
function interleave(all: readonly SchemeResponses[], key: "irf" | "impact", shockNames: readonly string[]) {
  const join = (pick: (array: LabelledArray) => Values | undefined): number[] => {
    const flat = all.map(({ arrays }) => (pick(arrays[key]) as number[][][] | undefined)?.flat(2));
    const rows = (all[0].arrays[key].values as number[][][]).flat(2).length / shockNames.length;
    return Array.from({ length: rows }, (_, row) =>
      shockNames.flatMap((name) =>
        all.map(({ shockNames: own, sizes, sized }, k) => {
          const j = own.indexOf(name);
          const size = key === "irf" && sized.includes(name) ? 1 : sizes[j];
          return j < 0 ? Number.NaN : size * (flat[k]?.[row * own.length + j] ?? Number.NaN);
        }),
      ),
    ).flat();
  };
  const levels = all.find(({ arrays }) => arrays[key].bands)?.arrays[key].bands ?? [];
  const bands = levels.map(({ level }, b) => ({
    level,
    lower: join((array) => array.bands?.[b].lower),
    upper: join((array) => array.bands?.[b].upper),
  }));
  return { values: join(({ values }) => values), bands };
}

/** The arrays `irf` and `impact`, each with a last dimension for the scheme. */
export function overlayArrays(
  all: readonly SchemeResponses[],
  model: Names & { horizon: number; isCumulated: boolean[] },
): Record<string, LabelledArray> {
  const { variables, shockNames: shock, horizon } = model;
  const [irf, impact] = [interleave(all, "irf", shock), interleave(all, "impact", shock)];
  const scheme = all.map(({ label }) => label);
  const description = "Each shock has a standard deviation of one over the whole sample.";
  const [{ sized }] = all;
  const sizes =
    sized.length > 0
      ? `${description.slice(0, -1)}, apart from ${quoteList(sized)}, whose size you gave.`
      : description;
  return {
    irf: labelledArray({ horizon: numberLabels(0, horizon), response: variables, shock, scheme }, irf.values, {
      title: "Impulse responses under each scheme",
      description: `${sizes} ${describeLevels(model)}`.trim(),
      prominence: "headline",
      figure: { kind: "line", x: "horizon", series: "scheme", reference: 0 },
      bands: irf.bands,
    }),
    impact: labelledArray({ variable: variables, shock, scheme }, impact.values, {
      title: "Impact under each scheme",
      description,
      bands: impact.bands,
    }),
  };
}
