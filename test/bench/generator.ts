// Parties of four over real sockets, for as long as the parent lives and five minutes at most.
// `play` is wanderers that decode all that they are sent; `listen` only reads.
const [url, parties, mode] = process.argv.slice(2);
setTimeout(() => process.exit(), 300_000);
process.on("disconnect", () => process.exit());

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
for (let party = 0; party < Number(parties); party++) {
  const code = await seat(0).catch(() => void tally.refused++);
  if (code) await Promise.all([1, 2, 3].map((index) => seat(index, code)));
}
console.log("seated");
