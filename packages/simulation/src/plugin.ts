import type { Plugin } from "@shockwise/core";
import { name, version } from "../package.json";
import { replicationTask } from "./replication-task";

/** Workers must load it, beside the plugin whose study they run. */
export const simulationPlugin: Plugin = { name, version, contract: 1, tasks: [replicationTask] };
