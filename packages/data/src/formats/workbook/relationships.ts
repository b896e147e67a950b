import type { WalkPart } from "./xlsx-parts";

export interface Relationship {
  id?: string;
  /** The last word of its type, such as `sharedStrings`. */
  kind: string;
  path: string;
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : `${folder}/${target}`).split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

/** The parts that one part refers to. Those of the whole package are those of the empty path. */
export function relationshipsOf(walk: WalkPart, part: string): Relationship[] {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  const found: Relationship[] = [];
  walk(`${folder}_rels/${part.slice(folder.length)}.rels`, {
    open(tag, attribute) {
      if (tag !== "Relationship") return;
      const kind = attribute("Type")?.split("/").at(-1) ?? "";
      found.push({ id: attribute("Id"), kind, path: resolve(folder, attribute("Target") ?? "") });
    },
  });
  return found;
}
