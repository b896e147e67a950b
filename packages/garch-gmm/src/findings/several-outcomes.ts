import { type Findings, labelledArray, mergeFindings, quote, quoteList, type Verdict } from "@shockwise/core";
import type { Values } from "../estimate";
import type { OutcomeFit } from "../outcome-task";
import type { Sample } from "../sample";
import { oneOutcome } from "./one-outcome";
import { weakRemedy } from "./verdict";

/** One outcome's findings, with its name on each. The first equation alone is kept among the parameters. */
function underName(outcome: string, findings: Findings, count: number): Findings {
  const { parameters = [], confidenceSets, tests = [], warnings = [], arrays = {} } = findings;
  const named = (name: string): string => `${outcome}: ${name}`;
  return {
    parameters: parameters.slice(0, count).map((parameter) => ({ ...parameter, name: named(parameter.name) })),
    confidenceSets: confidenceSets?.map((set) => ({ ...set, parameter: named(set.parameter) })),
    tests: tests.map((test) => ({ ...test, subject: outcome })),
    warnings: warnings
      .filter(({ code }) => code !== "weak-identification")
      .map((warning) => ({ ...warning, message: `For ${quote(outcome)}: ${warning.message}` })),
    arrays: Object.fromEntries(
      Object.entries(arrays).map(([key, array]) => [
        named(key),
        { ...array, title: named(array.title ?? key), prominence: "detail" },
      ]),
    ),
  };
}

function jointVerdict(each: readonly Findings[], { outcomes, endogenous }: Sample["names"]): Verdict {
  const weak = outcomes.filter((_, i) => each[i].verdict?.status === "weak");
  const evidence = outcomes.map((outcome, i) => `${quote(outcome)}: ${each[i].verdict?.evidence?.join(" ")}`);
  const effect = `the effect of ${quote(endogenous)}`;
  if (weak.length === 0) {
    const isAssumed = each[0].verdict?.status === "assumed";
    const proviso = isAssumed ? ", but only if the errors' covariance is constant" : "";
    const summary = `Changes in volatility identify ${effect} on every outcome${proviso}.`;
    return { status: isAssumed ? "assumed" : "identified", summary, evidence };
  }
  const summary = `Changes in volatility do not pin down ${effect} on ${quoteList(weak, "or")}. Those estimates may be far off.`;
  return { status: "weak", summary, evidence };
}

/** Section 5's table of alphas and betas, with each outcome's sets and tests. */
export function severalOutcomes(fits: readonly OutcomeFit[], names: Sample["names"], level: number): Findings {
  const regressor = [...names.exogenous, names.endogenous];
  const each = fits.map((fit) => oneOutcome(fit, names, level));
  const table = (rows: readonly Values[], title: string) =>
    labelledArray(
      { outcome: names.outcomes, regressor },
      rows.flatMap(({ values }) => values.slice(0, regressor.length)),
      { title, stdErrors: rows.flatMap(({ stdErrors }) => stdErrors.slice(0, regressor.length)) },
    );
  const statistic = Object.keys(each[0].statistics ?? {});
  const statistics = each.flatMap((findings) => statistic.map((key) => findings.statistics?.[key] ?? Number.NaN));
  const verdict = jointVerdict(each, names);
  const remedy = fits[0].profile && weakRemedy;
  return mergeFindings(
    {
      verdict,
      warnings: verdict.status === "weak" ? [{ code: "weak-identification", message: verdict.summary, remedy }] : [],
      arrays: {
        coefficients: table(fits, "Coefficients"),
        olsCoefficients: table(
          fits.map(({ ols }) => ols),
          "OLS coefficients",
        ),
        ...(statistic.length > 0 && {
          statistics: labelledArray({ outcome: names.outcomes, statistic }, statistics, {
            title: "Statistics",
            prominence: "detail",
          }),
        }),
      },
    },
    ...each.map((findings, i) => underName(names.outcomes[i], findings, regressor.length)),
  );
}
