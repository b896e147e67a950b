import { chiSquaredTest } from "@shockwise/core";
import type { Minimum } from "@shockwise/optimize";
import { fixedAt, lowestRun, type Tie } from "@shockwise/optimize/internal";
import { olsResiduals } from "../design";
import { type Condition, isMet, varianceMoves } from "../identification";
import { Deviance } from "./deviance";
import { type EffectProfile, profileEffect } from "./effect-profile";
import { alongRidge, type Curvature, curvatureAt, descend, maximise } from "./maximum";

const MOST_RESTARTS = 3;

/** The likelihood ratio against a constant sigma1 / sigma2. There rho is redundant, which costs one more degree. */
function ratioMoves(deviance: Deviance, best: Minimum): Condition {
  const { at } = deviance;
  const sameSlope = (j: number): Tie => ({
    index: at.alpha1 + j,
    value(x, slopes) {
      slopes[at.alpha2 + 1 + j] = 1;
      return x[at.alpha2 + 1 + j];
    },
  });
  const ties = [fixedAt(at.control, 0), ...Array.from({ length: at.end - at.alpha1 }, (_, j) => sameSlope(j))];
  const restricted = descend(deviance, alongRidge(deviance, best.x, 0), ties);
  const hypothesis = "The two errors' variances are in constant ratio";
  return {
    test: chiSquaredTest({ name: "heteroskedasticity", hypothesis }, restricted.value - best.value, ties.length),
    claim: "the ratio of the two errors' variances moves",
  };
}

/** The same likelihood in the same parameters, but with sigma1 set to 1 at the variance regressors' means. */
function scaledAtMeans({ design, link }: Deviance): Deviance {
  const { basis, toOriginal } = design.variance;
  const data = toOriginal.data.slice().fill(0, 1, toOriginal.cols);
  return new Deviance({ ...design, variance: { basis, toOriginal: { ...toOriginal, data } } }, link, true);
}

interface LikelihoodSettings {
  isSandwich: boolean;
  withProfile: boolean;
  level: number;
  endogenous: string;
}

export interface LikelihoodFit extends Curvature {
  best: Minimum;
  condition: Condition;
  profile?: EffectProfile;
  /** The set whose shape the verdict reads. Unlike that of `profile`, it does not depend on where z has its zero. */
  judgedSet: EffectProfile["intervals"];
}

/** The maximum, its test of identification and the effect's profile. A higher peak on the profile replaces it. */
export function estimateByLikelihood(
  deviance: Deviance,
  { isSandwich, withProfile, level, endogenous }: LikelihoodSettings,
): LikelihoodFit {
  const { at, design } = deviance;
  let best = maximise(deviance);
  for (let restarts = 0; ; restarts++) {
    const condition =
      at.end > at.alpha1
        ? ratioMoves(deviance, best)
        : varianceMoves(olsResiduals(design), design.variance.basis, endogenous);
    const curvature = curvatureAt(deviance, best.x, isSandwich);
    const profile = withProfile ? profileEffect(deviance, best, curvature, level, isMet(condition)) : undefined;
    const lowest = profile?.points.reduce((a, b) => (b.value < a.value ? b : a)) ?? best;
    const isBeaten = lowest.value < best.value - 1e-4;
    if (!isBeaten || restarts === MOST_RESTARTS) {
      const converged = best.converged && !isBeaten && curvature.covariance !== undefined;
      const judged =
        profile && at.end > at.alpha1
          ? profileEffect(scaledAtMeans(deviance), best, curvature, level, isMet(condition))
          : profile;
      return { ...curvature, best: { ...best, converged }, condition, profile, judgedSet: judged?.intervals ?? [] };
    }
    best = lowestRun([best, descend(deviance, lowest.x)]);
  }
}
