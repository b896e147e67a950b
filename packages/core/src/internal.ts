// Shared among Shockwise's own packages, and not promised: a minor release may change it.
export { type ErrorRecord, fromErrorRecord, toErrorRecord } from "./errors";
export { datesOfDays, dayNumber, daysOfPeriod, periodOfDay } from "./frame/dates";
export { fingerprintFrame } from "./frame/fingerprint";
export { expandPatterns } from "./frame/patterns";
export { longestClosure, requireRegularDates } from "./frame/regularity";
export { covered } from "./frame/rows";
export { splitList } from "./options/split-list";
export { packageVersions } from "./run";
export { type Batch, type BatchOutputs, type BatchReply, runBatch } from "./tasks/batch";
export { inlineExecutor } from "./tasks/inline-executor";
export { Schedule } from "./tasks/schedule";
