import { spawnSync } from "node:child_process";
import { repositoryPath } from "./files";

export interface CommandRun {
  /** By the clock, since threads and start-up are what is measured. */
  seconds: number;
  processorSeconds: number;
  megabytes: number;
  stdout: string;
}

export const cliPath = repositoryPath("apps/cli/bin/shockwise.js");

/** Threads run this too, so the last line is the main thread's, and that is for the whole process. */
const reportUsage = `data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))`;

export function runNode(...args: string[]): CommandRun {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", reportUsage, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(
    stderr.slice(stderr.lastIndexOf("{")),
  );
  return {
    seconds,
    processorSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: Math.round(maxRSS / 1024),
    stdout,
  };
}

export const runCli = (...args: string[]): CommandRun => runNode(cliPath, ...args);
