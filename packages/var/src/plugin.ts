import type { Plugin } from "@shockwise/core";
import { name, version } from "../package.json";
import { biasTask } from "./bootstrap/bias";
import { bootstrapTask } from "./bootstrap/task";
import { chowTask } from "./diagnostics/chow";
import { choleskyScheme } from "./schemes/cholesky";
import { longRunScheme } from "./schemes/long-run";
import { proxyScheme } from "./schemes/proxy/scheme";
import { restrictionsScheme } from "./schemes/restrictions";
import { shortRunScheme } from "./schemes/short-run/scheme";
import { signScheme } from "./schemes/sign";
import { sideBySideEstimator } from "./side-by-side/estimator";
import { proxyStudy } from "./study/proxy";
import { setTask } from "./svar/draws";
import { svarEstimator } from "./svar/estimator";

export const varPlugin: Plugin = {
  name,
  version,
  contract: 1,
  estimators: [svarEstimator, sideBySideEstimator],
  schemes: [choleskyScheme, longRunScheme, shortRunScheme, proxyScheme, signScheme, restrictionsScheme],
  studies: [proxyStudy()],
  tasks: [bootstrapTask, setTask, biasTask, chowTask],
};
