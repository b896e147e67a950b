import { type Findings, fTest, labelledArray, type Test } from "@shockwise/core";
import { gram, identity, selectColumns } from "@shockwise/linalg";
import {
  apartFromOthers,
  basisOf,
  type Combination,
  type ErrorModel,
  type FStatistic,
  inner,
  instrumentF,
  namesOf,
  residualDf,
  type System,
} from "@shockwise/regression";
import { leastShare } from "../common/whiten";

/**
 * Sanderson and Windmeijer's F for each endogenous regressor: what the instruments explain of it beyond the others.
 * With one regressor it is the first-stage F.
 */
function conditionalF(system: System, errors: ErrorModel): FStatistic[] {
  return system.equation.endogenous.map((_, j) => {
    const { left, others } = apartFromOthers(system, j);
    return instrumentF(system, errors, left, system.instruments.cols - others.cols);
  });
}

/** The least squared canonical correlation of `regressors` with the instruments, given the exogenous columns. */
function partialRSquared(system: System, regressors: Combination): number {
  const [instruments, basis] = [system.instruments, regressors].map((part) => basisOf(system, part, system.exogenous));
  return leastShare(gram(inner(system, instruments, basis)), identity(basis.cols));
}

function craggDonald(system: System): Test {
  const { exogenous, instruments, endogenous } = system;
  const share = partialRSquared(system, endogenous);
  return {
    name: "cragg-donald",
    hypothesis: "The instruments are weak",
    statistic: (residualDf(system, exogenous.cols + instruments.cols) / instruments.cols) * (share / (1 - share)),
    note: "Compare it with Stock and Yogo's critical values. It assumes classical errors.",
  };
}

export function firstStageFindings(system: System, errors: ErrorModel): Findings {
  const conditional = conditionalF(system, errors);
  const names = namesOf(system.equation.endogenous);
  const regressors = names.map((_, j) => selectColumns(system.endogenous, [j]));
  const several = names.length > 1;
  const plain = several ? regressors.map((regressor) => instrumentF(system, errors, regressor)) : conditional;
  const shares = regressors.map((regressor) => partialRSquared(system, regressor));
  const named = (name: string, hypothesis: string, statistics: FStatistic[]): Test[] =>
    statistics.map((f, j) => fTest({ name, subject: names[j], hypothesis }, f));
  return {
    tests: [
      ...named("first-stage-f", "The instruments do not move the regressor", plain),
      ...named(
        "conditional-f",
        "The instruments do not move it apart from the other regressors",
        several ? conditional : [],
      ),
      craggDonald(system),
    ],
    statistics: several ? {} : { partialRSquared: shares[0] },
    arrays: {
      partialRSquared: labelledArray({ regressor: names }, shares, {
        title: "Partial R-squared of the first stage",
        prominence: several ? "headline" : "detail",
      }),
    },
  };
}
