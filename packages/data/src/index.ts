export { decodeText } from "./decode";
export { type ColumnSummary, type FrameSummary, inspectFrame } from "./inspect";
export { type ReadOptions, readData } from "./read";
