import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Undefined if no Chromium is on the PATH. */
export const chromiumPath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
  .find(existsSync);
