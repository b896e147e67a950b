export type { DrawnFigure } from "./figures/drawn-figure";
export { type ReportFile, reportFiles, toFigures, toHtml } from "./files";
export { toLatex } from "./formats/latex";
export { toMarkdown } from "./formats/markdown";
export { type TextOptions, toText, warningsToText } from "./formats/terminal";
export { plainText } from "./text/plain-text";
