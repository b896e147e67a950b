import { type Estimator, type Findings, fTest, mergeFindings, rowLabel } from "@shockwise/core";
import type { FStatistic } from "../common/inference";
import { isKClass, kClassTitles, manyInstrumentsWarnings } from "../common/k-class";
import { andersonRubinFindings } from "./anderson-rubin";
import { oliveBias, twoStageBias } from "./bias";
import { coefficientFindings } from "./coefficient-findings";
import { chooseKappa, fitKClass, requireGmm, requireRelevance } from "./estimate";
import { conditionalF, firstStageFindings } from "./first-stage";
import { lewbelEquation } from "./lewbel";
import type { ErrorModel } from "./moment-covariance";
import { oliveEquation } from "./olive";
import { type IvSettings, ivSchema } from "./options";
import { mostColumns, requireCoherentOptions, requireFittingSize } from "./requirements";
import { type IvSample, selectIvSample } from "./sample";
import { specificationFindings } from "./specification-tests";
import { createSystem, type Equation, namesOf, type System } from "./system";
import { ivVerdict, olsVerdict } from "./verdict";

const titles = {
  ...kClassTitles,
  ols: "OLS",
  gmm: "two-step GMM",
  olive: "OLIVE",
  lewbel: "2SLS with Lewbel's instruments",
};

function diagnose(
  system: System,
  errors: ErrorModel,
  level: number,
): { conditional: FStatistic[]; findings: Findings } {
  requireRelevance(system);
  const conditional = conditionalF(system, errors);
  const findings = mergeFindings(
    firstStageFindings(system, errors, conditional),
    specificationFindings(system, errors),
    andersonRubinFindings(system, errors, level),
  );
  return { conditional, findings };
}

/** OLS and OLIVE need no first stage, and get its tests only where it exists and is far from fitting exactly. */
function optionalDiagnostics(equation: Equation, errors: ErrorModel, level: number): Findings {
  const { exogenous, endogenous, instruments, outcome } = equation;
  if (endogenous.length === 0 || instruments.length < endogenous.length) return {};
  if (exogenous.length + instruments.length <= Math.min(mostColumns, outcome.values.length / 2)) {
    return diagnose(createSystem(equation), errors, level).findings;
  }
  return { notes: ["With so many instruments, the usual tests of the first stage and of validity do not apply."] };
}

/** The endogenous regressors lead the parameters. */
function inStandardErrors(biases: Float64Array, { parameters = [] }: Findings): Float64Array {
  return biases.map((bias, j) => bias / Number(parameters[j].stdError));
}

function olsFindings(equation: Equation, errors: ErrorModel, settings: IvSettings): Findings {
  const system = createSystem({ ...equation, instruments: [] });
  const estimates = coefficientFindings(system, errors, fitKClass(system, 0), settings);
  return mergeFindings(olsVerdict, estimates, optionalDiagnostics(equation, errors, settings.level));
}

function oliveFindings(equation: Equation, errors: ErrorModel, settings: IvSettings): Findings {
  const diagnostics = optionalDiagnostics(equation, errors, settings.level);
  const olive = oliveEquation(equation);
  const system = createSystem(olive.equation);
  requireRelevance(system);
  const estimates = coefficientFindings(system, errors, fitKClass(system, 1), settings);
  return mergeFindings(
    ivVerdict({
      regressors: namesOf(equation.endogenous),
      conditional: conditionalF(system, errors),
      effective: olive.strength,
      biases: inStandardErrors(oliveBias(system, olive.strength), estimates),
    }),
    estimates,
    {
      tests: [fTest({ name: "effective-f", hypothesis: "The instruments do not move the regressors" }, olive.strength)],
      notes: [
        "The instruments are standardised once the exogenous columns are partialled out, so units do not matter.",
      ],
    },
    diagnostics,
  );
}

function projectionFindings(sample: IvSample, settings: IvSettings): Findings {
  const { method } = settings;
  const { errors } = sample;
  const lewbel = method === "lewbel" ? lewbelEquation(sample.equation, sample.varianceRegressors) : undefined;
  const system = createSystem(lewbel?.equation ?? sample.equation);
  const { conditional, findings } = diagnose(system, errors, settings.level);
  const kappa = isKClass(method) && method !== "2sls" ? chooseKappa(system, method, settings.fuller) : undefined;
  const fit = method === "gmm" ? requireGmm(system, errors) : fitKClass(system, kappa ?? 1);
  const estimates = coefficientFindings(system, errors, fit, settings);
  return mergeFindings(
    ivVerdict({
      regressors: namesOf(system.equation.endogenous),
      conditional,
      biases: kappa === undefined ? inStandardErrors(twoStageBias(system), estimates) : undefined,
      lewbel: lewbel && { tests: lewbel.tests, outsideInstruments: settings.instruments.length },
    }),
    estimates,
    findings,
    {
      tests: lewbel?.tests,
      statistics: kappa === undefined ? {} : { kappa },
      warnings: manyInstrumentsWarnings(method, system.instruments.cols, system.rows),
    },
  );
}

function methodFindings(sample: IvSample, settings: IvSettings): Findings {
  if (settings.method === "ols") return olsFindings(sample.equation, sample.errors, settings);
  if (settings.method === "olive") return oliveFindings(sample.equation, sample.errors, settings);
  return projectionFindings(sample, settings);
}

export const ivEstimator: Estimator<IvSettings> = {
  name: "iv",
  summary: "One equation with endogenous regressors: 2SLS, LIML, Fuller, GMM, OLIVE or Lewbel's instruments",
  options: ivSchema,
  fit(frame, settings) {
    requireCoherentOptions(settings);
    const sample = selectIvSample(frame, settings);
    const { equation, rows, warnings } = sample;
    const generated = sample.varianceRegressors.length * equation.endogenous.length;
    requireFittingSize(settings, equation.instruments.length + generated, rows.length);
    const span = frame.dates && { from: rowLabel(frame, rows[0]), to: rowLabel(frame, rows[rows.length - 1]) };
    return mergeFindings(methodFindings(sample, settings), {
      title: `Regression of ${equation.outcome.name} by ${titles[settings.method]}`,
      sample: { ...span, observations: rows.length },
      warnings,
    });
  },
};
