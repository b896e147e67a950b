import { chiSquaredTest, describePValue, type Findings, fTest, type Test } from "@shockwise/core";
import { findCollinearity, joinColumns, multiply, selectColumns, zeros } from "@shockwise/linalg";
import {
  allInstruments,
  allRegressors,
  type ErrorModel,
  fittedOn,
  isClustered,
  rejects,
  residualDf,
  type System,
  waldF,
} from "@shockwise/regression";
import { fitGmm } from "./gmm";

/** The regression form: do the first stage's fitted values add to the regressors? */
function wuHausman(system: System, errors: ErrorModel): Test {
  const controls = allRegressors(system);
  const fitted = fittedOn(system, system.endogenous, allInstruments(system));
  let tested = zeros(fitted.rows, 0);
  // Regressors that add up to an instrument share a first-stage error, which counts once.
  for (let j = 0; j < fitted.cols; j++) {
    const wider = joinColumns(tested, selectColumns(fitted, [j]));
    if (!findCollinearity(multiply(system.factor, joinColumns(controls, wider)))) tested = wider;
  }
  const head = { name: "wu-hausman", hypothesis: "The endogenous regressors are exogenous, so OLS is consistent" };
  return fTest(head, waldF(system, errors, { outcome: system.outcome, controls, tested }));
}

function overidentification(system: System, errors: ErrorModel, note?: string): Test {
  const head = {
    name: errors.kind === "classical" ? "sargan" : "hansen-j",
    hypothesis: "Every instrument is uncorrelated with the error",
  };
  const df = system.instruments.cols - system.endogenous.cols;
  if (df === 0) return { ...head, note: "It needs more instruments than endogenous regressors." };
  const fit = fitGmm(system, errors);
  if (!fit) return { ...head, note: "It cannot be computed: the covariance of the moments is singular." };
  // Effects can take a large share of the rows, and shrink the residuals by as much. Sums over clusters allow for that.
  const share = isClustered(errors) ? 1 : residualDf(system, 0) / system.rows;
  return chiSquaredTest({ ...head, note }, share * fit.j, df);
}

export function specificationFindings(system: System, errors: ErrorModel): Findings {
  const validity = overidentification(system, errors);
  const addsSargan = errors.kind !== "classical" && system.instruments.cols > system.endogenous.cols;
  const sargan = addsSargan ? [overidentification(system, { kind: "classical" }, "It assumes classical errors.")] : [];
  const warning = {
    code: "instruments-rejected",
    message: `The instruments disagree about the coefficients (${validity.name}, ${describePValue(validity.pValue ?? 1)}), so some may be invalid.`,
    remedy: "Fit subsets of the instruments, and compare the estimates.",
    value: validity.pValue,
  };
  return { tests: [validity, ...sargan, wuHausman(system, errors)], warnings: rejects(validity) ? [warning] : [] };
}
