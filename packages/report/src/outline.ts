import type { LabelledArray, Result, Verdict, Warning } from "@shockwise/core";
import { cautionsOf, givesMedians } from "./cautions";
import { drawable } from "./figures/drawable";
import { type Plan, planFigure } from "./figures/plan";
import { styles } from "./figures/styles";
import { type Naming, namingOf } from "./naming";
import { confidenceSetTables } from "./tables/confidence-sets";
import { parameterTables } from "./tables/parameters";
import { robustnessTables } from "./tables/robustness";
import { statisticTables } from "./tables/statistics";
import type { Table, TableLimits } from "./tables/table";
import { testTables } from "./tables/tests";
import { createNamer } from "./text/file-names";
import { count, heading } from "./text/words";

/** An array of the result, with what every format needs to know of it. */
export interface Exhibit {
  key: string;
  /** The name of its CSV file, without extension. */
  file: string;
  title: string;
  array: LabelledArray;
  /** The array as it is drawn, which may have dates for its steps, or another array beside it. */
  drawn: LabelledArray;
  naming: Naming;
  /** Its values with bands are posterior medians. */
  medians: boolean;
  /** How to draw it, unless it is a table. */
  plan?: Plan;
}

/** What a report says, whatever its format. */
export interface Outline {
  title: string;
  subtitle: string;
  /** The variants of a robustness check, confidence sets, then parameters. */
  estimates: Table[];
  headlines: Exhibit[];
  others: Exhibit[];
  details: Exhibit[];
  tests: Table[];
  statistics: Table[];
  /** What a table of estimates must say wherever it goes alone. */
  cautions: string[];
}

/** A warning's message, or a pointer if the verdict has already said it. */
export function warningMessage(warning: Warning, verdict?: Verdict): string {
  return warning.message.trim() === verdict?.summary.trim() ? "See the verdict." : warning.message;
}

/** The arrays of a result, headlines first and details last. */
export function exhibitsOf(result: Result): Exhibit[] {
  const nameFile = createNamer(["parameters", "confidence-sets", "tests", "statistics", "verdict", "variants"]);
  const rank = ({ array }: Exhibit) => ["headline", undefined, "detail"].indexOf(array.prominence);
  const naming = namingOf([result]);
  const medians = givesMedians(result);
  const look = { style: styles.color, naming, medians, notes: cautionsOf(result) };
  return Object.entries(result.arrays)
    .map(([key, array]) => {
      const drawn = drawable(key, result);
      const title = array.title ?? heading(key);
      return { key, array, drawn, naming, medians, file: nameFile(key), title, plan: planFigure(drawn, look) };
    })
    .sort((a, b) => rank(a) - rank(b));
}

function describeSample({ sample }: Result): string[] {
  if (!sample) return [];
  const size = `${count(sample.observations)} observation${sample.observations === 1 ? "" : "s"}`;
  const isEveryRow = sample.from === 1 && sample.to === sample.observations;
  if (sample.from === undefined || sample.to === undefined || isEveryRow) return [size];
  return [`${typeof sample.from === "number" ? "rows " : ""}${sample.from} to ${sample.to}`, size];
}

export function outlineOf(result: Result, limits: TableLimits): Outline {
  const exhibits = exhibitsOf(result);
  const at = (prominence: LabelledArray["prominence"]) =>
    exhibits.filter(({ array }) => array.prominence === prominence);
  const title = result.title ?? result.estimator;
  return {
    title,
    subtitle: [
      ...(title.split(" ").includes(result.estimator) ? [] : [result.estimator]),
      ...describeSample(result),
    ].join(", "),
    estimates: [
      ...robustnessTables(result, limits),
      ...confidenceSetTables(result, limits),
      ...parameterTables(result, limits),
    ],
    headlines: at("headline"),
    others: at(undefined),
    details: at("detail"),
    tests: testTables(result, limits),
    statistics: statisticTables(result, limits),
    cautions: cautionsOf(result),
  };
}

export type Entry = [name: string, value: string];

const longestSetting = 2000;

function settingsOf(value: unknown, path: string[]): Entry[] {
  if (value === undefined) return [];
  if (typeof value === "object" && value !== null && !Array.isArray(value)) {
    return Object.entries(value).flatMap(([key, inner]) => settingsOf(inner, [...path, key]));
  }
  const show = (item: unknown) => (typeof item === "string" ? item : JSON.stringify(item));
  const text = Array.isArray(value) ? value.map(show).join(", ") || "none" : show(value);
  return [[path.join("."), text.length > longestSetting ? `${text.slice(0, longestSetting)}…` : text]];
}

/** The options, with nested keys dotted, and where the result came from. */
export function recordsOf({ options, provenance }: Result): { title: string; entries: Entry[] }[] {
  const { source, dataHash, packages } = provenance;
  return [
    { title: "Options", entries: settingsOf(options, []) },
    { title: "Provenance", entries: settingsOf({ data: source, "data hash": dataHash, ...packages }, []) },
  ].filter(({ entries }) => entries.length > 0);
}
