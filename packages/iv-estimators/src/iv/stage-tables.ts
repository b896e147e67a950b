import { type Findings, type LabelledArray, labelledArray } from "@shockwise/core";
import { diagonal, selectColumns } from "@shockwise/linalg";
import {
  allInstruments,
  type Combination,
  coefficientCovariance,
  type ErrorModel,
  fitKClass,
  namesOf,
  type System,
} from "@shockwise/regression";

/** The regressions of each endogenous regressor, and of the outcome, on the instruments and the exogenous columns. */
export function stageTables(system: System, errors: ErrorModel): Findings {
  const { exogenous, instruments, endogenous, outcome } = system.equation;
  const names = namesOf([...exogenous, ...instruments]);
  const order = names.map((_, j) => (j + exogenous.length) % names.length);
  const table = (title: string, equation: string[], outcomes: Combination): LabelledArray => {
    const fits = equation.map((_, j) => {
      const stage = {
        ...system,
        exogenous: allInstruments(system),
        endogenous: selectColumns(outcomes, []),
        outcome: selectColumns(outcomes, [j]),
      };
      const fit = fitKClass(stage, 0);
      return {
        values: fit.coefficients,
        stdErrors: diagonal(coefficientCovariance(stage, errors, fit)).map(Math.sqrt),
      };
    });
    return labelledArray(
      { regressor: order.map((j) => names[j]), equation },
      order.flatMap((j) => fits.map(({ values }) => values[j])),
      { title, stdErrors: order.flatMap((j) => fits.map(({ stdErrors }) => stdErrors[j])) },
    );
  };
  return {
    arrays: {
      firstStage: table("First stage", namesOf(endogenous), system.endogenous),
      reducedForm: table("Reduced form", [outcome.name], system.outcome),
    },
  };
}
