import { chiSquaredTest } from "@shockwise/core";
import { block, diagonal, fromColumns } from "@shockwise/linalg";
import type { Minimum } from "@shockwise/optimize";
import { fixedAt, type Tie } from "@shockwise/optimize/internal";
import { quadraticForm } from "@shockwise/regression";
import { olsFirstStage } from "../design";
import { type Condition, varianceCondition, varianceMoves } from "../identification";
import type { Deviance } from "./deviance";
import { alongRidge, type Curvature, descend } from "./maximum";

/** The most by which weights or clusters raise the variance of a log variance's slope. */
export function designEffect({ at, design }: Deviance, { covariance }: Curvature): number {
  if (!covariance || !(design.weights || design.clusters)) return 1;
  const [chosen, classical] = [covariance.chosen, covariance.classical].map((matrix) =>
    diagonal(matrix).subarray(at.alpha2 + 1),
  );
  return Math.max(1, ...chosen.map((variance, j) => variance / classical[j]));
}

/** The likelihood ratio against a constant sigma1 / sigma2. There rho needs instruments, which costs one more degree. */
function ratioMoves(deviance: Deviance, best: Minimum, curvature: Curvature): Condition {
  const { at, design } = deviance;
  const sameSlopes = Array.from(
    { length: at.end - at.alpha1 },
    (_, j): Tie => ({
      index: at.alpha1 + j,
      value(x, slopes) {
        slopes[at.alpha2 + 1 + j] = 1;
        return x[at.alpha2 + 1 + j];
      },
    }),
  );
  const restricted = design.instruments
    ? descend(deviance, best.x, sameSlopes)
    : descend(deviance, alongRidge(deviance, best.x, 0), [fixedAt(at.control, 0), ...sameSlopes]);
  const head = { name: "heteroskedasticity", hypothesis: "The two errors' variances are in constant ratio" };
  const ratio = (restricted.value - best.value) / designEffect(deviance, curvature);
  return {
    test: chiSquaredTest(head, ratio, sameSlopes.length + 1),
    claim: "the ratio of the two errors' variances moves",
  };
}

/** The test that heteroskedasticity identifies the effect. Absent where no variance is modelled. */
export function heteroskedasticityCondition(
  deviance: Deviance,
  best: Minimum,
  curvature: Curvature,
  endogenous: string,
): Condition | undefined {
  const { at, design } = deviance;
  const [first, end] = [at.alpha2 + 1, at.alpha1];
  if (first === end) return undefined;
  if (at.end > at.alpha1) return ratioMoves(deviance, best, curvature);
  if (!design.weights && !design.clusters) {
    return varianceMoves(olsFirstStage(design).residuals, design.variance.basis, endogenous);
  }
  // Koenker's test needs independent rows of equal weight, and Wald's does not.
  const spread = (design.clusters?.count ?? Infinity) > end - first ? curvature.covariance?.chosen : undefined;
  const wald =
    spread && quadraticForm(fromColumns([best.x.subarray(first, end)]), block(spread, first, end, first, end));
  return varianceCondition(wald || 0, end - first, endogenous);
}
