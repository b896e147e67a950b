import type { Test } from "@shockwise/core";
import type { Naming } from "../naming";
import { requireKnown } from "../select/options";
import { describeSet } from "../tables/confidence-sets";
import { formatNumber, formatPValue, formatStatistic, isCount } from "../text/numbers";
import { count, heading, percent, testHeading } from "../text/words";
import type { Fit, Footer } from "./comparison";

const measuresOfFit = ["rSquared", "logLikelihood", "logMarginalDensity"];
const isStrength = (name: string): boolean => /first-stage|effective-f/.test(name);

/** A fit that assumes its identification, as OLS does, may still report on instruments that it does not use. */
const usesInstruments = ({ verdict }: Fit): boolean => verdict?.status !== "assumed";

function formatMeasure(value: number): string {
  return isCount(value) || Math.abs(value) >= 1 ? formatStatistic(value) : formatNumber(value, 3);
}

function testFooters(fits: readonly Fit[], wish: string, naming: Naming, isDefault: boolean): Footer[] {
  const name = wish.replace(/:p$/, "");
  const isPValue = name !== wish;
  const own = fits.map((fit) =>
    isDefault && !usesInstruments(fit) ? [] : fit.tests.filter((test) => test.name === name),
  );
  const subjects = [...new Set(own.flat().map(({ subject }) => subject))];
  const pick = (test?: Test) => (isPValue ? test?.pValue : test?.statistic) ?? undefined;
  return subjects.map((subject) => ({
    name: [
      testHeading(name),
      subjects.length > 1 && subject && naming.label("parameter", subject),
      isPValue && "p-value",
    ]
      .filter(Boolean)
      .join(", "),
    values: own.map((tests) => pick(tests.find((test) => test.subject === subject))),
    format: isPValue ? formatPValue : (value) => formatNumber(value, 2),
  }));
}

/** The sets that hold however weak the instruments are, for the parameters that are shown. */
export function setFooters(fits: readonly Fit[], shown: readonly string[], naming: Naming): Footer[] {
  const rows = new Map<string, Footer["values"]>();
  for (const [i, fit] of fits.entries()) {
    for (const set of usesInstruments(fit) ? (fit.confidenceSets ?? []) : []) {
      const name = `${set.method} ${percent(set.level)} set, ${naming.label("parameter", set.parameter)}`;
      if (shown.includes(set.parameter))
        rows.set(name, (rows.get(name) ?? fits.map(() => undefined)).with(i, describeSet(set)));
    }
  }
  return [...rows].map(([name, values]) => ({ name, values, format: String }));
}

/** By default: observations, measures of fit if `withFit`, and the strength of the first stage. */
export function statisticFooters(
  fits: readonly Fit[],
  wishes: readonly string[] | undefined,
  naming: Naming,
  withFit: boolean,
): Footer[] {
  const statistics = fits.flatMap((fit) => Object.keys(fit.statistics));
  const tests = [...new Set(fits.flatMap((fit) => fit.tests.map(({ name }) => name)))];
  const known = ["observations", ...statistics, ...tests, ...tests.map((name) => `${name}:p`), "none"];
  for (const wish of wishes ?? []) requireKnown(wish, known, "statistic or test", "statistics");
  const footers = (wishes ?? ["observations", ...(withFit ? measuresOfFit : []), ...tests.filter(isStrength)]).flatMap(
    (wish): Footer[] => {
      if (wish === "observations")
        return [{ name: "Observations", values: fits.map(({ sample }) => sample?.observations), format: count }];
      if (!statistics.includes(wish)) return testFooters(fits, wish, naming, !wishes);
      return [
        { name: heading(wish), values: fits.map((fit) => fit.statistics[wish] ?? undefined), format: formatMeasure },
      ];
    },
  );
  return footers.filter(({ values }) => values.some((value) => value !== undefined));
}
