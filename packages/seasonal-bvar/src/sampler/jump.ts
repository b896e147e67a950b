import { drawChiSquared, fillNormal } from "@shockwise/distributions";
import { multiplyVector } from "@shockwise/linalg";
import { type Parameters, viewParameters } from "../model/model";
import { type Basin, basinDf, basinOf, etaToLine, logBasinDensity, logDensityOnLine } from "./basins";
import { type CollapsedStep, structureBlocks } from "./collapsed-steps";
import type { MarginalPosterior } from "./marginal-posterior";

/**
 * A Metropolis-Hastings step to another mode, with lambda and Phi integrated out, so that the chain stays in each in
 * proportion to its mass. Eta is drawn afresh around that mode, and rho moves by the gap between the two.
 */
export function modeJump(
  posterior: MarginalPosterior,
  { eta, rho, g }: Parameters,
  basins: readonly Basin[],
): CollapsedStep {
  const { model, moments } = posterior;
  const summits = basins.map(({ draw }) => viewParameters(model, draw).rho);
  const blocks = structureBlocks(model.structure);
  const trialEta = eta.slice();

  return (tuning, random, adapting) => {
    const here = etaToLine(model, eta);
    const from = basinOf(basins, here);
    const to = (from + 1 + random.integer(basins.length - 1)) % basins.length;
    const { centre, factor } = basins[to];
    const spread = Math.sqrt(basinDf / drawChiSquared(random, basinDf));
    const there = multiplyVector(factor, fillNormal(random, trialEta)).map((step, j) => centre[j] + spread * step);
    // From anywhere else the way back would not be offered.
    if (basinOf(basins, there) !== to) return;

    const trialRho = rho.map((values, k) => values.map((value, j) => value + summits[to][k][j] - summits[from][k][j]));
    const before = logDensityOnLine(posterior, here, trialEta) + posterior.ofAllWeights(rho);
    const after = moments.update(g, trialRho)
      ? logDensityOnLine(posterior, there, trialEta) + posterior.ofAllWeights(trialRho)
      : -Infinity;
    if (
      Math.log(random.uniform()) <
      after - before + logBasinDensity(basins[from], here) - logBasinDensity(basins[to], there)
    ) {
      eta.set(trialEta);
      for (const [k, values] of trialRho.entries()) rho[k].set(values);
      // The random walks should learn the spread within a mode, and not the distance between modes.
      for (const [block, members] of (adapting ? blocks : []).entries()) {
        for (const [i, j] of members.entries()) tuning.structure[block].mean[i] += centre[j] - basins[from].centre[j];
      }
      for (const [k, { mean }] of (adapting ? tuning.variances : []).entries()) {
        for (let j = 0; j < mean.length; j++) mean[j] += summits[to][k][j] - summits[from][k][j];
      }
    } else moments.update(g, rho);
    posterior.setStructure(eta);
  };
}
