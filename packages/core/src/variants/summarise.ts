import type { Result, Variant, Warning } from "../result/schema";
import { quote, quoteList } from "../wording";
import { arrayDepartures, mainArray, parameterDepartures } from "./departures";
import { gatherArrays } from "./gather-arrays";
import { jointVerdict } from "./joint-verdict";
import { matchShocks } from "./match-shocks";
import type { Planned } from "./plan";
import { relabelShocks } from "./relabel-shocks";
import type { Attempt } from "./task";

/** Two shocks that correlate less than this share under half of their variance. */
const leastCorrelation = Math.SQRT1_2;
/** The joint verdict and the table of variants say these already. */
const saidElsewhere = ["weak-identification", "rows-dropped"];

function judge(
  { name, changes }: Planned,
  { result, failure }: Attempt,
  baseline: Result,
  main?: string,
): { variant: Variant; arrays?: Result["arrays"] } {
  if (!result) return { variant: { name, changes, failure } };
  const { sample, verdict, parameters, confidenceSets, statistics, tests, warnings } = result;
  const variant = {
    name,
    changes,
    ...JSON.parse(JSON.stringify({ sample, verdict, confidenceSets })),
    parameters,
    statistics,
    tests,
    warnings,
  };
  if (result === baseline) return { variant, arrays: result.arrays };
  const shocks = matchShocks(baseline, result);
  const arrays = shocks.length > 0 ? relabelShocks(result, shocks) : result.arrays;
  const isComparable = main !== undefined && arrays[main]?.dims.join() === baseline.arrays[main].dims.join();
  const departures = isComparable
    ? arrayDepartures(baseline.arrays[main], arrays[main])
    : parameterDepartures(baseline.parameters, parameters);
  return { variant: { ...variant, ...(shocks.length > 0 && { shocks }), departures }, arrays };
}

function variantWarnings({ name, failure, warnings = [], shocks = [] }: Variant, baseline: Result): Warning[] {
  if (failure !== undefined)
    return [{ code: "variant-failed", message: `The variant ${quote(name)} could not be fitted. ${failure}` }];
  const unlike = shocks.filter(({ correlation }) => correlation !== null && correlation < leastCorrelation);
  const pairs = unlike.map((match) => `${quote(String(match.name))} (${match.correlation?.toFixed(2)})`).join(", ");
  const isNews = ({ code }: Warning): boolean =>
    !saidElsewhere.includes(code) && !baseline.warnings.some((known) => known.code === code);
  return [
    ...warnings.filter(isNews).map((warning) => ({ ...warning, message: `${name}: ${warning.message}` })),
    ...(unlike.length > 0
      ? [
          {
            code: "shocks-differ",
            message: `${name}: its shocks correlate little with the baseline's ${pairs}.`,
            remedy: "Read its lines as responses to other shocks.",
          },
        ]
      : []),
  ];
}

/** One result from the fits of all variants: the baseline's, with every array by variant and a record of each fit. */
export function summarise(planned: readonly Planned[], attempts: readonly Attempt[], baseline: Result): Result {
  const main = mainArray(baseline);
  const judged = planned.map((plan, i) => judge(plan, attempts[i], baseline, main));
  const variants = judged.map(({ variant }) => variant);
  const { name } = planned[attempts.findIndex(({ result }) => result === baseline)];
  const fits = judged.flatMap(({ variant, arrays }) => (arrays ? [{ name: variant.name, arrays }] : []));
  const { arrays, leftOut } = gatherArrays(fits, { name, arrays: baseline.arrays }, main);

  const verdict = jointVerdict(variants);
  const warnings = [...baseline.warnings, ...variants.flatMap((variant) => variantWarnings(variant, baseline))];
  if (verdict?.status === "weak" && baseline.verdict?.status !== "weak")
    warnings.unshift({ code: "weak-identification", message: verdict.summary });
  if (leftOut.length > 0) {
    warnings.push({
      code: "arrays-left-out",
      message: `The result would be too large with ${quoteList(leftOut)} for every variant.`,
      remedy: "Fit a variant alone to get them.",
    });
  }
  const levels = main === undefined ? [] : (baseline.arrays[main].bands ?? []).map(({ level }) => level);
  return {
    ...baseline,
    title: `Robustness: ${baseline.title ?? baseline.estimator}`,
    ...(verdict && { verdict }),
    arrays,
    warnings,
    robustness: {
      baseline: name,
      ...(main !== undefined && { array: main }),
      ...(levels.length > 0 && { level: Math.max(...levels) }),
      variants,
    },
  };
}
