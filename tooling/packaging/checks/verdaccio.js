// A registry for our own names alone. It has no uplink, so nothing sent to it goes further.
import { runServer } from "verdaccio";

const [storage] = process.argv.slice(2);
const open = { access: "$all", publish: "$all" };
const server = await runServer({
  self_path: storage,
  storage,
  uplinks: {},
  packages: { "@shockwise/*": open, shockwise: open },
  web: { enable: false },
  auth: { htpasswd: { file: `${storage}/htpasswd`, max_users: -1 } },
});
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("disconnect", () => process.exit());
