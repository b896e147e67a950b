import { Command, CommanderError } from "commander";
import { version } from "../package.json";

type Handler = { default: (args: string[]) => Promise<void> };

// A command's code, and with it the plugins, is loaded only when it runs, which keeps the general help instant.
const commands: [usage: string, summary: string, load: () => Promise<Handler>][] = [
  ["fit <estimator> <data file>", "Estimate a model", () => import("./commands/fit")],
  ["inspect <data file>", "Show what is read from a data file", () => import("./commands/inspect")],
  ["compare <result.json> ...", "Rank saved results by marginal density", () => import("./commands/compare")],
  ["report <result.json>", "Make tables, figures and a page from a saved result", () => import("./commands/report")],
  ["plot <result> ...", "Draw a figure for a paper from saved results", () => import("./commands/plot")],
  ["table <result> ...", "Set saved results side by side in a table", () => import("./commands/table")],
  ["simulate <study>", "Run a Monte Carlo study, also of a saved fit", () => import("./commands/simulate")],
  ["merge <shard.json> ...", "Join the shards of a study", () => import("./commands/merge")],
  ["worker", "Compute for a Redis queue", () => import("./commands/worker")],
  ["run <command>", "Run a calculation that needs no data", () => import("./commands/run")],
  ["list", "List the estimators, schemes, studies, commands and examples", () => import("./commands/list")],
  ["example [name]", "Run a worked example", () => import("./commands/example")],
];

const footer = `
Start with:
  shockwise example
  shockwise fit svar --help
  shockwise fit svar data.csv --variables gap,infl,rate --lags 4 --identify hc-kml --out results`;

async function main([name, ...args]: string[]): Promise<void> {
  const nameOf = (usage: string): string => usage.split(" ")[0];
  const wanted = name === "help" ? args[0] : name;
  const load = commands.find(([usage]) => nameOf(usage) === wanted)?.[2];
  if (load) return (await load()).default(name === "help" ? [...args.slice(1), "--help"] : args);

  const program = new Command("shockwise")
    .description("Causal effects from changing volatility and non-Gaussian shocks")
    .version(version)
    .addHelpText("after", footer)
    .configureHelp({ subcommandTerm: (command) => command.usage() })
    .helpCommand(false)
    .exitOverride();
  for (const [usage, summary] of commands) program.command(nameOf(usage)).usage(usage).description(summary);
  program.parse([wanted ?? "--help"], { from: "user" });
}

process.stdout.on("error", ({ code }: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe early, which is no fault. Files under --out are still saved.
  if (code === "EPIPE" || process.exitCode) return;
  const cause = code === "ENOSPC" ? "its disk is full" : code;
  process.stderr.write(`error: The standard output cannot be written: ${cause}.\nSend it elsewhere, or use --out.\n`);
  process.exitCode = 2;
});

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else process.exitCode = (await import("./io/failure")).reportFailure(error);
}
