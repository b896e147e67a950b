import { fit, type Result, runCommand } from "@shockwise/core";
import { reportFiles, toLatex } from "@shockwise/report";
import type { Verb } from "../catalogue/catalogue";
import type { OnProgress } from "./messages";
import { loadRegistry } from "./plugins";
import { createPoolExecutor } from "./pool";
import { type DataRequest, read } from "./read";

export interface RunRequest extends DataRequest {
  verb: Verb;
  name: string;
  plugins: readonly string[];
}

export interface RunOutput {
  html: string;
  /** Named by the paths that `--out` would give them. */
  files: File[];
}

async function compute(request: RunRequest, onProgress: OnProgress): Promise<Result> {
  const { verb, name, spec, plugins } = request;
  const registry = await loadRegistry(plugins);
  if (verb === "simulate") {
    const { simulate, default: runner } = await import("@shockwise/simulation");
    const executor = createPoolExecutor([...plugins, runner.name]);
    return simulate(registry.plugins, name, spec, { executor, onProgress });
  }
  const settings = { executor: createPoolExecutor(plugins), onProgress };
  if (verb === "run") return runCommand(registry, name, spec, settings);
  const { frame, modelOptions } = await read(request);
  return fit(registry, name, frame, modelOptions, settings);
}

export async function run(request: RunRequest, onProgress: OnProgress): Promise<RunOutput> {
  const result = await compute(request, onProgress);
  const written = [
    { path: "result.json", content: `${JSON.stringify(result)}\n` },
    { path: "spec.json", content: `${JSON.stringify(request.spec, null, 2)}\n` },
    { path: "tables.tex", content: toLatex(result) },
    ...(await reportFiles(result)),
  ];
  return {
    html: written.find(({ path }) => path === "report.html")?.content ?? "",
    files: written.map(({ path, content }) => new File([content], path)),
  };
}
