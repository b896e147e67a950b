export { describeFile } from "./describe";
export { type ColumnSummary, type FrameSummary, inspectFrame } from "./inspect";
export { dataLimits } from "./limits";
export { type DataFile, type LoadedData, loadData, type ReadOptions, readData } from "./load";
export { type DataOptions, type LoadOptions, loadOptionsSchema } from "./options";
export type { FileReport } from "./report";
