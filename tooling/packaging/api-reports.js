import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { commandLineReport } from "./command-line-report.js";
import { libraries } from "./workspace.js";

const compilerOptions = { target: "ES2023", module: "ESNext", moduleResolution: "Bundler", strict: true, types: [] };

function configOf({ folder, types }, temporary) {
  const quiet = { default: { logLevel: "none" } };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions: { ...compilerOptions, skipLibCheck: true }, files: [types] } },
      // The types behind an export, such as the schema of its options, are as public as the export.
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: "report",
        reportFolder: temporary,
        reportTempFolder: join(temporary, "draft"),
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  });
}

/** The report of each promised entry point, made from the built declarations, and the path where it is kept. */
export function apiReports() {
  const entries = libraries().flatMap(({ folder, exports }) =>
    Object.entries(exports)
      .filter(([subpath]) => subpath !== "./internal")
      .map(([subpath, { types }]) => ({
        folder,
        types: join(folder, types),
        path: join(folder, "api", `${subpath.slice(2) || "index"}.api.md`),
      })),
  );
  const temporary = mkdtempSync(join(tmpdir(), "shockwise-api-"));
  try {
    const additionalEntryPoints = entries.map(({ types }) => types);
    const compilerState = CompilerState.create(configOf(entries[0], temporary), { additionalEntryPoints });
    const reports = entries.map((entry) => {
      const messageCallback = (message) => Object.assign(message, { handled: message.logLevel !== "error" });
      const { succeeded } = Extractor.invoke(configOf(entry, temporary), {
        localBuild: true,
        compilerState,
        messageCallback,
      });
      if (!succeeded) throw new Error(`The API of ${entry.types} could not be read.`);
      const text = readFileSync(join(temporary, "report.api.md"), "utf8");
      // Whether an item has a comment is no part of the API.
      return { path: entry.path, text: text.replace(/^ *\/\/ (@public )?\(undocumented\)\n|^\/\/ @public\n/gm, "") };
    });
    return [...reports, commandLineReport()];
  } finally {
    rmSync(temporary, { recursive: true });
  }
}
