export type { DrawnFigure } from "./figures/drawn-figure";
export { type ReportFile, type ReportFileInPieces, reportFiles, reportFilesInPieces, toFigures, toHtml } from "./files";
export { jsonInPieces } from "./formats/json";
export { toLatex } from "./formats/latex";
export { toMarkdown } from "./formats/markdown";
export { type TextOptions, toText, warningsToText } from "./formats/terminal";
export { plainText } from "./text/plain-text";
