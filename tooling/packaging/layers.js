// Checks the imports of every package in the current folder against the layers.
import { existsSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { cruise } from "dependency-cruiser";
import extractTsConfig from "dependency-cruiser/config-utl/extract-ts-config";
import { forbidden } from "./layer-rules.js";

const sources = [...readdirSync("packages").map((name) => `packages/${name}/src`), "apps/cli/src"].filter(existsSync);
const tsConfig = { fileName: resolve("tsconfig.json") };
const { output, exitCode } = await cruise(
  sources,
  {
    validate: true,
    ruleSet: { forbidden, options: { tsConfig } },
    tsConfig,
    tsPreCompilationDeps: true,
    doNotFollow: { path: "node_modules" },
    outputType: "err",
  },
  { exportsFields: ["exports"], conditionNames: ["import", "node", "default"] },
  { tsConfig: extractTsConfig(tsConfig.fileName) },
);
console.log(output);
process.exitCode = exitCode === 0 ? 0 : 1;
