import { name as coreName, version as coreVersion } from "../package.json";
import { fingerprintFrame } from "./frame/fingerprint";
import { type Data, toFrame } from "./frame/frame";
import { withPatternsExpanded } from "./options/column-lists";
import { parseOptions } from "./options/parse";
import { schemaOf } from "./plugin/plugin";
import type { Registry } from "./plugin/registry";
import { assembleResult } from "./result/assemble";
import type { Result } from "./result/schema";
import { createContext, type RunSettings } from "./tasks/context";

/** The versions of core and of every plugin. */
export function packageVersions({ plugins }: Registry): Record<string, string> {
  return Object.fromEntries([[coreName, coreVersion], ...plugins.map(({ name, version }) => [name, version])]);
}

/** Checks the options, runs a registered estimator and returns its result. Lists of columns may hold patterns. */
export async function fit(
  registry: Registry,
  name: string,
  data: Data,
  given: unknown,
  settings: RunSettings = {},
): Promise<Result> {
  settings.signal?.throwIfAborted();
  const estimator = registry.get("estimators", name);
  const schema = schemaOf(estimator, registry);
  const frame = toFrame(data);
  const { options, findings } = await withPatternsExpanded(schema, given, frame, async (expanded) => {
    const options = parseOptions(schema, expanded) as Result["options"];
    return { options, findings: await estimator.fit(frame, options, createContext(registry, settings)) };
  });
  const provenance = { packages: packageVersions(registry), dataHash: fingerprintFrame(frame), source: frame.source };
  const warnings = [...(findings.warnings ?? []), ...(frame.reading?.warnings ?? [])];
  const head = { estimator: name, options: { ...options, ...frame.reading?.options }, provenance };
  return assembleResult(head, { ...findings, warnings });
}

/** Checks the options, runs a registered command and returns its result. */
export async function runCommand(
  registry: Registry,
  name: string,
  given: unknown,
  settings: RunSettings = {},
): Promise<Result> {
  const command = registry.get("commands", name);
  const options = parseOptions(schemaOf(command, registry), given) as Result["options"];
  const findings = await command.run(options, createContext(registry, settings));
  return assembleResult({ estimator: name, options, provenance: { packages: packageVersions(registry) } }, findings);
}
