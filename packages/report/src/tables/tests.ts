import type { Result, Test } from "@shockwise/core";
import { decimalsFor, formatNumber, formatPValue, formatStatistic } from "../text/numbers";
import { cutNote } from "../text/words";
import { fromColumns, type Table, type TableLimits } from "./table";

function describeDistribution({ distribution, df = [] }: Test): string {
  const degrees = df.map(formatStatistic).join(", ");
  if (!degrees) return distribution ?? "";
  return distribution ? `${distribution}(${degrees})` : `df ${degrees}`;
}

function sentence(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`;
}

/** Each test's hypothesis and note, said once for the tests of one name that agree. */
function explanations(tests: readonly Test[]): string[] {
  const lines = tests.flatMap((test) => {
    const namesakes = tests.filter((other) => other.name === test.name);
    return (["hypothesis", "note"] as const).flatMap((field) => {
      const text = test[field];
      if (!text) return [];
      const alike = namesakes.filter((other) => other[field] === text);
      const subjects = alike.flatMap(({ subject }) => subject ?? []).join("; ");
      const owner = alike.length === namesakes.length || !subjects ? test.name : `${test.name} (${subjects})`;
      return `${field === "hypothesis" ? `Null of ${owner}` : owner}: ${sentence(text)}`;
    });
  });
  return [...new Set(lines)];
}

function formatTestStatistic(statistic: Test["statistic"]): string {
  return formatNumber(statistic, statistic && Math.abs(statistic) < 0.01 ? decimalsFor(statistic, 2) : 3);
}

export function testTables(result: Result, limits: TableLimits): Table[] {
  const tests = result.tests.slice(0, limits.rows);
  if (tests.length === 0) return [];
  const content = fromColumns([
    { heading: "Test", numeric: false, cells: tests.map((test) => test.name) },
    { heading: "Subject", numeric: false, cells: tests.map((test) => test.subject ?? "") },
    { heading: "Statistic", numeric: true, cells: tests.map((test) => formatTestStatistic(test.statistic)) },
    { heading: "Distribution", numeric: false, cells: tests.map(describeDistribution) },
    { heading: "p-value", numeric: true, cells: tests.map((test) => formatPValue(test.pValue)) },
  ]);
  const cut = cutNote(tests.length, result.tests.length, "tests");
  return [
    { source: "tests", title: "Tests", ...content, notes: [...explanations(tests), ...cut], cut: cut.length > 0 },
  ];
}
