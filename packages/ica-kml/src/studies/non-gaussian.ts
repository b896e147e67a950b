import type { Study } from "@shockwise/core";
import { drawStudentT, type Random } from "@shockwise/distributions";
import { type SchemeCase, schemeStudy } from "@shockwise/var/toolkit";
import { sources } from "./sources";

const laws = {
  strong: sources.laplace,
  weak: (random: Random): number => drawStudentT(random, 10) * Math.sqrt(8 / 10),
  unidentified: (random: Random): number => random.normal(),
};

const schemes = ["hc-kml", "kml", "student-t", "pml", "normal-mixture", "moment-gmm", "distance-covariance"];

const caseOf = (scheme: string): SchemeCase => ({
  identify: () => ({ scheme }),
  draw: (design, length, random) => [0, 1].map(() => new Float64Array(length).map(() => laws[design](random))),
});

export function nonGaussianStudy(): Study {
  return schemeStudy(
    "non-gaussian",
    "Bands and verdicts of a VAR whose shocks are Laplace, t(10) or normal",
    Object.fromEntries(schemes.map((scheme) => [scheme, caseOf(scheme)])),
  );
}
