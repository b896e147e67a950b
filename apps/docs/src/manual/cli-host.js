// Runs the built command line once for each message. One process serves all of a build's examples, since starting
// Node and warming its compiler would cost as much as the fits.
const main = new URL("../../../cli/dist/main.js", import.meta.url);
let runs = 0;
let printed = "";

for (const stream of [process.stdout, process.stderr]) {
  stream.columns = 88;
  stream.setMaxListeners(0);
  stream.write = (text) => {
    printed += text;
    return true;
  };
}

process.on("message", async ({ args, folder }) => {
  printed = "";
  process.exitCode = 0;
  process.argv.splice(2, Number.POSITIVE_INFINITY, ...args);
  process.chdir(folder);
  // A new query evaluates the entry again, and nothing that it imports.
  await import(`${main}?run=${runs++}`);
  process.chdir("..");
  process.send({ printed, exitCode: process.exitCode });
});
