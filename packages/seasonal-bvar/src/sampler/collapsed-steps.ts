import type { Random } from "@shockwise/distributions";
import { type Metropolis, metropolisStep } from "@shockwise/mcmc";
import { type Parameters, range } from "../model/model";
import type { Structure } from "../model/structure";
import { coordinateOf } from "./coordinate";
import type { MarginalPosterior } from "./marginal-posterior";

/** The proposals for each block of eta, and for each shock's rho. */
export interface Tuning {
  structure: Metropolis[];
  variances: Metropolis[];
}

export type CollapsedStep = (tuning: Tuning, random: Random, adapting: boolean) => void;

/** A step for eta costs almost nothing once the moments are factored, so each sweep takes several. */
const structureSteps = 6;
const mostInOneBlock = 4;

/** All of eta; and where it is long, also each equation's own parameters. */
export function structureBlocks({ fixed, slots, priors }: Structure): number[][] {
  const whole = range(priors.length);
  const byRow = range(fixed.rows).map((row) =>
    whole.filter((j) => slots.some(({ cell, parameter }) => parameter === j && Math.floor(cell / fixed.cols) === row)),
  );
  return [whole, ...(whole.length > mostInOneBlock ? byRow : [])].filter((block) => block.length > 0);
}

/** Block 1: eta, with lambda and Phi integrated out. */
export function structureMoves(posterior: MarginalPosterior, { eta }: Parameters): CollapsedStep[] {
  const trial = new Float64Array(eta.length);
  return structureBlocks(posterior.model.structure).map((members, block) => {
    const coordinates = members.map((j) => coordinateOf(posterior.model.structure.priors[j]));
    const position = new Float64Array(members.length);
    const logDensity = (point: Float64Array): number => {
      let logJacobian = 0;
      for (let j = 0; j < members.length; j++) {
        trial[members[j]] = coordinates[j].fromLine(point[j]);
        logJacobian += Math.log(coordinates[j].stretch(trial[members[j]]));
      }
      return posterior.ofStructure(trial) + logJacobian;
    };
    return ({ structure }, random, adapting) => {
      trial.set(eta);
      for (let j = 0; j < members.length; j++) position[j] = coordinates[j].toLine(eta[members[j]]);
      let current = logDensity(position);
      for (let step = 0; step < structureSteps; step++) {
        current = metropolisStep(structure[block], position, logDensity, random, adapting, current);
      }
      for (let j = 0; j < members.length; j++) eta[members[j]] = coordinates[j].fromLine(position[j]);
      posterior.setStructure(eta);
    };
  });
}

/** Block 2: each shock's rho, with lambda and Phi integrated out. */
export function varianceMoves(posterior: MarginalPosterior, { rho }: Parameters): CollapsedStep[] {
  const { model, moments } = posterior;
  return range(model.varianceTerms.cols > 0 ? model.size : 0).map((k) => {
    const logDensity = (point: Float64Array): number => {
      const factor = moments.tryWeights(point);
      return factor ? posterior.ofVariances(k, point, factor) : -Infinity;
    };
    return ({ variances }, random, adapting) => {
      const current = posterior.ofVariances(k, rho[k], moments.sums[k].factor);
      metropolisStep(variances[k], rho[k], logDensity, random, adapting, current);
      if (variances[k].moved) moments.keepTrial(k);
    };
  });
}
