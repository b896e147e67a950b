import { quoteList, type StructuralForm } from "@shockwise/core";
import { toColumns } from "@shockwise/linalg";

export interface ShockPair {
  names: [string, string];
  /** `"a" and "b"`, for sentences. */
  quoted: string;
  /** `a, b`, for tables. */
  subject: string;
  first: Float64Array;
  second: Float64Array;
}

export function shockPairs({ shocks, shockNames }: Pick<StructuralForm, "shocks" | "shockNames">): ShockPair[] {
  const series = toColumns(shocks);
  return shockNames.flatMap((name, i) =>
    shockNames.slice(i + 1).map((other, k): ShockPair => {
      const names: [string, string] = [name, other];
      return {
        names,
        quoted: quoteList(names),
        subject: names.join(", "),
        first: series[i],
        second: series[i + 1 + k],
      };
    }),
  );
}
