import type { Random } from "@shockwise/distributions";
import { findCollinearity, fromColumns, joinColumns, type Matrix, multiplyVector } from "@shockwise/linalg";
import { scaleRows, unitBasis } from "@shockwise/linalg/internal";
import { type Design, firstStageInUnits, type Observations, standardise } from "../design";
import { type FirstStep, fitFirstStep } from "../first-step";
import { links } from "../links";
import { fitSingleIndex } from "../single-index";
import { kernelFirstStep } from "./kernel-step";
import { climbScore, score } from "./score-climb";
import { proveScore } from "./score-proof";
import { maximiseSmoothedScore } from "./smoothed-score";
import { fitSpecialRegressor } from "./special-regressor";

/** With more coefficients than this, a proof of the maximum score is out of reach and is not tried. */
const MOST_PROVABLE = 6;

export interface TwoStepSettings {
  method: "max-score" | "smoothed-max-score" | "special-regressor";
  firstStep: "parametric" | "kernel";
  bandwidth: number;
  /** How many rows the proof of the maximum score may examine. */
  proofBudget: number;
}

interface SecondStep {
  b: Float64Array;
  converged: boolean;
  statistics: Record<string, number>;
}

export interface TwoStepFit extends Omit<SecondStep, "b"> {
  design: Design;
  first: FirstStep;
  /** beta1, gamma1 and rho. From a score method, they give the index a mean square of 1. */
  coefficients: Float64Array;
  /** beta2, and alpha2 if the variance is parametric. */
  firstStage: number[];
}

function secondStep(
  basis: Matrix,
  { signs, special }: Observations,
  settings: TwoStepSettings,
  random: Random,
): SecondStep {
  if (special) {
    const { b, direction, contrary } = fitSpecialRegressor(basis, signs, special);
    return { b, converged: true, statistics: { specialCoefficient: direction, contraryInTails: contrary } };
  }
  const signed = scaleRows(basis, signs);
  const logit = fitSingleIndex(basis, signs, links.logit);
  const start = logit.separating ?? logit.coefficients;
  const smoothed = maximiseSmoothedScore(signed, start, settings.bandwidth);
  const shareRight = (b: Float64Array): number => score(signed, b) / basis.rows;
  if (settings.method === "smoothed-max-score") {
    return { b: smoothed.x, converged: smoothed.converged, statistics: { score: shareRight(smoothed.x) } };
  }
  const [one, other] = [smoothed.x, start].map((from) => climbScore(signed, from, random));
  const climbed = shareRight(one) >= shareRight(other) ? one : other;
  const { b, isExact } =
    basis.cols <= MOST_PROVABLE ? proveScore(signed, climbed, settings.proofBudget) : { b: climbed, isExact: false };
  // Climbing again moves to the middle of the region that attains the score.
  const centred = climbScore(signed, b, random);
  return { b: centred, converged: true, statistics: { score: shareRight(centred), exact: Number(isExact) } };
}

/** Both steps of section 4. Undefined when the standardised error is a combination of the regressors. */
export function estimateInTwoSteps(
  data: Observations,
  settings: TwoStepSettings,
  random: Random,
): TwoStepFit | undefined {
  const design = standardise(data);
  const parametric = fitFirstStep(design);
  const isKernel = settings.firstStep === "kernel";
  const first = isKernel ? kernelFirstStep(design, parametric) : parametric;
  const controlled = joinColumns(data.regressors, fromColumns([first.errors]));
  if (!first.errors.every(Number.isFinite) || findCollinearity(controlled)) return undefined;
  const { basis, toOriginal } = unitBasis(controlled);
  const { b, converged, statistics } = secondStep(basis, data, settings, random);
  return {
    design,
    first,
    coefficients: multiplyVector(toOriginal, b),
    firstStage: firstStageInUnits(design, first.delta, first.alpha).slice(0, isKernel ? first.delta.length : undefined),
    converged: converged && first.converged,
    statistics,
  };
}
