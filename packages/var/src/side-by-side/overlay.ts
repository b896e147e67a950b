import { type LabelledArray, quoteList } from "@shockwise/core";
import { reindexArray, scaleArray, stackArrays } from "@shockwise/core/variants";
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

/** One array of every scheme, with the shocks of the first, and the scheme as its last dimension. */
function overlay(all: readonly SchemeResponses[], key: "irf" | "impact", shock: readonly string[]): LabelledArray {
  const named = all.map(({ label, shockNames, sizes, sized, arrays }) => {
    const { dims, labels, values, bands } = arrays[key];
    const factors = shockNames.map((name, j) => (key === "irf" && sized.includes(name) ? 1 : sizes[j]));
    return [label, reindexArray(scaleArray({ dims, labels, values, bands }, "shock", factors), { shock })] as const;
  });
  return stackArrays("scheme", named, "last");
}

/** The arrays `irf` and `impact`, each with a last dimension for the scheme. */
export function overlayArrays(
  all: readonly SchemeResponses[],
  model: Names & { isCumulated: boolean[] },
): Record<string, LabelledArray> {
  const description = "Each shock has a standard deviation of one over the whole sample.";
  const [{ sized }] = all;
  const sizes =
    sized.length > 0
      ? `${description.slice(0, -1)}, apart from ${quoteList(sized)}, whose size you gave.`
      : description;
  return {
    irf: {
      ...overlay(all, "irf", model.shockNames),
      title: "Impulse responses under each scheme",
      description: `${sizes} ${describeLevels(model)}`.trim(),
      prominence: "headline",
      figure: { kind: "line", x: "horizon", series: "scheme", reference: 0 },
    },
    impact: { ...overlay(all, "impact", model.shockNames), title: "Impact under each scheme", description },
  };
}
