import { assembleResult, countOf, type Label, labelledArray, quote, type Result, type Warning } from "@shockwise/core";
import { quantiles } from "@shockwise/distributions";
import { omissionWarnings } from "./agreement";
import { coversAt, errorAt, firstTestAt, warnedAt, widthOf } from "./replication-task";
import type { Failure, Outline, Shard } from "./shard";
import { type Estimate, errorStatistics, rateOf } from "./statistics";
import { versionWarnings } from "./versions";

const camel = (name: string): string => name.replace(/[^a-z0-9]+(.)/gi, (_, letter) => letter.toUpperCase());

/** The statistics that fit across a terminal. */
const leadingOfBias = /^(medianBias|rmse|coverage|warningRate|failureRate)$/;
const leadingOfLoss = /^(mean|median|standardDeviation|failureRate)/;

/** A rate over the replications in which its flag is known. */
function flagRate(flags: Float64Array, isHit: (flag: number) => boolean): Estimate {
  const known = flags.filter((flag) => !Number.isNaN(flag));
  return rateOf(known.filter(isHit).length, known.length);
}

function rowSummary(
  study: Outline,
  read: (field: number) => Float64Array,
  failed: number,
): { statistics: Record<string, Estimate>; box: Float64Array } {
  const errors = read(errorAt).filter(Number.isFinite);
  const [covers, warned] = [read(coversAt), read(warnedAt)];
  const hasIntervals = covers.some(Number.isFinite);
  // A fit that warns is not silent, even if it gives no interval.
  const silentMisses = covers.map((covered, r) =>
    hasIntervals && warned[r] === 1 ? 0 : (1 - covered) * (1 - warned[r]),
  );
  const rejections = study.tests.map((test, k) => [
    `${camel(test)}RejectionRate`,
    flagRate(read(firstTestAt + k), (p) => p <= 1 - study.level),
  ]);
  const statistics = {
    ...errorStatistics(errors, study.loss),
    coverage: flagRate(covers, Boolean),
    ...Object.fromEntries(rejections),
    warningRate: flagRate(warned, Boolean),
    silentMissRate: flagRate(silentMisses, Boolean),
    failureRate: rateOf(failed, failed + errors.length),
  };
  return { statistics, box: quantiles(errors, [0.05, 0.25, 0.5, 0.75, 0.95]) };
}

function failureWarnings(study: Outline, failures: readonly Failure[]): Warning[] {
  return study.rows.flatMap((name, row) => {
    const own = failures.filter((failure) => failure.row === row).sort((a, b) => a.cell - b.cell);
    const count = own.reduce((sum, failure) => sum + failure.count, 0);
    if (count === 0) return [];
    const message = `${quote(name)} failed in ${countOf(count, "replication")}, which count in its failure rate and in no other statistic. The first: ${own[0].reason}`;
    return [{ code: "replications-failed", message, value: count }];
  });
}

/** The result of a study, from the numbers of all its replications by cell, replication and row. */
export function summarise(
  { study, packages, failures }: Pick<Shard, "study" | "packages" | "failures">,
  values: Float64Array,
): Result {
  const { cells, rows, replications, rowKind, dimension } = study;
  const width = widthOf(study);
  const summaries = cells.flatMap((_, cell) =>
    rows.map((_, row) => {
      const read = (field: number): Float64Array =>
        new Float64Array(replications).map(
          (_, r) => values[((cell * replications + r) * rows.length + row) * width + field],
        );
      return rowSummary(
        study,
        read,
        failures.find((failure) => failure.cell === cell && failure.row === row)?.count ?? 0,
      );
    }),
  );
  const statistic = Object.keys(summaries[0].statistics).filter((name) =>
    summaries.some(({ statistics }) => Number.isFinite(statistics[name][0])),
  );
  const table = (part: number, names = statistic): number[] =>
    summaries.flatMap(({ statistics }) => names.map((name) => statistics[name][part]));
  const leading = statistic.filter((name) => (study.loss ? leadingOfLoss : leadingOfBias).test(name));
  const boxAt = (k: number): number[] => summaries.map(({ box }) => box[k]);
  const labels: Record<string, Label[]> = {
    ...(dimension && { [dimension]: cells.map(({ label }) => label) }),
    [rowKind]: rows,
  };

  const blanks = {
    code: "not-finite",
    message: "A dash, or null, is a statistic that the method does not give, or a method that is infeasible there.",
  };
  return assembleResult(
    { estimator: study.name, options: study.options, provenance: { packages, dataHash: study.dataHash } },
    {
      title: study.title,
      statistics: { replications, failures: failures.reduce((sum, { count }) => sum + count, 0) },
      arrays: {
        overview: labelledArray({ ...labels, statistic: leading }, table(0, leading), {
          title: "Overview",
          description: [
            ...study.notes,
            `Intervals are at the level ${study.level}, and errors are Monte Carlo errors.`,
          ].join(" "),
          prominence: "headline",
          stdErrors: table(1, leading),
        }),
        summary: labelledArray({ ...labels, statistic }, table(0), {
          title: "All statistics",
          description: `Bias is estimate less truth. Intervals and tests are at the level ${study.level}. A silent miss is an interval that misses with no warning. The standard errors are Monte Carlo errors.`,
          stdErrors: table(1),
        }),
        errors: labelledArray(labels, boxAt(2), {
          title: study.loss ? "Distances from the truth" : "Estimation errors",
          prominence: "headline",
          figure: { kind: "box", x: rowKind, reference: 0, unit: study.loss ?? "estimate less truth" },
          bands: [
            { level: 0.5, lower: boxAt(1), upper: boxAt(3) },
            { level: 0.9, lower: boxAt(0), upper: boxAt(4) },
          ],
        }),
      },
      warnings: [
        ...(study.caution ? [{ code: "optimistic", message: study.caution }] : []),
        ...versionWarnings(packages),
        ...omissionWarnings(study),
        ...failureWarnings(study, failures),
        ...([...table(0), ...table(1)].every(Number.isFinite) ? [] : [blanks]),
      ],
    },
  );
}
