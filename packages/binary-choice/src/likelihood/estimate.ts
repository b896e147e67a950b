import type { Minimum } from "@shockwise/optimize";
import { lowestRun } from "@shockwise/optimize/internal";
import { type Condition, isMet } from "../identification";
import { heteroskedasticityCondition } from "./conditions";
import { Deviance } from "./deviance";
import { type EffectProfile, profileEffect } from "./effect-profile";
import { type Curvature, curvatureAt, descend, maximise } from "./maximum";

const MOST_RESTARTS = 3;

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
  hasStrongInstruments: boolean;
}

export interface LikelihoodFit extends Curvature {
  best: Minimum;
  /** Absent where no variance is modelled. */
  condition?: Condition;
  profile?: EffectProfile;
  /** The set whose shape the verdict reads. Unlike that of `profile`, it does not depend on where z has its zero. */
  judgedSet: EffectProfile["intervals"];
}

/** The maximum, its test of identification and the effect's profile. A higher peak on the profile replaces it. */
export function estimateByLikelihood(
  deviance: Deviance,
  { isSandwich, withProfile, level, endogenous, hasStrongInstruments }: LikelihoodSettings,
): LikelihoodFit {
  const { at } = deviance;
  let best = maximise(deviance);
  for (let restarts = 0; ; restarts++) {
    const curvature = curvatureAt(deviance, best.x, isSandwich);
    const condition = heteroskedasticityCondition(deviance, best, curvature, endogenous);
    const isStrong = hasStrongInstruments || (condition !== undefined && isMet(condition));
    const profile = withProfile ? profileEffect(deviance, best, curvature, level, isStrong) : undefined;
    const lowest = profile?.points.reduce((a, b) => (b.value < a.value ? b : a)) ?? best;
    const isBeaten = lowest.value < best.value - 1e-4;
    if (!isBeaten || restarts === MOST_RESTARTS) {
      const converged = best.converged && !isBeaten && curvature.covariance !== undefined;
      const judged =
        profile && at.end > at.alpha1
          ? profileEffect(scaledAtMeans(deviance), best, curvature, level, isStrong)
          : profile;
      return { ...curvature, best: { ...best, converged }, condition, profile, judgedSet: judged?.intervals ?? [] };
    }
    best = lowestRun([best, descend(deviance, lowest.x)]);
  }
}
