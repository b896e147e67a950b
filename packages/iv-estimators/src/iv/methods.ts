import { type Findings, fTest, mergeFindings } from "@shockwise/core";
import { gram, joinColumns } from "@shockwise/linalg";
import {
  andersonRubinFindings,
  basisOf,
  createSystem,
  type ErrorModel,
  fitKClass,
  inner,
  instrumentStrength,
  requireRelevance,
  residualDf,
  type Strength,
  type System,
  strengthTest,
} from "@shockwise/regression";
import { isKClass, type KClassMethod, kappaOf, manyInstrumentsWarnings } from "../common/k-class";
import { oliveBias, twoStageBias } from "./bias";
import { coefficientFindings } from "./coefficient-findings";
import { firstStageFindings } from "./first-stage";
import { requireGmm } from "./gmm";
import { lewbelEquation } from "./lewbel";
import { oliveEquation } from "./olive";
import type { IvSettings } from "./options";
import { mostColumns } from "./requirements";
import type { IvSample } from "./sample";
import { specificationFindings } from "./specification-tests";
import { stageTables } from "./stage-tables";
import { ivVerdict, olsVerdict } from "./verdict";

function diagnose(system: System, errors: ErrorModel, level: number): { strengths: Strength[]; findings: Findings } {
  requireRelevance(system);
  const strengths = instrumentStrength(system, errors);
  const findings = mergeFindings(
    stageTables(system, errors),
    firstStageFindings(system, errors),
    { tests: strengths.map(strengthTest) },
    specificationFindings(system, errors),
    andersonRubinFindings(system, errors, level),
  );
  return { strengths, findings };
}

/** OLS and OLIVE need no first stage, and get its tests only where it exists and is far from fitting exactly. */
function optionalDiagnostics({ equation, errors }: IvSample, level: number): Findings {
  const { exogenous, endogenous, instruments, outcome, absorbed } = equation;
  if (endogenous.length === 0 || instruments.length < endogenous.length) return {};
  const rows = outcome.values.length - (absorbed?.rank ?? 0);
  if (exogenous.length + instruments.length <= Math.min(mostColumns, rows / 2)) {
    return diagnose(createSystem(equation), errors, level).findings;
  }
  return { notes: ["With so many instruments, the usual tests of the first stage and of validity do not apply."] };
}

/** The endogenous regressors lead the parameters. */
function inStandardErrors(biases: Float64Array, { parameters = [] }: Findings): Float64Array {
  return biases.map((bias, j) => bias / Number(parameters[j].stdError));
}

function olsFindings(sample: IvSample, settings: IvSettings): Findings {
  const system = createSystem({ ...sample.equation, instruments: [] });
  const estimates = coefficientFindings(system, fitKClass(system, 0), sample, settings);
  return mergeFindings(olsVerdict, estimates, optionalDiagnostics(sample, settings.level));
}

function oliveFindings(sample: IvSample, settings: IvSettings): Findings {
  const diagnostics = optionalDiagnostics(sample, settings.level);
  const olive = oliveEquation(sample.equation);
  const system = createSystem(olive.equation);
  requireRelevance(system);
  const estimates = coefficientFindings(system, fitKClass(system, 1), sample, settings);
  const biases = inStandardErrors(oliveBias(system, olive.strength), estimates);
  return mergeFindings(
    ivVerdict({ strengths: instrumentStrength(system, sample.errors), effective: olive.strength, biases }),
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

function chooseKappa(system: System, method: KClassMethod, fuller: number): number {
  const { exogenous, instruments } = system;
  const joint = basisOf(system, joinColumns(system.endogenous, system.outcome), exogenous);
  return kappaOf(method, fuller, {
    total: inner(system, joint, joint),
    explained: gram(inner(system, basisOf(system, instruments, exogenous), joint)),
    observations: residualDf(system, exogenous.cols),
    instruments: instruments.cols,
  });
}

function projectionFindings(sample: IvSample, settings: IvSettings): Findings {
  const { method } = settings;
  const { errors } = sample;
  const lewbel = method === "lewbel" ? lewbelEquation(sample) : undefined;
  const system = createSystem(lewbel?.equation ?? sample.equation);
  const { strengths, findings } = diagnose(system, errors, settings.level);
  const kappa = isKClass(method) && method !== "2sls" ? chooseKappa(system, method, settings.fuller) : undefined;
  const fit = method === "gmm" ? requireGmm(system, errors) : fitKClass(system, kappa ?? 1);
  const estimates = coefficientFindings(system, fit, sample, settings);
  return mergeFindings(
    ivVerdict({
      strengths,
      biases: kappa === undefined ? inStandardErrors(twoStageBias(system), estimates) : undefined,
      lewbel: lewbel && { tests: lewbel.tests, outsideInstruments: sample.equation.instruments.length },
    }),
    estimates,
    findings,
    {
      tests: lewbel?.tests,
      statistics: kappa === undefined ? {} : { kappa },
      warnings: manyInstrumentsWarnings(method, system.instruments.cols, residualDf(system, 0)),
    },
  );
}

export function methodFindings(sample: IvSample, settings: IvSettings): Findings {
  if (settings.method === "ols") return olsFindings(sample, settings);
  return settings.method === "olive" ? oliveFindings(sample, settings) : projectionFindings(sample, settings);
}
