import type { Plugin } from "@shockwise/core";
import { name, version } from "../package.json";
import { claimsExample, usPolicyExample } from "./example";
import { distanceCovarianceScheme } from "./schemes/distance-covariance";
import { hcKmlScheme } from "./schemes/hc-kml";
import { kmlScheme } from "./schemes/kml";
import { momentGmmScheme } from "./schemes/moment-gmm";
import { normalMixtureScheme } from "./schemes/normal-mixture";
import { pmlScheme } from "./schemes/pml";
import { studentTScheme } from "./schemes/student-t";
import { tvKmlScheme } from "./schemes/tv-kml";
import { hcKmlStudy } from "./studies/hc-kml";
import { nonGaussianStudy } from "./studies/non-gaussian";
import { pairNullTask } from "./verdict/null-task";

export const icaKmlPlugin: Plugin = {
  name,
  version,
  contract: 1,
  schemes: [
    hcKmlScheme,
    kmlScheme,
    tvKmlScheme,
    pmlScheme,
    studentTScheme,
    normalMixtureScheme,
    momentGmmScheme,
    distanceCovarianceScheme,
  ],
  tasks: [pairNullTask],
  studies: [hcKmlStudy, nonGaussianStudy()],
  examples: [usPolicyExample, claimsExample],
};
