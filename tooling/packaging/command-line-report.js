import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { root } from "./workspace.js";

const print = (...args) =>
  execFileSync(process.execPath, [join(root, "apps/cli/bin/shockwise.js"), ...args], { encoding: "utf8" });

/** Their flags appear only once a subject is named. */
const subjects = { fit: ["iv"], simulate: ["olive"], run: ["x11"] };

/** What the command line promises: its commands, their flags, and the names of all contributions and their options. */
export function commandLineReport() {
  const commands = [
    ...print("--help")
      .split("Commands:")[1]
      .split("\n\n")[0]
      .matchAll(/^ {2}(\w+)/gm),
  ];
  const lines = commands.map(([, name]) => {
    const command = [name, ...(subjects[name] ?? [])];
    const flags = print(...command, "--help").matchAll(/^ {2}(?:-\w, )?(--[\w.[\]-]+)/gm);
    return [...command, ...[...flags].map(([, flag]) => flag)].join(" ");
  });
  for (const [kind, listed] of Object.entries(JSON.parse(print("list", "--json")))) {
    if (kind === "plugins") continue;
    for (const { name, options } of listed)
      lines.push([kind, `${name}:`, ...Object.keys(options?.properties ?? {})].join(" "));
  }
  return {
    path: join(root, "apps/cli/api/index.api.md"),
    text: `## API report for "shockwise"\n\n\`\`\`\n${lines.join("\n")}\n\`\`\`\n`,
  };
}
