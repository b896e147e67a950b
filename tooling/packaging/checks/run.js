import { execFile } from "node:child_process";
import { promisify } from "node:util";

// What `npm run` and the test runner add would let a project see the checkout.
const isInherited = (name) =>
  !/^(npm_(?!config_(registry|.*proxy|cafile)$)|NODE_PATH$|NODE_ENV$|INIT_CWD$|VITEST)/.test(name);
const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name)));
const path = process.env.PATH.split(":").filter((folder) => !folder.endsWith("node_modules/.bin"));

/** Resolves to stdout, and fails with all the output. `where` is a folder, or `{ cwd, env }`. */
export async function run(where, command, ...args) {
  const { cwd, env } = typeof where === "string" ? { cwd: where } : where;
  const options = { cwd, env: { ...inherited, PATH: path.join(":"), NO_COLOR: "1", ...env }, maxBuffer: 2 ** 28 };
  try {
    return (await promisify(execFile)(command, args, { ...options, timeout: 500_000 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout ?? ""}`);
  }
}

export const tarballName = ({ name, version }) => `${name.replace("@", "").replace("/", "-")}-${version}.tgz`;
