// Builds the R and Python packages, each with the command line inside, from the built workspace.
// Usage: node tooling/scripts/archives.mjs [r] [python] [--out folder]. PYTHON names the interpreter.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { readCatalogue } from "./archives/catalogue.mjs";
import { pythonModule } from "./archives/python.mjs";
import { rFiles } from "./archives/r.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const { values, positionals } = parseArgs({ options: { out: { type: "string" } }, allowPositionals: true });
const out = resolve(values.out ?? join(root, "out/archives"));
const read = (path) => readFileSync(resolve(root, path), "utf8");
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: ["ignore", "pipe", "inherit"] });
const { version } = JSON.parse(read("apps/cli/package.json"));
const edit = (path, change) => writeFileSync(path, change(read(path)));
const withVersion = (text) => text.replace("0.0.0", version);

function buildCommandLine(folder) {
  run(root, process.execPath, "tooling/scripts/bundle.mjs", folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }\n');
  cpSync(join(root, "tooling/scripts/archives/show-progress.cjs"), join(folder, "show-progress.cjs"));
  const catalogue = readCatalogue(join(folder, "main.js"));
  writeFileSync(join(folder, "schemas.json"), JSON.stringify(catalogue.schemas));
  return catalogue.functions;
}

/** Debian's libraries belong to Debian's Python, which need not be the first on the path. */
function findPython() {
  const candidates = process.env.PYTHON ? [process.env.PYTHON] : ["python3", "/usr/bin/python3", "python"];
  const found = candidates.find((name) => spawnSync(name, ["-c", "import build.env, setuptools, wheel"]).status === 0);
  if (found) return found;
  throw new Error("The wheel needs a Python with build, setuptools and wheel. Install them, or set PYTHON.");
}

const builders = {
  r(stage, cli, functions) {
    cpSync(cli, join(stage, "inst/cli"), { recursive: true });
    const [, shared] = read("bridges/shockwise.R").split("# The R package is built with everything below this line.\n");
    const { code, exports, pages } = rFiles(functions);
    writeFileSync(join(stage, "R/bridge.R"), shared);
    writeFileSync(join(stage, "R/generated.R"), code);
    for (const [name, page] of pages) writeFileSync(join(stage, `man/${name}.Rd`), page);
    edit(join(stage, "NAMESPACE"), (text) => text + exports);
    edit(join(stage, "DESCRIPTION"), withVersion);
    run(out, "R", "CMD", "build", stage);
    return `shockwise_${version}.tar.gz`;
  },
  python(stage, cli, functions) {
    const source = join(stage, "src/shockwise");
    cpSync(cli, join(source, "cli"), { recursive: true });
    cpSync(join(root, "bridges/shockwise.py"), join(source, "_bridge.py"));
    cpSync(join(root, "LICENSE"), join(stage, "LICENSE"));
    writeFileSync(join(source, "_generated.py"), pythonModule(functions));
    edit(join(stage, "pyproject.toml"), withVersion);
    run(stage, findPython(), "-m", "build", "--wheel", "--no-isolation", "--outdir", out);
    return `shockwise-${version}-py3-none-any.whl`;
  },
};

const wanted = positionals.length > 0 ? positionals : Object.keys(builders);
const unknown = wanted.find((name) => !Object.hasOwn(builders, name));
if (unknown) throw new Error(`There is no package "${unknown}". Choose r or python.`);
const work = mkdtempSync(join(tmpdir(), "shockwise-archives-"));
try {
  mkdirSync(out, { recursive: true });
  const functions = buildCommandLine(join(work, "cli"));
  for (const name of wanted) {
    cpSync(join(root, "apps", name), join(work, name), { recursive: true });
    console.log(join(out, builders[name](join(work, name), join(work, "cli"), functions)));
  }
} finally {
  rmSync(work, { recursive: true, force: true });
}
