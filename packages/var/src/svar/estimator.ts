import { type Estimator, mergeFindings } from "@shockwise/core";
import { futureRegressors } from "../model/future";
import { chooseLags } from "../model/lag-choice";
import { selectVarSeries } from "../model/sample";
import { svarImitation } from "../study/imitation";
import { bandedResponses } from "./banded-responses";
import { forecastArrays } from "./forecast-arrays";
import { historyArrays } from "./history-arrays";
import { assessVar, identifyVar } from "./identify";
import { type SvarSettings, svarSchema } from "./options";
import { reducedFormFindings } from "./reduced-form-findings";
import { responseArrays } from "./response-arrays";

export const svarEstimator: Estimator<SvarSettings> = {
  name: "svar",
  summary: "A structural VAR: shocks from an identification scheme, their effects, and bootstrap bands",
  options: svarSchema,
  imitation: svarImitation,
  async fit(frame, settings, context) {
    const { sample, findings: lagChoice } = chooseLags(selectVarSeries(frame, settings), settings);
    const future = settings.forecast && futureRegressors(frame, sample, settings.forecast);
    const identified = await identifyVar(frame, sample, settings, context);
    const { scheme, ols, model, structural, bootstrap } = identified;

    // Whatever can still refuse an option comes before the bootstrap, which takes the time.
    const history = historyArrays(sample, model, structural, settings.counterfactual);
    const reducedForm = await reducedFormFindings(sample, ols, model, settings, context);
    const assessment = await assessVar(identified, settings, context);
    const { responses, labels, findings: bootstrapFindings } = await bandedResponses(identified, settings, context);

    const forecast = future && forecastArrays(sample, identified, future, settings.level);
    return mergeFindings(
      {
        title: `Structural VAR, identified by ${scheme.name}`,
        arrays: { ...responseArrays(responses, labels), ...forecast, ...history },
        resolvedOptions: { bootstrap },
      },
      assessment,
      lagChoice,
      reducedForm,
      bootstrapFindings,
    );
  },
};
