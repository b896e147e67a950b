import { type Findings, InputError, mergeFindings, parseOptions } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import {
  chooseMethod,
  chooseShockNames,
  type DrawCounts,
  failureShares,
  type RestrictedSet,
  type Restrictions,
  requireDrawable,
  resolveRestrictions,
  restrictedSetSchema,
  restrictionFindings,
} from "@shockwise/structural";
import { robustFindings } from "../robust/findings";
import { type Chains, runSliceSampler } from "./chains";
import type { Identified, Setting } from "./identified";
import { candidateOf, restrictedTask } from "./restricted-task";

const worstRhat = 1.05;

function mixingFindings({ rhat }: Chains): Findings {
  const warning = {
    code: "not-converged",
    message: `The slice sampler's chains disagree (R-hat ${rhat.toFixed(2)}), so the bands may miss a part of the set.`,
    remedy: `Raise "draws", or relax the restriction that rejects most.`,
    value: rhat,
  };
  return { statistics: { largestRhat: rhat }, warnings: rhat > worstRhat ? [warning] : [] };
}

function readSet({ scheme, schemeOptions, sample, settings }: Setting): {
  set: RestrictedSet;
  restrictions: Restrictions;
} {
  if (settings.shockSigns) {
    const problem = `The ${scheme.name} scheme signs its shocks itself.`;
    throw new InputError(problem, `Leave out "shockSigns".`, { option: "shockSigns" });
  }
  const set = parseOptions(restrictedSetSchema, scheme.asRestrictions?.(sample.variables, schemeOptions));
  const restrictions = resolveRestrictions(set, sample, "identify");
  requireDrawable(restrictions, sample.variables.length);
  return { set, restrictions };
}

/** Draws each reduced form together with its rotation, by rejection or by the slice sampler. */
export function identifyByRestrictions(setting: Setting): Identified {
  const { sample, fitted, settings, context } = setting;
  const { set, restrictions } = readSet(setting);
  const { lags, outcomes, regressors } = sample;
  const restricted = { posterior: fitted.posterior, restrictions, sample: { lags, outcomes, regressors } };
  const shockNames = chooseShockNames(restrictions.shockNames, settings.shockNames);

  const draw: Identified["draw"] = async () => {
    const [candidate, random] = [candidateOf(restricted), createRandom(settings.seed)];
    const method = chooseMethod(candidate, set.method, random.split("pilot"));
    const failures = failureShares(candidate, random.split("failures"));
    const chains =
      method === "slice" ? await runSliceSampler(restricted, settings.draws, settings.seed, context) : undefined;
    const hasStructuralWeights = set.weights === "structural" && candidate.rotation.hasZeros;
    const input = { ...restricted, attempts: set.attempts, hasStructuralWeights, states: chains?.states };
    const draws = { task: restrictedTask, input, count: settings.draws, countOption: "draws", label: "Drawing" };

    async function findingsOf({ tally }: DrawCounts): Promise<Findings> {
      const findings = restrictionFindings(restrictions, outcomes.cols, {
        method,
        acceptance: chains?.acceptance ?? settings.draws / tally.attempts,
        failures,
        isOrderFree: hasStructuralWeights,
        reading: `Within the set the bands follow the prior on rotations, and would not shrink to a point with more data.${settings.robustBounds ? "" : ` "robustBounds" shows how much is that prior's doing.`}`,
      });
      const units = hasStructuralWeights ? { notes: ["Structural weights depend on the variables' units."] } : {};
      const robust = settings.robustBounds
        ? await robustFindings(setting, restricted, { draws, shockNames, verdict: findings.verdict })
        : {};
      return mergeFindings(findings, chains ? mixingFindings(chains) : {}, units, robust);
    }
    return { draws, efficiency: chains?.efficiency, findingsOf };
  };
  return { outline: { shockNames }, draw };
}
