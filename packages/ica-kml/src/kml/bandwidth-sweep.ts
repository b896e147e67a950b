import {
  type LabelledArray,
  labelledArray,
  numberLabels,
  type ReducedForm,
  type StructuralForm,
} from "@shockwise/core";
import type { Matrix } from "@shockwise/linalg";
import { arrange, covarianceFactor, impulseResponses, matcherTo, structuralShocks } from "@shockwise/structural";
import { variancePaths } from "./variance-paths";

/** Sections 4.4 and 4.5: the estimate made again at each bandwidth, with its shocks matched to the main one's. */
export function bandwidthSweep(
  model: ReducedForm,
  { impact: main, shockNames: shock }: StructuralForm,
  { bandwidths, horizon }: { bandwidths: readonly number[]; horizon: number },
  impactAt: (bandwidth: number) => Matrix,
): Record<string, LabelledArray> {
  const match = matcherTo(main, covarianceFactor(model));
  const impacts = bandwidths.map(impactAt).map((impact) => arrange(impact, match(impact)));
  const bandwidth = bandwidths.map((value) => Number(value.toPrecision(4)));
  const responses = impacts.flatMap((impact) => [...impulseResponses(model, impact, horizon)]);
  const paths = impacts.flatMap((impact, k) => [...variancePaths(structuralShocks(model, impact), bandwidths[k]).data]);
  return {
    irfByBandwidth: labelledArray(
      { bandwidth, horizon: numberLabels(0, horizon), response: model.variables, shock },
      responses,
      {
        title: "Impulse responses at each bandwidth",
        figure: { kind: "line", x: "horizon", series: "bandwidth", reference: 0 },
      },
    ),
    variancePathByBandwidth: labelledArray({ bandwidth, date: model.timeline.labels, shock }, paths, {
      title: "Variance paths at each bandwidth",
      figure: { kind: "line", x: "date", series: "bandwidth", reference: 1, unit: "variance" },
    }),
  };
}
