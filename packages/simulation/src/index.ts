export { type Subject, simulate, simulateShard } from "./library";
export { mergeShards } from "./merge";
export { fitStudySchema, studySchema } from "./options";
export { simulationPlugin as default } from "./plugin";
export type { Shard } from "./shard";
