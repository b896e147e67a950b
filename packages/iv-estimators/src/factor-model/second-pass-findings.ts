import { countOf, type Findings, labelledArray, mergeFindings } from "@shockwise/core";
import { mean, standardDeviation, variance } from "@shockwise/distributions";
import {
  column,
  dot,
  fromColumns,
  type Matrix,
  multiplyVector,
  solveLower,
  toColumns,
  transpose,
} from "@shockwise/linalg";
import { tParameter } from "@shockwise/regression";
import { residualMoments } from "./cross-sections";
import { columnMeans } from "./panel";
import type { FactorSample } from "./sample";
import {
  famaMacBethErrors,
  neweyWestErrors,
  type Pricing,
  returnsRoot,
  type SecondPass,
  shankenErrors,
} from "./second-pass";

function pricingFindings({ panel, assets }: FactorSample, pass: SecondPass): Findings {
  const { means } = residualMoments(panel, pass.design, pass);
  const fitted = multiplyVector(pass.design, pass.premia);
  const kept = [...assets.keys()].filter((i) => !Number.isNaN(means[i]));
  const asset = kept.map((i) => assets[i]);
  const errors = kept.map((i) => means[i]);
  // In a balanced panel this is the mean return. Otherwise it is cleared of the luck of the asset's own dates.
  const realised = kept.map((i) => fitted[i] + means[i]);
  const count = kept.length;
  const squares = dot(errors, errors);
  return {
    statistics: {
      rSquared: 1 - squares / (count - 1) / variance(realised),
      adjustedRSquared: 1 - squares / (count - pass.design.cols) / variance(realised),
      rmsPricingError: Math.sqrt(squares / count),
    },
    arrays: {
      meanReturns: labelledArray(
        { asset, return: ["fitted", "realised"] },
        kept.flatMap((i, k) => [fitted[i], realised[k]]),
        { title: "Fitted and realised mean returns", figure: { kind: "points", x: "asset", reference: "diagonal" } },
      ),
      pricingErrors: labelledArray({ asset }, errors, {
        title: "Pricing errors",
        description: "Realised less fitted.",
        prominence: "detail",
      }),
    },
  };
}

/** Lewellen, Nagel and Shanken's (2010) R-squared, which does not change when the assets are repackaged. */
function glsFindings({ panel }: FactorSample, { design, premia }: SecondPass): Findings {
  const root = returnsRoot(panel);
  if (!root) return {};
  const realised = columnMeans(transpose(panel.returns));
  const errors = multiplyVector(design, premia).map((fitted, i) => realised[i] - fitted);
  const [e, mu, one] = toColumns(solveLower(root, fromColumns([errors, realised, realised.map(() => 1)])));
  return {
    statistics: { glsRSquared: 1 - dot(e, e) / (dot(mu, mu) - dot(mu, one) ** 2 / dot(one, one)) },
    notes: ["The second pass is GLS, weighted by the inverse of the returns' covariance."],
  };
}

/** `draws` has the premia of a bootstrap replication in each row. */
export function secondPassFindings(
  sample: FactorSample,
  pass: SecondPass,
  pricing: Pricing,
  draws: Matrix,
  { level, lags }: { level: number; lags: number },
): Findings {
  const names = [...(pricing.zeroBetaRate ? ["const"] : []), ...pricing.priced.map((j) => sample.factors[j])];
  const plain = famaMacBethErrors(pass);
  const shanken = shankenErrors(pass, sample.panel.factors, pricing);
  const neweyWest = neweyWestErrors(pass, lags);
  const hasDraws = draws.rows > 1;
  const parameters = names.map((name, j) => {
    const bootstrap = hasDraws
      ? {
          bootstrapStdError: standardDeviation(column(draws, j)),
          bootstrapBias: mean(column(draws, j)) - pass.premia[j],
        }
      : undefined;
    const error = bootstrap?.bootstrapStdError ?? shanken[j];
    const inference = tParameter(name, pass.premia[j], error, pass.dates.length - 1, level, bootstrap?.bootstrapBias);
    return {
      ...inference,
      stdError: plain[j],
      neweyWestStdError: neweyWest[j],
      shankenStdError: shanken[j],
      ...bootstrap,
    };
  });
  const skipped = sample.dates.length - pass.dates.length;
  const message = `The second pass skips ${countOf(skipped, "date")} with too few assets.`;
  const notes = [
    "The standard errors of the premia are Fama and MacBeth's, which take the betas as known. " +
      `Newey and West's allow for ${countOf(lags, "lag")} of autocorrelation. ` +
      "Shanken's allow for estimated betas, and only the bootstrap's for measurement error too. " +
      `The intervals and p-values use ${hasDraws ? "the bootstrap's, and stretch to allow for its estimate of the bias" : "Shanken's"}.`,
  ];
  const warnings = skipped > 0 ? [{ code: "rows-dropped", message, value: skipped }] : [];
  return mergeFindings(
    { parameters, notes, warnings },
    pricingFindings(sample, pass),
    pricing.isGls ? glsFindings(sample, pass) : {},
  );
}
