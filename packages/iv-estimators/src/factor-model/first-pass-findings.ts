import { chiSquaredTest, countOf, type Findings, labelledArray, mergeFindings } from "@shockwise/core";
import { rejects, significance, twoSidedPValue } from "@shockwise/regression";
import type { FirstPass } from "./asset-regressions";
import { regressDates } from "./cross-sections";
import { errorShares } from "./error-shares";
import type { FactorModelSettings } from "./options";
import { assetCounts, columnMeans } from "./panel";
import type { FactorSample } from "./sample";
import { famaMacBethErrors } from "./second-pass";

function alphaFindings({ panel, assets, factors }: FactorSample, { alphas, alphaErrors }: FirstPass): Findings {
  const counts = assetCounts(panel);
  const rows = assets.map((_, i) => {
    const t = alphas[i] / alphaErrors[i];
    return [alphas[i], alphaErrors[i], t, twoSidedPValue(t, counts[i] - factors.length - 1)];
  });
  const alphaTable = labelledArray({ asset: assets, statistic: ["estimate", "stdError", "t", "pValue"] }, rows.flat(), {
    title: "Alphas",
    description: "Each row tests that an alpha is zero, as it should be if the returns and factors are excess returns.",
  });
  const significantAlphas = rows.filter(([, , , pValue]) => pValue < significance).length;
  return { arrays: { alphas: alphaTable }, statistics: { significantAlphas } };
}

/** Section 2.2. */
function trueFactorFindings({ panel, factors, dates }: FactorSample, pass: FirstPass): Findings {
  const sections = regressDates(panel, pass.betas);
  if (sections.dates.length < 2) return {};
  const date = sections.dates.map((t) => dates[t]);
  return {
    arrays: {
      trueFactors: labelledArray({ date, factor: factors }, sections.slopes.data, {
        title: "Estimated true factors",
        description: "Each date's returns regressed on the betas, with no constant.",
        figure: { kind: "line", x: "date", reference: 0 },
      }),
      impliedPremia: labelledArray({ factor: factors }, columnMeans(sections.slopes), {
        title: "Premia implied by the true factors",
        description: "The means of the estimated true factors. They are premia when the returns are excess returns.",
        stdErrors: famaMacBethErrors(sections),
      }),
    },
  };
}

function measurementFindings({ panel, factors }: FactorSample, pass: FirstPass): Findings {
  const measurementError = labelledArray({ factor: factors }, errorShares(panel, pass), {
    title: "Share of each factor's variance that looks like measurement error",
    description: "Sampling error, a weak factor or an omitted one can take it outside 0 to 1.",
    prominence: "headline",
  });
  return { arrays: { measurementError } };
}

function overidentificationFindings({ overidentification }: FirstPass): Findings {
  if (!overidentification || overidentification.df < 1) return {};
  const head = { name: "hansen-j", hypothesis: "The factors explain every covariance between assets" };
  const test = chiSquaredTest(head, overidentification.statistic, overidentification.df);
  const warning = {
    code: "instruments-rejected",
    message: "The assets move together in ways that the factors do not explain, so they may be invalid instruments.",
    remedy: "Add the missing factors, or leave out assets that overlap.",
    value: test.pValue,
  };
  return { tests: [test], warnings: rejects(test) ? [warning] : [] };
}

export function firstPassFindings(sample: FactorSample, pass: FirstPass, settings: FactorModelSettings): Findings {
  const { panel, assets, factors } = sample;
  const betas = labelledArray({ asset: assets, factor: factors }, pass.betas.data, {
    title: "Betas",
    prominence: "headline",
    stdErrors: pass.betaErrors.data,
  });
  const unbalanced = panel.present && {
    arrays: {
      observations: labelledArray({ asset: assets }, assetCounts(panel), {
        title: "Returns of each asset",
        prominence: "detail",
      }),
    },
    notes: [`The panel is unbalanced. Each of the ${countOf(assets.length, "asset")} counts on its own dates only.`],
  };
  return mergeFindings(
    {
      arrays: { betas },
      statistics: { assets: assets.length },
    },
    overidentificationFindings(pass),
    settings.intercept ? alphaFindings(sample, pass) : {},
    // OLS takes the factors as exact, so its share is zero by construction.
    settings.method === "ols" ? {} : measurementFindings(sample, pass),
    trueFactorFindings(sample, pass),
    unbalanced ?? {},
  );
}
