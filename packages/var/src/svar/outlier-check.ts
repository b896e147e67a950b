import { type Context, type Findings, type Frame, isInputError, type Verdict } from "@shockwise/core";
import { describeRows, lagSample, outlyingRows, selectVarSeries, type VarSample } from "@shockwise/structural";
import { assessVar, identifyVar } from "./identify";
import type { SvarSettings } from "./options";

/** The verdict with some more dates excluded. Undefined if the model cannot be fitted so. */
async function verdictWithout(
  rows: readonly number[],
  frame: Frame,
  sample: VarSample,
  settings: SvarSettings,
  context: Context,
): Promise<Verdict | undefined> {
  const exclude = [...(settings.exclude ?? []), ...rows.map((row) => ({ from: sample.timeline.labels[row] }))];
  try {
    const rest = lagSample(selectVarSeries(frame, { ...settings, exclude }), sample.lags);
    const identified = await identifyVar(
      frame,
      rest,
      { ...settings, bootstrap: { ...settings.bootstrap, biasCorrection: false } },
      context,
    );
    return (await assessVar(identified, settings, context)).verdict;
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
}

/** Where a scheme finds the shocks identified in a sample with outliers, asks whether it still does without them. */
export async function withoutOutliers(
  assessment: Findings,
  frame: Frame,
  sample: VarSample,
  settings: SvarSettings,
  context: Context,
): Promise<Findings> {
  const { verdict } = assessment;
  if (verdict?.status !== "identified" || sample.variables.length === 1) return assessment;
  const { outliers, withLags } = outlyingRows(sample);
  if (outliers.length === 0) return assessment;
  const dates = describeRows(sample.timeline.labels, outliers).join(", ");
  const other = await verdictWithout(withLags, frame, sample, settings, context);
  const evidence = verdict.evidence ?? [];
  if (other?.status !== "weak") {
    const finding = other ? "It holds without" : "It could not be checked without, and may hang on,";
    return { ...assessment, verdict: { ...verdict, evidence: [...evidence, `${finding} the outliers (${dates}).`] } };
  }
  const summary = `The identification hangs on a few dates (${dates}), and fails without them. ${other.summary}`;
  return {
    ...assessment,
    verdict: {
      status: "weak",
      summary,
      evidence: [
        ...evidence.map((line) => `With those dates: ${line}`),
        ...(other.evidence ?? []).map((line) => `Without them: ${line}`),
      ],
    },
  };
}
