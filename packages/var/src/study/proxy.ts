import type { Study } from "@shockwise/core";
import { schemeStudy } from "./scheme-study";

/** The instrument's correlation with its shock, times the square root of T: about the root of the first-stage F. */
const strengths = { strong: 10, weak: 2.5, unidentified: 0 };

export function proxyStudy(): Study {
  return schemeStudy("proxy", "Bands and verdicts of a VAR identified by an outside instrument", {
    proxy: {
      identify: () => ({ scheme: "proxy", instrument: "z" }),
      draw(design, length, random) {
        const [first, second, noise] = [0, 1, 2].map(() => new Float64Array(length).map(() => random.normal()));
        const loading = strengths[design] / Math.sqrt(length);
        return [first, second, noise.map((value, t) => value + loading * first[t])];
      },
    },
  });
}
