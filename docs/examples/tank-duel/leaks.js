// `node leaks.js` fails if Red could learn anything of a Blue that it has not seen.
import { assertNoLeak } from "lanternfall/fog/testing";
import { Duel } from "./duel.js";

const match = {
  clients: ["red", "blue"],
  play: (_room, { red }, tick) => tick % 10 === 9 && red.say("fire"),
};

await assertNoLeak(Duel, {
  ...match,
  change(_room, { blue }) {
    blue.say("aim", 0);
    blue.say("fire");
    blue.say("drive", { y: 1 });
  },
});

// Blue is in plain line of sight, but in a bush.
await assertNoLeak(Duel, {
  ...match,
  change: (room) => room.state.tanks.get("blue").assign({ x: 9.5 * 32, y: 5.5 * 32 }),
  play() {},
});

const { changes } = await assertNoLeak(Duel, match);
console.log(`No leak, after ${changes.map(({ change }) => change).join(", ")}.`);
