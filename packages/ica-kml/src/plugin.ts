import type { Plugin } from "@shockwise/core";
import { name, version } from "../package.json";
import { usPolicyExample } from "./example";
import { hcKmlScheme } from "./schemes/hc-kml";
import { kmlScheme } from "./schemes/kml";
import { pairNullTask } from "./verdict/null-task";

export const icaKmlPlugin: Plugin = {
  name,
  version,
  contract: 1,
  schemes: [hcKmlScheme, kmlScheme],
  tasks: [pairNullTask],
  examples: [usPolicyExample],
};
