import type { Plugin } from "@shockwise/core";
import { name, version } from "../package.json";
import { garchScheme } from "./schemes/garch";
import { varianceBreakScheme } from "./schemes/variance-break";
import { varianceTransitionScheme } from "./schemes/variance-transition";
import { volatilityStudy } from "./study";

export const volatilityPlugin: Plugin = {
  name,
  version,
  contract: 1,
  schemes: [varianceBreakScheme, varianceTransitionScheme, garchScheme],
  studies: [volatilityStudy()],
};
