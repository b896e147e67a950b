import { type Estimator, mergeFindings } from "@shockwise/core";
import {
  analyse,
  chooseLags,
  planAnalyses,
  resolveCumulate,
  resolveShockSizes,
  selectVarSeries,
} from "@shockwise/structural";
import { svarImitation } from "../study/imitation";
import { svarDraws } from "./draws";
import { assessVar, identifyVar } from "./identify";
import { type SvarSettings, svarSchema } from "./options";
import { withoutOutliers } from "./outlier-check";
import { reducedFormFindings } from "./reduced-form-findings";

export const svarEstimator: Estimator<SvarSettings> = {
  name: "svar",
  summary: "A structural VAR: shocks from an identification scheme, their effects, and bootstrap bands",
  options: svarSchema,
  imitation: svarImitation,
  savesDraws: true,
  async fit(frame, settings, context) {
    const { sample, findings: lagChoice } = chooseLags(selectVarSeries(frame, settings), settings);
    const identified = await identifyVar(frame, sample, settings, context);
    const { scheme, ols, model, bootstrap } = identified;
    const { outline, draws, findingsOf } = await svarDraws(identified, settings.seed, context);

    // Whatever can still refuse an option comes before the bootstrap, which takes the time.
    const plan = planAnalyses(frame, { ...outline, sample }, settings, context);
    const reducedForm = await reducedFormFindings(sample, ols, model, settings, context);
    const responses = {
      bands: settings.bands,
      isCumulated: resolveCumulate(sample.variables, settings.cumulate),
      sizes: resolveShockSizes({ ...sample, ...outline }, settings.shockSizes, settings.horizon),
    };
    const assessed = await assessVar(identified, settings, context, responses);
    const assessment = await withoutOutliers(assessed, frame, sample, settings, context);
    const { findings, counts } = await analyse(plan, { ...draws, verdict: assessment.verdict }, context);
    return mergeFindings(
      {
        title: `Structural VAR, identified by ${scheme.name}`,
        arrays: findings.arrays,
        resolvedOptions: { bootstrap },
      },
      assessment,
      lagChoice,
      reducedForm,
      findings,
      findingsOf(counts),
    );
  },
};
