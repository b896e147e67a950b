import { type Estimator, type Findings, mergeFindings } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import { exportDraws, spreadDraws } from "@shockwise/mcmc";
import { describeSample, exclusionNotes, varOutlierWarnings } from "@shockwise/structural";
import { calibrationFindings, planCalibrations } from "./calibrations";
import { devianceInformation } from "./findings/deviance";
import { instrumentStrength } from "./findings/instrument-strength";
import { linearDic, linearityEvidence } from "./findings/linearity";
import { parameterFindings } from "./findings/parameters";
import { regimeFindings } from "./findings/regimes";
import { responseFindings, shockSizeWarnings } from "./findings/responses";
import { surfaceFindings } from "./findings/surface";
import { coefficientTraces, covarianceTraces, transitionTraces } from "./findings/traces";
import { verdictFindings } from "./findings/verdict";
import { readDraw } from "./model/draw";
import { defaultResponses, type Settings, stvarSchema } from "./options";
import { createPause } from "./pause";
import { samplePosterior } from "./posterior";
import { responseColumns } from "./responses/export";
import { planResponses } from "./responses/plan";
import { GridProposal } from "./sampler/grid-proposal";
import { posteriorGrid } from "./sampler/posterior-grid";
import { type Specification, specify } from "./specify/specification";

/** The most draws that feed the DIC and the verdict. */
const summaryDraws = 4000;

function describeModel({ sample, resolved, model, whole }: Specification): Findings {
  const { regressors } = whole ?? model;
  const { description, mean, sd } = sample.transition;
  const [centre, spread] = [mean, sd].map((value) => Number(value.toPrecision(4)));
  return {
    title: "Smooth-transition VAR",
    sample: describeSample(sample),
    resolvedOptions: resolved,
    warnings: [...sample.warnings, ...varOutlierWarnings({ ...sample, lags: model.lags, regressors })],
    notes: [
      `The transition variable is the lag of ${description}, less its mean of ${centre} and divided by its SD of ${spread}. Gamma and c are in those units.`,
      ...(model.fixed.psi === undefined ? ["The low regime's error covariance is exp(psi) times the high one's."] : []),
      ...exclusionNotes(sample),
    ],
  };
}

export const stvarEstimator: Estimator<Settings> = {
  name: "stvar",
  summary: "A Bayesian VAR that moves smoothly between two regimes, with an estimated transition",
  options: stvarSchema,
  savesDraws: true,
  async fit(frame, settings, context) {
    const pause = createPause(context.signal);
    const specification = await specify(frame, settings, pause);
    const { model, units } = specification;
    const responses = settings.responses === true ? defaultResponses() : settings.responses;
    const plan = responses ? planResponses(frame, specification, responses, settings) : undefined;
    const sweep = settings.calibrations && planCalibrations(specification, settings.calibrations, settings, plan);
    const random = createRandom(settings.seed).split("stvar");
    const grid = await posteriorGrid(context, model, settings.grid);
    const head = mergeFindings(
      describeModel(specification),
      {
        resolvedOptions: { responses },
        warnings: plan && (sweep || !settings.gridOnly) ? shockSizeWarnings(model, plan) : [],
      },
      surfaceFindings(model, grid),
    );
    const sweepCalibrations = async (): Promise<Findings> =>
      sweep ? calibrationFindings(context, sweep, settings) : {};
    if (settings.gridOnly) {
      const proposal = new GridProposal(model, grid, 0);
      const points = Array.from({ length: summaryDraws }, () => proposal.draw(random));
      const evidence = { points, ...(await linearityEvidence(context, specification, grid, settings)) };
      return mergeFindings(head, verdictFindings(specification, evidence), await sweepCalibrations());
    }

    const { draws, settled, findings: sampling } = await samplePosterior(context, specification, grid, settings);
    await exportDraws(
      context,
      () => [
        ...transitionTraces(specification, draws),
        ...coefficientTraces(specification, draws, [...specification.sample.regressorNames.keys()]),
        ...covarianceTraces(specification, draws),
      ],
      plan && context.saveResponses ? [responseColumns(specification, plan, draws, settings.seed)] : [],
    );
    const spread = spreadDraws(draws, summaryDraws);
    return mergeFindings(
      head,
      verdictFindings(specification, {
        points: spread.map((draw) => readDraw(model, draw)),
        ...(await linearityEvidence(context, specification, grid, settings)),
        strength: instrumentStrength(specification, draws, plan?.variable),
        variable: plan?.variable,
      }),
      { statistics: await devianceInformation(model, units, spread, pause) },
      { statistics: { linearDic: await linearDic(specification, settings, spread.length, random, pause) } },
      sampling,
      regimeFindings(specification, draws, settings),
      plan ? await responseFindings(context, specification, plan, draws, settings) : {},
      parameterFindings(specification, draws, { ...settings, ...settled }),
      await sweepCalibrations(),
    );
  },
};
