import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

/** The manifest of every package that is released, with its folder. */
export function publicPackages(base = root) {
  const folders = [...readdirSync(join(base, "packages")).map((name) => `packages/${name}`), "apps/cli"];
  return folders.map((folder) => ({ ...readJson(base, folder, "package.json"), folder: join(base, folder) }));
}

export const libraries = () => publicPackages().filter(({ bin }) => !bin);

export const nodeOnly = ["threads", "queue"];
export const runsInBrowser = ({ name }) => !nodeOnly.some((short) => name === `@shockwise/${short}`);
