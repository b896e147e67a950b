import { InputError, quote, type Result } from "@shockwise/core";
import { cellLabels, differenceOf, withOmissions } from "./agreement";
import { firstTestAt, widthOf } from "./replication-task";
import { addFailure, type Failure, isFinished, type Outline, parseShard, rangeOf, type Shard, valuesOf } from "./shard";
import { summarise } from "./summarise";
import { joinVersions } from "./versions";

function inOrder(named: readonly { name: string; shard: Shard }[]): Shard[] {
  const [first] = named;
  const byIndex = new Map<number, (typeof named)[number]>();
  for (const entry of named) {
    const { name, shard } = entry;
    const difference = differenceOf(first.shard, shard);
    if (difference)
      throw new InputError(`${quote(name)} does not belong with ${quote(first.name)}: ${difference}.`, "Leave it out.");
    const twin = byIndex.get(shard.index);
    if (twin)
      throw new InputError(
        `Shard ${shard.index}/${shard.of} is given twice, in ${quote(twin.name)} and ${quote(name)}.`,
        "Leave one out.",
      );
    if (!isFinished(shard)) {
      throw new InputError(`${quote(name)} is the checkpoint of an unfinished shard.`, "Resume it, and then merge.");
    }
    byIndex.set(shard.index, entry);
  }
  const { of } = first.shard;
  if (byIndex.size === of) return named.map(({ shard }) => shard).sort((a, b) => a.index - b.index);
  const missing: string[] = [];
  for (let index = 1; index <= of && missing.length < 20; index++)
    if (!byIndex.has(index)) missing.push(`${index}/${of}`);
  const rest = of - byIndex.size - missing.length;
  throw new InputError(
    `These shards are missing: ${missing.join(", ")}${rest > 0 ? `, and ${rest} more` : ""}.`,
    "Run them, and give every file.",
  );
}

/** The cells, rows and tests that every shard has. Those of one release all have the same. */
function commonOutline(studies: readonly Outline[]): Outline {
  const [first] = studies;
  const inAll = (namesOf: (study: Outline) => string[]): boolean[] =>
    namesOf(first).map((name) => studies.every((study) => namesOf(study).includes(name)));
  const [hasCell, hasRow, hasTest] = [inAll(cellLabels), inAll(({ rows }) => rows), inAll(({ tests }) => tests)];
  if (!hasCell.includes(true) || !hasRow.includes(true)) {
    throw new InputError("The shards have no row in common.", "Run them again with one release.");
  }
  const cells = first.cells.filter((_, i) => hasCell[i]);
  const [rows, tests] = [first.rows.filter((_, i) => hasRow[i]), first.tests.filter((_, i) => hasTest[i])];
  return withOmissions({ ...first, cells, rows, tests }, studies);
}

/** Copies a shard's numbers and failures to their places in the whole study. */
function gather(shard: Shard, study: Outline, values: Float64Array, failures: Failure[]): void {
  const own = shard.study;
  const cells = cellLabels(study).map((label) => cellLabels(own).indexOf(label));
  const rows = study.rows.map((row) => own.rows.indexOf(row));
  const tests = study.tests.map((test) => firstTestAt + own.tests.indexOf(test));
  const fields = [...Array(firstTestAt).keys(), ...tests];
  const places = rows.flatMap((row) => fields.map((field) => row * widthOf(own) + field));
  const [stored, size, { first, count }] = [valuesOf(shard), own.rows.length * widthOf(own), rangeOf(shard)];
  cells.forEach((ownCell, cell) => {
    let next = (cell * study.replications + first) * places.length;
    for (let r = 0; r < count; r++)
      for (const place of places) values[next++] = stored[(ownCell * count + r) * size + place];
  });
  for (const failure of shard.failures) {
    const [cell, row] = [cells.indexOf(failure.cell), rows.indexOf(failure.row)];
    if (cell >= 0 && row >= 0) addFailure(failures, { ...failure, cell, row });
  }
}

/** The result of a study from all its shards, as `JSON.parse` gives them. It equals that of one unbroken run. */
export function mergeShards(stored: readonly unknown[], names: readonly string[] = []): Result {
  if (stored.length === 0) throw new InputError("There are no shards to merge.", "Give every shard's file.");
  const shards = inOrder(
    stored.map((content, i) => {
      const name = names[i] ?? `item ${i + 1}`;
      return { name, shard: parseShard(content, quote(name)) };
    }),
  );
  const study = commonOutline(shards.map((shard) => shard.study));
  const packages = joinVersions(shards.map((shard) => shard.packages));
  const values = new Float64Array(study.cells.length * study.replications * study.rows.length * widthOf(study));
  const failures: Failure[] = [];
  for (const shard of shards) gather(shard, study, values, failures);
  return summarise({ study, packages, failures }, values);
}
