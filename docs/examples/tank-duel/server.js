// `node server.js`, then open the address in two windows. PORT and HOST choose where it listens.
import { readFileSync } from "node:fs";
import { Server, WebSocketTransport } from "colyseus";
import { Duel } from "./duel.js";

const { PORT = "2567", HOST = "127.0.0.1" } = process.env;

const FILES = {
  "/": new URL("index.html", import.meta.url),
  "/page.js": new URL("page.js", import.meta.url),
  "/field.js": new URL("field.js", import.meta.url),
  "/fog-client.js": new URL(import.meta.resolve("lanternfall/fog/client")),
  "/colyseus.js": new URL("dist/colyseus.js", import.meta.resolve("@colyseus/sdk/package.json")),
};

const server = new Server({
  transport: new WebSocketTransport(),
  greet: false,
  express(app) {
    for (const [path, file] of Object.entries(FILES))
      app.get(path, (_, response) => response.type(path === "/" ? "html" : "js").send(readFileSync(file)));
  },
});
server.define("duel", Duel);
await server.listen(Number(PORT), HOST);
console.log(`The tank duel is running at http://${HOST}:${server.transport.server.address().port}`);
