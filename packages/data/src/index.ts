export { decodeText } from "./decode";
export { type ColumnSummary, type FrameSummary, inspectFrame } from "./inspect";
export { type DataFile, type LoadedData, loadData } from "./load";
export { type DataOptions, type LoadOptions, loadOptionsSchema } from "./options";
export { type ReadOptions, readData } from "./read";
export type { FileReport } from "./report";
