import { type Contribution, InputError, quoteList } from "@shockwise/core";
import { plainText } from "@shockwise/report";
import { printLines } from "../io/present";

/** Names and summaries in two columns. */
export function listing(entries: readonly Contribution[]): string[] {
  const width = Math.max(...entries.map(({ name }) => name.length));
  return entries.map(({ name, summary }) => `  ${plainText(name.padEnd(width))}  ${plainText(summary)}`);
}

/**
 * Takes the name that follows a command, on which all its other flags depend. Asked for help with no name, it prints
 * the choices and returns undefined.
 */
export function takeName(
  args: readonly string[],
  usage: string,
  choices: readonly Contribution[],
): { name: string; rest: string[] } | undefined {
  let at = 0;
  while (args[at]?.startsWith("--plugin")) at += args[at] === "--plugin" ? 2 : 1;
  const name = args[at];
  if (name !== undefined && !name.startsWith("-")) return { name, rest: args.toSpliced(at, 1) };
  if (!args.includes("--help") && !args.includes("-h")) {
    const names = choices.map((choice) => choice.name);
    throw new InputError(
      `A name must come first, as in: shockwise ${usage}.`,
      `Choose from ${quoteList(names, "or")}.`,
    );
  }
  printLines([
    `Usage: shockwise ${usage} [options]`,
    "",
    ...listing(choices),
    "",
    "Add a name before --help for its options.",
  ]);
  return undefined;
}
