import type { Resampling } from "@shockwise/core";
import type { Random } from "@shockwise/distributions";
import { fromMlMatrix, toMlMatrix } from "@shockwise/linalg";
import { arrange, covarianceFactor, impulseResponses, matcherTo } from "@shockwise/structural";
import { Matrix as MlMatrix, solve } from "ml-matrix";
import { identifyByRotation, type SearchOptions } from "../../../../packages/ica-kml/src/rotation/identify";
import { createResampler } from "../../../../packages/var/src/bootstrap/resample";
import type { BootstrapInput } from "../../../../packages/var/src/bootstrap/task";
import { plainContrast } from "./plain-contrast";

/** One replication with ml-matrix. It shares the draws, the starts and the optimiser, so that estimates can be compared. */
export function plainReplication(
  input: BootstrapInput,
  { innovations }: Resampling,
  horizon: number,
  random: Random,
): Float64Array {
  const { model, estimate, plan } = input;
  const { rows, cols: k } = model.regressors;
  const n = model.variables.length;
  const { values } = createResampler(innovations?.values ?? model.residuals, plan)(random);
  const drawn = toMlMatrix(innovations?.toResiduals(values) ?? values).mul(Math.sqrt(rows / (rows - k)));
  const slopes = toMlMatrix(model.coefficients).transpose();
  const x = toMlMatrix(model.regressors);
  const y = MlMatrix.zeros(rows, n);
  for (let t = 0; t < rows; t++) {
    y.setRow(t, x.getRowVector(t).mmul(slopes).add(drawn.getRowVector(t)));
    for (let lag = 1; lag <= model.lags && t + lag < rows; lag++)
      x.setSubMatrix(y.getRowVector(t), t + lag, (lag - 1) * n);
  }
  const refitted = solve(x, y);
  const replica = {
    ...model,
    coefficients: fromMlMatrix(refitted.transpose()),
    residuals: fromMlMatrix(y.sub(x.mmul(refitted))),
  };
  const { impact } = identifyByRotation(replica, plainContrast, input.schemeOptions as SearchOptions, {
    random,
    estimate,
  });
  return impulseResponses(
    replica,
    arrange(impact, matcherTo(estimate.impact, covarianceFactor(model))(impact)),
    horizon,
  );
}
