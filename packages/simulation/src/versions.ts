import type { Warning } from "@shockwise/core";

type Packages = Record<string, string>;

const separator = ", ";

/** Every version that had a hand in the replications. Those of different releases are joined, and never refused. */
export function joinVersions(all: readonly Packages[]): Packages {
  const versions = new Map<string, string[]>();
  for (const [name, listed] of all.flatMap((packages) => Object.entries(packages))) {
    versions.set(name, [...new Set([...(versions.get(name) ?? []), ...listed.split(separator)])]);
  }
  return Object.fromEntries([...versions].map(([name, list]) => [name, list.join(separator)]));
}

export function versionWarnings(packages: Packages): Warning[] {
  const mixed = Object.entries(packages).filter(([, listed]) => listed.includes(separator));
  if (mixed.length === 0) return [];
  return [
    {
      code: "mixed-versions",
      message: `The replications come from several versions of ${mixed.map(([name, listed]) => `${name} (${listed})`).join(", ")}.`,
      remedy: "If the changelog shows a change to this study or its methods, run it again with one release.",
    },
  ];
}
