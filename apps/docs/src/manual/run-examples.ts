import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Example } from "./examples";
import { runCli } from "./run-cli";

const exampleData = fileURLToPath(new URL("../../../../data", import.meta.url));

const computing = ["fit", "example", "simulate"];

async function runCommand([program, ...args]: string[], shortcuts: string[], folder: string): Promise<string> {
  if (program === "node") return (await promisify(execFile)(process.execPath, args, { cwd: folder })).stdout;
  if (program !== "shockwise") throw new Error(`An example may run shockwise or node, and not ${program}.`);
  // Threads would only add their start-up. They never change the numbers.
  return runCli(computing.includes(args[0]) ? [...args, ...shortcuts, "--workers", "1"] : args, folder);
}

async function runExample({ files, commands, shortcuts, prints, figures }: Example, folder: string): Promise<string> {
  for (const { name, content } of files) writeFileSync(join(folder, name), content);
  let printed = "";
  for (const words of commands) {
    const output = await runCommand(words, shortcuts, folder);
    printed += `${output.replaceAll(folder + sep, "").trimEnd()}\n\n`;
  }
  const unwrapped = printed.replace(/\s+/g, " ");
  const unsaid = prints.find((text) => !unwrapped.includes(text));
  if (unsaid) throw new Error(`The page expects "${unsaid}", and the example prints:\n${printed}`);
  const undrawn = figures.find(({ path }) => !existsSync(join(folder, path)));
  if (undrawn) throw new Error(`The page shows ${undrawn.path}, which the example does not draw.`);
  return printed.trimEnd();
}

/** Runs a page's examples in order, in a fresh folder that holds `data/`, and returns what each printed. */
export async function runExamples(examples: readonly Example[], folder: string): Promise<string[]> {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  cpSync(exampleData, join(folder, "data"), { recursive: true });
  const printed: string[] = [];
  for (const example of examples) printed.push(await runExample(example, folder));
  return printed;
}
