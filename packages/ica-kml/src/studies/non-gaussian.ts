import type { Study } from "@shockwise/core";
import { drawGamma, drawStudentT, type Random } from "@shockwise/distributions";
import { type SchemeCase, schemeStudy } from "@shockwise/var/toolkit";
import { sources } from "./sources";

const laws = {
  strong: sources.laplace,
  weak: (random: Random): number => drawStudentT(random, 10) * Math.sqrt(8 / 10),
  unidentified: (random: Random): number => random.normal(),
};

/** Equation 10's moments vanish at every eighth of a turn when the shocks are symmetric and alike. */
const skewedLaws = {
  ...laws,
  strong: (random: Random): number => (drawGamma(random, 3) - 3) / Math.sqrt(3),
  weak: (random: Random): number => (drawGamma(random, 40) - 40) / Math.sqrt(40),
};

/** Student's likelihood gets the size of a shock right only if that is its law. */
const studentLaws = { ...laws, strong: (random: Random): number => drawStudentT(random, 4) / Math.SQRT2 };

type Laws = typeof laws;

/** Each shock's variance in the second half of the sample, over that in the first. */
const laterVariances = { strong: [6, 1], weak: [3, 1.8], unidentified: [3, 3] };

/** A variance with a mean of one, which moves by this factor halfway. */
function breakPath(factor: number, length: number): Float64Array {
  return new Float64Array(length).map((_, t) => (2 * (t < length / 2 ? 1 : factor)) / (1 + factor));
}

/** Fewer than a fit's default. That costs the verdict's test a little power, and its size is exact for any number. */
const simulations = 99;

function independent(identify: ReturnType<SchemeCase["identify"]>, law: Laws = laws): SchemeCase {
  return {
    identify: () => identify,
    draw: (design, length, random) => [0, 1].map(() => new Float64Array(length).map(() => law[design](random))),
  };
}

/** Normal shocks, which only their relative volatility can tell apart. */
const byVolatility: SchemeCase = {
  identify: () => ({ scheme: "hc-kml", simulations }),
  draw: (design, length, random) =>
    laterVariances[design].map((factor) =>
      breakPath(factor, length).map((variance) => Math.sqrt(variance) * random.normal()),
    ),
};

const withKnownVariance: SchemeCase = {
  identify: () => ({ scheme: "tv-kml", variances: ["variance"], simulations }),
  draw(design, length, random) {
    const path = breakPath(3, length);
    return [...[0, 1].map(() => path.map((variance) => Math.sqrt(variance) * laws[design](random))), path];
  },
};

export function nonGaussianStudy(): Study {
  return schemeStudy(
    "non-gaussian",
    "Bands and verdicts of a VAR whose shocks are far from normal, near it, or normal",
    {
      // Its test looks at two statistics, so it loses more than the others from few simulations.
      "hc-kml": independent({ scheme: "hc-kml" }),
      "hc-kml-volatility": byVolatility,
      kml: independent({ scheme: "kml", simulations }),
      "tv-kml": withKnownVariance,
      "student-t": independent({ scheme: "student-t", simulations }, studentLaws),
      pml: independent({ scheme: "pml", simulations }),
      "normal-mixture": independent({ scheme: "normal-mixture", simulations }),
      "moment-gmm": independent({ scheme: "moment-gmm" }, skewedLaws),
      "distance-covariance": independent({ scheme: "distance-covariance", simulations }),
    },
  );
}
