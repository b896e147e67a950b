// Loaded before the command line, which draws its progress only on a terminal. R and Python then pass it on.
if (require("node:worker_threads").isMainThread) Object.assign(process.stderr, { isTTY: true, hasColors: () => false });
