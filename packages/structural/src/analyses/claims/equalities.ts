// No draw meets an equality exactly, so zeros and missing correlations are judged by intervals and tests.
import { chiSquaredTest, type Findings, type Parameter, quote, type Test } from "@shockwise/core";
import { dot, fromColumns, fromRows, solve } from "@shockwise/linalg";
import { band, type Drawn, weightedMean } from "../../bands/drawn";
import { ofKind } from "../../restrictions/conditions";
import type { Match } from "./hearing";
import type { Claim } from "./plan";
import type { Ledger } from "./record";

const group = "Claims: correlations, and what should be zero";

/** The cell `line` for the estimate, and the cell `spread` in the draws, times `sign`. */
function intervalOf(drawn: Drawn, level: number, name: string, sign: number, line: number, spread = line): Parameter {
  const { values, bands } = band(
    { ...drawn, levels: [level] },
    1,
    (table) => () => table.cell(table === drawn.draws ? spread : line).map((value) => sign * value),
  );
  return { name, group, estimate: values[0], lower: bands?.[0].lower[0], upper: bands?.[0].upper[0] };
}

/** Wald's test that some cells are all zero, with the covariance of their draws. */
function jointTest(
  { estimate, draws, weights }: Drawn,
  head: Pick<Test, "name" | "subject" | "hypothesis">,
  cells: [line: number, spread: number][],
): Test[] {
  if (!draws || cells.length === 0) return [];
  const columns = cells.map(([, spread]) => draws.cell(spread));
  const means = columns.map((values) => weightedMean(values, weights));
  const covariance = columns.map((a, i) =>
    columns.map((b, j) =>
      weightedMean(
        a.map((value, r) => (value - means[i]) * (b[r] - means[j])),
        weights,
      ),
    ),
  );
  const centre = cells.map(([line], i) => estimate?.cell(line)[0] ?? means[i]);
  const weighted = solve(fromRows(covariance), fromColumns([centre]));
  if (!weighted) return [{ ...head, note: "It cannot be tested: the model fixes some of these itself." }];
  return [
    chiSquaredTest(
      { ...head, note: "It takes the draws to be about normal." },
      dot(centre, weighted.data),
      cells.length,
    ),
  ];
}

/** The intervals and tests of a claim's zeros and instruments, for the shocks that fit it best. */
export function equalityFindings(
  drawn: Drawn,
  claim: Claim,
  ledger: Ledger,
  best: readonly Match[],
  setting: { level: number; shockNames: readonly string[] },
): Findings {
  const { level, shockNames } = setting;
  const { name, restrictions, instruments } = claim;
  const zeros = ofKind(restrictions.conditions, "zero").map((zero, k) => ({
    ...zero,
    at: ledger.zero(k, best[zero.shock].column),
  }));
  const parameters = zeros.map(({ row, shock, cell, at }) => {
    const isOneOfSeveral = zeros.filter((other) => other.row === row).length > 1;
    const label = `${name}: ${restrictions.rows[row].words}${isOneOfSeveral ? ` (at ${cell.horizon})` : ""}`;
    return intervalOf(drawn, level, label, best[shock].sign, at);
  });
  const tests = [...new Set(zeros.map(({ row }) => row))].flatMap((row) =>
    jointTest(
      drawn,
      { name: "claimed-zero", subject: `${name}: ${restrictions.rows[row].words}`, hypothesis: "the response is zero" },
      zeros.filter((zero) => zero.row === row).map(({ at }) => [at, at]),
    ),
  );
  for (const [k, { shock, name: column }] of instruments.entries()) {
    const own = best[shock];
    const cellsOf = (j: number): [number, number] => [ledger.correlation(k, j), ledger.correlation(k, j) + 1];
    for (const [j, other] of shockNames.entries()) {
      const label = `${name}: ${quote(column)} with ${quote(j === own.column ? claim.shockNames[shock] : other)}`;
      parameters.push(intervalOf(drawn, level, label, j === own.column ? own.sign : 1, ...cellsOf(j)));
    }
    const head = {
      name: "claimed-exogeneity",
      subject: `${name}: ${column}`,
      hypothesis: "the instrument is uncorrelated with the other shocks",
    };
    tests.push(...jointTest(drawn, head, [...shockNames.keys()].filter((j) => j !== own.column).map(cellsOf)));
  }
  return { parameters, tests };
}
