import { countOf, type Findings, labelledArray, mergeFindings } from "@shockwise/core";
import { selectColumns } from "@shockwise/linalg";
import { tParameter } from "../common/inference";
import { coefficientCovariance, type IvFit } from "./estimate";
import { type ErrorModel, smallSample } from "./moment-covariance";
import type { IvSettings } from "./options";
import { inner, namesOf, residualsOn, type System } from "./system";

const fewClusters = 30;

function errorFindings(errors: ErrorModel, df: number): Findings {
  const note = (kind: string) => [
    `Standard errors are ${kind}. Intervals use t with ${countOf(df, "degree")} of freedom.`,
  ];
  if (errors.kind === "hac") {
    return {
      notes: note(`Newey-West, with ${countOf(errors.lags, "lag")}`),
      resolvedOptions: { hacLags: errors.lags },
    };
  }
  if (errors.kind !== "cluster") {
    const robust = `robust to heteroskedasticity (${errors.kind.toUpperCase()})`;
    return { notes: note(errors.kind === "classical" ? "classical" : robust) };
  }
  const warning = {
    code: "few-clusters",
    message: `With only ${errors.count} clusters, standard errors are unreliable and usually too small.`,
    remedy: "Treat borderline p-values as undecided.",
    value: errors.count,
  };
  return {
    notes: note("clustered"),
    statistics: { clusters: errors.count },
    warnings: errors.count < fewClusters ? [warning] : [],
  };
}

export function coefficientFindings(system: System, errors: ErrorModel, fit: IvFit, settings: IvSettings): Findings {
  const { equation, outcome, rows } = system;
  const names = namesOf([...equation.exogenous, ...equation.endogenous]);
  const size = names.length;
  const covariance = coefficientCovariance(system, errors, fit).data;
  const { df } = smallSample(errors, rows, size);
  // The endogenous regressors lead the table, since they are what the user asked about.
  const order = names.map((_, j) => (j + equation.exogenous.length) % size);
  const ordered = order.map((j) => names[j]);

  const centred = settings.intercept ? residualsOn(system, outcome, selectColumns(system.exogenous, [0])) : outcome;
  const [squares, total] = [fit.residual, centred].map((part) => inner(system, part, part).data[0]);
  return mergeFindings(errorFindings(errors, df), {
    parameters: order.map((j) =>
      tParameter(names[j], fit.coefficients[j], Math.sqrt(covariance[j * size + j]), df, settings.level),
    ),
    statistics: { rSquared: 1 - squares / total, residualSd: Math.sqrt(squares / (rows - size)) },
    arrays: {
      covariance: labelledArray(
        { parameter: ordered, with: ordered },
        order.flatMap((i) => order.map((j) => covariance[i * size + j])),
        { title: "Covariance of the estimates", prominence: "detail" },
      ),
    },
  });
}
