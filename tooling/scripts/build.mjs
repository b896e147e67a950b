// Runs turbo with its telemetry off. A script, because setting a variable in package.json is not portable.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

const turbo = createRequire(import.meta.url).resolve("turbo/bin/turbo");
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" };
// Declarations take most of a build's time, and only packing needs them.
if (process.argv.includes("--no-types")) env.SHOCKWISE_SKIP_TYPES = "1";
const flags = process.argv.slice(2).filter((flag) => flag !== "--no-types");
const args = [turbo, "run", "build", "--output-logs=errors-only", "--concurrency=100%", ...flags];
process.exitCode = spawnSync(process.execPath, args, { env, stdio: "inherit" }).status ?? 1;
