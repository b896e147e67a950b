// Rewrites the API reports and the sizes, and stores a file of each format that has none yet.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { apiReports } from "./api-reports.js";
import { measureSizes, sizesFile } from "./sizes.js";
import { storeMissingFiles } from "./stored-files.js";
import { publicPackages } from "./workspace.js";

const reports = apiReports();
for (const { folder } of publicPackages()) rmSync(join(folder, "api"), { recursive: true, force: true });
for (const { path, text } of reports) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
writeFileSync(sizesFile, `${JSON.stringify(await measureSizes(), null, 2)}\n`);
storeMissingFiles();
