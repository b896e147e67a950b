export { type Subject, simulate, simulateShard } from "./library";
export { mergeShards } from "./merge";
export { simulationPlugin as default } from "./plugin";
export type { Shard } from "./shard";
