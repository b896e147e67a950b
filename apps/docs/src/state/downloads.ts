import type { RunRequest } from "../worker/run";
import type { FinishedRun } from "./run";
import { connect } from "./workers";

const mainFiles = { "result.json": "Result", "report.html": "Report", "tables.tex": "LaTeX", "spec.json": "Spec" };

export const baseName = ({ name }: File): string => name.slice(name.lastIndexOf("/") + 1);

export function downloadsOf({ files, inputs }: FinishedRun): { label: string; file: File }[] {
  const main = Object.entries(mainFiles).flatMap(([path, label]) =>
    files.filter(({ name }) => name === path).map((file) => ({ label, file })),
  );
  return [...main, ...inputs.map((file) => ({ label: "Data", file }))];
}

export function figuresOf({ files }: FinishedRun): File[] {
  return files.filter(({ name }) => name.startsWith("figures/"));
}

export function save(file: File): void {
  // With no type, a browser may take the content for text and add .txt to the name.
  const href = URL.createObjectURL(new Blob([file], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: baseName(file) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function saveAll({ files, inputs, request }: FinishedRun): Promise<void> {
  const packer = connect();
  const command = new File([`${commandOf(request)}\n`], "command.txt");
  try {
    save(await packer.call("archive", [...files, ...inputs, command]));
  } finally {
    packer.stop();
  }
}

function shellWord(name: string): string {
  const path = name.startsWith("-") ? `./${name}` : name;
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", `'\\''`)}'`;
}

/** The command that repeats a run, in a folder with its spec and data. */
export function commandOf({ verb, name, files }: Pick<RunRequest, "verb" | "name" | "files">): string {
  const data = files.map((file) => shellWord(file.name));
  return ["shockwise", verb, name, ...data, "--spec spec.json --out results"].join(" ");
}
