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

const schemes = ["hc-kml", "kml", "student-t", "pml", "normal-mixture", "moment-gmm", "distance-covariance"];

/** Fewer than a fit's default. The size of the verdict's test is exact for any number. */
const simulations = 99;

function caseOf(scheme: string): SchemeCase {
  const usesMoments = scheme === "moment-gmm";
  const law = usesMoments ? skewedLaws : scheme === "student-t" ? studentLaws : laws;
  return {
    identify: () => (usesMoments ? { scheme } : { scheme, simulations }),
    draw: (design, length, random) => [0, 1].map(() => new Float64Array(length).map(() => law[design](random))),
  };
}

export function nonGaussianStudy(): Study {
  return schemeStudy(
    "non-gaussian",
    "Bands and verdicts of a VAR whose shocks are far from normal, near it, or normal",
    Object.fromEntries(schemes.map((scheme) => [scheme, caseOf(scheme)])),
  );
}
