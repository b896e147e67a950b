import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { repositoryPath } from "./files";

/** On a processor newer than itself, OpenBLAS falls back on kernels of 2004, which would flatter us threefold. */
function properKernels(): { OPENBLAS_CORETYPE?: string } {
  const { stderr } = spawnSync("Rscript", ["-e", "0"], {
    env: { ...process.env, OPENBLAS_VERBOSE: "2" },
    encoding: "utf8",
  });
  if (!stderr.includes("Core: Prescott") || !existsSync("/proc/cpuinfo")) return {};
  const features = readFileSync("/proc/cpuinfo", "utf8");
  if (features.includes("avx512vl")) return { OPENBLAS_CORETYPE: "SkylakeX" };
  return features.includes("avx2") ? { OPENBLAS_CORETYPE: "Haswell" } : {};
}

/**
 * Runs `r/<script>` with the paths of a JSON input and of the JSON output that it must write. The result is undefined
 * when R, jsonlite or one of `packages` is not installed.
 */
export function runR<Output>(script: string, packages: readonly string[], input: unknown): Output | undefined {
  const probe = ["jsonlite", ...packages].map((name) => `library(${name})`).join(";");
  if (spawnSync("Rscript", ["-e", probe]).status !== 0) return undefined;
  const folder = mkdtempSync(join(tmpdir(), "shockwise-benchmark-"));
  try {
    const [inputPath, outputPath] = ["input.json", "output.json"].map((name) => join(folder, name));
    writeFileSync(inputPath, JSON.stringify(input));
    const args = [repositoryPath("tooling/benchmarks/r", script), inputPath, outputPath];
    const env = { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1", ...properKernels() };
    const { status, stderr } = spawnSync("Rscript", args, { env, encoding: "utf8", maxBuffer: 2 ** 28 });
    if (status !== 0) throw new Error(`${script} failed:\n${stderr}`);
    return JSON.parse(readFileSync(outputPath, "utf8"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
