// Runs the job in a folder for R, which cannot watch a process by itself. It leaves the files "output", "messages" and
// at last "status". It stops the job when the folder goes, as it does on an interrupt, or when R has ended.
const { spawn } = require("node:child_process");
const { existsSync, openSync, readFileSync, renameSync, writeFileSync, writeSync } = require("node:fs");
const { join } = require("node:path");

const path = (name) => join(process.argv[2], name);
const { command, parent, preload } = JSON.parse(readFileSync(path("job.json"), "utf8"));
const [output, messages] = ["output", "messages"].map((name) => openSync(path(name), "w"));
const options = [process.env.NODE_OPTIONS ?? "", ...preload.map((file) => `--require ${JSON.stringify(file)}`)];
const env = { ...process.env, NODE_OPTIONS: options.join(" ") };
const job = spawn(command[0], command.slice(1), { stdio: ["ignore", output, messages], env });

function finish(status) {
  if (existsSync(path("."))) {
    writeFileSync(path("status.part"), `${status}\n`);
    renameSync(path("status.part"), path("status"));
  }
  process.exit();
}

function isWanted() {
  try {
    return process.kill(parent[0], 0) && existsSync(path("job.json"));
  } catch {
    return false;
  }
}

job.on("exit", (status) => finish(status ?? 1));
job.on("error", (error) => {
  writeSync(messages, error.message);
  finish(1);
});
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => job.kill());
setInterval(() => isWanted() || job.kill(), 100);
