import type { Result } from "@shockwise/core";
import type { Drawings, DrawnFigure } from "./figures/drawn-figure";
import { csvTables } from "./formats/csv";
import { htmlPage } from "./formats/html";
import { allTables, isPrintable, latexTable } from "./formats/latex";
import { markdownPage } from "./formats/markdown";
import { exhibitsOf, outlineOf } from "./outline";
import { pageLimits } from "./tables/table";
import { createNamer } from "./text/file-names";

export interface ReportFile {
  /** Relative, with forward slashes. */
  path: string;
  content: string;
}

/** A file whose text is made as it is read, once, so that a large one is never held whole. */
export interface ReportFileInPieces {
  /** Relative, with forward slashes. */
  path: string;
  content: string | Iterable<string>;
}

/** Loads the drawing code only if there is something to draw. */
async function draw(result: Result): Promise<Drawings> {
  const exhibits = exhibitsOf(result);
  if (!exhibits.some((exhibit) => exhibit.plan)) return new Map();
  const { drawExhibits } = await import("./figures/draw");
  return drawExhibits(exhibits);
}

function figuresOf(drawings: Drawings): DrawnFigure[] {
  return [...drawings.values()].flatMap(({ figures }) => figures.map(({ name, title, svg }) => ({ name, title, svg })));
}

/** Every figure of a result, headlines first. */
export async function toFigures(result: Result): Promise<DrawnFigure[]> {
  return figuresOf(await draw(result));
}

/** The whole report as one page, with no script and no outside request. */
export async function toHtml(result: Result): Promise<string> {
  return htmlPage(result, await draw(result));
}

/** `report.html`, `report.md`, `tables/*.csv`, `tables/*.tex` and `figures/*.svg`, for the caller to write. */
export async function reportFiles(result: Result): Promise<ReportFile[]> {
  const files = await reportFilesInPieces(result);
  return files.map(({ path, content }) => ({
    path,
    content: typeof content === "string" ? content : [...content].join(""),
  }));
}

/** The same files as `reportFiles`, for a result that may be too large to hold as text. */
export async function reportFilesInPieces(result: Result): Promise<ReportFileInPieces[]> {
  const drawings = await draw(result);
  const nameTable = createNamer();
  const printable = allTables(outlineOf(result, pageLimits)).filter(isPrintable);
  return [
    { path: "report.html", content: htmlPage(result, drawings) },
    { path: "report.md", content: markdownPage(result, drawings) },
    ...csvTables(result).map(({ name, pieces }) => ({ path: `tables/${name}.csv`, content: pieces })),
    ...printable.map((table) => ({ path: `tables/${nameTable(table.source)}.tex`, content: latexTable(table) })),
    ...figuresOf(drawings).map(({ name, svg }) => ({ path: `figures/${name}.svg`, content: svg })),
  ];
}
