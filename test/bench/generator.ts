// Parties of four over real sockets, for as long as the parent lives and five minutes at most.
// `play` is wanderers that decode all that they are sent; `listen` only reads.
import { setPriority } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";

const [url, parties, mode] = process.argv.slice(2);
setTimeout(() => process.exit(), 300_000);
process.on("disconnect", () => process.exit());
// Real players are on other machines, and never take the server's core from it.
setPriority(19);

// The SDK then uses `ws`, which costs far less than Node's own client, and lets the bytes be counted.
delete globalThis.WebSocket;
const { WebSocket } = await import("ws");
const { Client } = await import("@colyseus/sdk");
const { connect } = await import("@lanternfall/server/bot/connection.ts");
const { Wanderer } = await import("@lanternfall/server/bot/wanderer.ts");

const tally = { bytes: 0, steps: 0, blows: 0, refused: 0 };
globalThis.tally = tally;
const { setSocket } = WebSocket.prototype;
WebSocket.prototype.setSocket = function (socket, ...rest) {
  setSocket.call(this, socket, ...rest);
  socket.on("data", (data) => {
    tally.bytes += data.length;
  });
};

async function play(index, code) {
  const connection = await connect(url, { code, class: ["warden", "ranger", "lamplighter"][index % 3] });
  let last = connection.percept.self;
  connection.play(new Wanderer(String(Math.random())));
  connection.onTick(({ self, events }) => {
    if (self.x !== last.x || self.y !== last.y) tally.steps++;
    for (const { kind } of events) if (kind === "hit" || kind === "hurt" || kind === "ambush") tally.blows++;
    last = self;
  });
  return connection.code;
}

async function listen(_, code) {
  const client = new Client(url);
  const room = await (code ? client.joinById(code) : client.create("dungeon"));
  room.connection.events.onmessage = () => {};
  return room.roomId;
}

const seat = mode === "play" ? play : listen;
// A server that has only just started is slower than it will be, so one that says it is full is asked again for a while.
let patience = 15;
async function found() {
  for (;;) {
    const code = await seat(0).catch((error) =>
      error.message.includes("is full") ? undefined : Promise.reject(error),
    );
    if (code || patience === 0) return code;
    patience--;
    await sleep(1000);
  }
}

for (let party = 0; party < Number(parties); party++) {
  const code = await found();
  if (!code) tally.refused++;
  else await Promise.all([1, 2, 3].map((index) => seat(index, code)));
}
console.log("seated");
