import { countOf, type Estimator, type Findings, InputError, mergeFindings } from "@shockwise/core";
import { doubts } from "./findings/doubts";
import { differenceFindings, responseFindings } from "./findings/responses";
import { robustFindings } from "./findings/robust-responses";
import { verdictFindings } from "./findings/verdict";
import { lpSchema, type Settings } from "./options";
import { type Method, type Projection, project } from "./projection/project";
import { type Model, readModel } from "./sample/model";

/** A sum of the impulse over t to t + h is no surprise of date t, which White's errors and the correction both need. */
function settleMethod({ impulse, instruments }: Model, settings: Settings): Method {
  const overlaps = impulse.sums > 0 && instruments.length === 0;
  const { horizon, hacLags, biasCorrection = !overlaps } = settings;
  const { covariance = overlaps || hacLags !== undefined ? "hac" : "hc1" } = settings;
  if (overlaps && biasCorrection) {
    const remedy = `Give "instruments", such as the shock itself under another name, or leave out "biasCorrection".`;
    throw new InputError("The bias of a cumulated impulse can be corrected only with an instrument.", remedy, {
      option: "biasCorrection",
    });
  }
  if (hacLags !== undefined && covariance !== "hac") {
    throw new InputError(`"hacLags" has no effect on White's errors.`, `Set "covariance" to "hac", or leave it out.`, {
      option: "hacLags",
    });
  }
  return { horizon, covariance, hacLags, biasCorrection };
}

function describeFit({ labels, lags, states, excluded }: Model, method: Method, paths: Projection[][]): Findings {
  const { covariance, hacLags, biasCorrection } = method;
  const { rows } = paths.map(([{ stage }]) => stage).reduce((a, b) => (b.rows.length > a.rows.length ? b : a));
  const bandwidth = hacLags === undefined ? "h + 1 lags at horizon h" : countOf(hacLags, "lag");
  const notes = [
    `The controls have ${countOf(lags, "lag")}. The errors are ${covariance === "hac" ? `Newey and West's, with ${bandwidth}` : "White's"}. The sample is that of the impulse at horizon 0.`,
    biasCorrection &&
      "The responses and their errors are corrected for small-sample bias, so they differ from plain least squares after horizon 0.",
    states?.note,
    excluded.length > 0 && "No row has an excluded date between t and t + h.",
  ];
  return {
    title: "Local projections",
    sample: { from: labels[rows[0]], to: labels[rows[rows.length - 1]], observations: rows.length },
    statistics: { lags },
    notes: notes.flatMap((note) => note || []),
    resolvedOptions: { covariance, biasCorrection },
  };
}

export const lpEstimator: Estimator<Settings> = {
  name: "lp",
  summary: "Local projections: responses to a shock or an instrumented regressor, by one regression for each horizon",
  options: lpSchema,
  fit(frame, settings) {
    const { model, findings } = readModel(frame, settings);
    const method = settleMethod(model, settings);
    const paths = project(model, method);
    const identification = verdictFindings(model, paths);
    return mergeFindings(
      describeFit(model, method, paths),
      responseFindings(model, paths, settings.bands, settings.seed),
      identification.verdict?.status === "weak" ? robustFindings(model, paths, settings.bands) : {},
      differenceFindings(model, paths, settings.bands),
      identification,
      findings,
      { warnings: doubts(model, paths) },
    );
  },
};
