import { type Context, type Estimator, type Findings, type Frame, mergeFindings } from "@shockwise/core";
import { jointVerdict } from "@shockwise/core/variants";
import { diagonalMatrix, dot, multiply, toColumns } from "@shockwise/linalg";
import {
  chooseLags,
  exclusionNotes,
  type IdentifyOptions,
  locateShock,
  resolveCumulate,
  selectVarSeries,
  type VarSample,
} from "@shockwise/structural";
import { bandedResponses } from "../svar/draws";
import { assessVar, type IdentifiedVar, identifyVar } from "../svar/identify";
import { reducedFormFindings } from "../svar/reduced-form-findings";
import { distanceArrays } from "./distances";
import { matchedTo } from "./match";
import { type Settings, sideBySideSchema } from "./options";
import { overlayArrays } from "./overlay";

export type { SideBySideInput } from "./options";

function labelsOf(schemes: readonly IdentifyOptions[]): string[] {
  return schemes.map(({ scheme }, i) => {
    const twins = (list: readonly IdentifyOptions[]): number => list.filter((other) => other.scheme === scheme).length;
    return twins(schemes) > 1 ? `${scheme} ${twins(schemes.slice(0, i + 1))}` : scheme;
  });
}

async function identifyAll(
  frame: Frame,
  sample: VarSample,
  settings: Settings,
  context: Context,
): Promise<IdentifiedVar[]> {
  const [first, ...rest] = settings.schemes;
  const reference = await identifyVar(frame, sample, { ...settings, identify: first }, context);
  const all = [reference];
  for (const identify of rest) {
    const unnamed = { ...settings, identify, shockNames: undefined, shockSigns: undefined };
    all.push(matchedTo(reference, await identifyVar(frame, sample, unnamed, context)));
  }
  return all;
}

/** Some schemes measure a shock in one regime. Over the whole sample, all are on one footing. */
function shockSizes({ structural: { shocks }, model }: IdentifiedVar): number[] {
  const df = shocks.rows - model.regressors.cols;
  return toColumns(shocks).map((shock) => Math.sqrt(dot(shock, shock) / df));
}

/** The user's sizes for the shocks that one scheme identifies. */
function sizesFor(own: readonly string[], all: readonly string[], { shockSizes = [] }: Settings) {
  return shockSizes
    .map((size) => ({ ...size, shock: all[locateShock(all, size.shock, "shockSizes")] }))
    .filter(({ shock }) => own.includes(shock));
}

/** A scheme's tests and warnings, marked as its own. */
function attributed(label: string, { tests = [], warnings = [] }: Findings): Findings {
  return {
    tests: tests.map((test) => ({
      ...test,
      subject: [label, test.subject].filter(Boolean).join(": "),
      prominence: test.name === "identification" ? test.prominence : "detail",
    })),
    // The joint verdict has already said which schemes are weak.
    warnings: warnings
      .filter(({ code }) => code !== "weak-identification")
      .map((warning) => ({ ...warning, message: `${label}: ${warning.message}` })),
  };
}

export const sideBySideEstimator: Estimator<Settings> = {
  name: "side-by-side",
  summary: "One VAR under several identification schemes: matched shocks, overlaid responses, and distances",
  options: sideBySideSchema,
  async fit(frame, settings, context) {
    const { sample, findings: lagChoice } = chooseLags(selectVarSeries(frame, settings), settings);
    const labels = labelsOf(settings.schemes);
    const all = await identifyAll(frame, sample, settings, context);
    const fits = [];
    for (const [i, identified] of all.entries()) {
      const assessment = await assessVar(identified, settings, context);
      const { impact, shocks, shockNames } = identified.structural;
      const sized = sizesFor(shockNames, all[0].structural.shockNames, settings);
      const { responses, findings, bandNote } = await bandedResponses(
        identified,
        { ...settings, shockSizes: sized },
        context,
      );
      const sizes = shockSizes(identified);
      const own = mergeFindings(assessment, findings, {
        warnings: responses.warnings,
        notes: bandNote ? [`${labels[i]}: ${bandNote}`] : [],
      });
      fits.push({
        label: labels[i],
        impact: multiply(impact, diagonalMatrix(sizes)),
        shocks,
        shockNames,
        sizes,
        sized: sized.map(({ shock }) => shock),
        arrays: responses.arrays ?? {},
        own,
      });
    }
    const [{ ols, structural }] = all;
    const blanks = {
      code: "not-finite",
      message: "A scheme that identifies only some shocks has null for the others.",
    };
    return mergeFindings(
      {
        title: "One VAR under several schemes",
        verdict: jointVerdict(fits.map(({ label, own }) => ({ name: label, verdict: own.verdict }))),
        arrays: {
          ...overlayArrays(fits, {
            variables: sample.variables,
            shockNames: structural.shockNames,
            isCumulated: resolveCumulate(sample.variables, settings.cumulate),
          }),
          ...distanceArrays(fits),
        },
        warnings: fits.some(({ impact }) => impact.cols < structural.impact.cols) ? [blanks] : [],
        notes: exclusionNotes(sample),
        resolvedOptions: { schemes: fits.map(({ own }) => own.resolvedOptions?.identify) },
      },
      ...fits.map(({ label, own }) => ({ ...attributed(label, own), notes: own.notes })),
      lagChoice,
      await reducedFormFindings(sample, ols, ols, settings, context),
    );
  },
};
