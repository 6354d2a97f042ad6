import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import type { Fixture, Percept, Self } from "@lanternfall/shared/protocol/percept.ts";
import { cellsApart } from "@lanternfall/shared/protocol/steps.ts";
import { device, howToCreep, howToWalk, press } from "../input/device.ts";
import { allyBeside, isAlly } from "../input/targets.ts";
import { LOW_OIL } from "./gauges.ts";

/** `heard` holds the kinds of the last few seconds' sounds. */
type Applies = (percept: Percept, heard: ReadonlySet<string>) => boolean;
/** The player's hero, with what only the page knows of them. */
export type Learner = Self & { isCreeping: boolean };
type Hint = [applies: Applies, text: (hero: Learner) => string];

const NEAR_CELLS = 6;

const meets =
  (kind: string, sound = ""): Applies =>
  ({ things }, heard) =>
    heard.has(sound) || things.some((thing) => thing.kind === kind);

const hears =
  (sound: string): Applies =>
  (_, heard) =>
    heard.has(sound);

const nears =
  (kind: Fixture["kind"], ...states: Fixture["state"][]): Applies =>
  ({ fixtures, self, cells }) =>
    fixtures.some(
      (fixture) =>
        fixture.kind === kind &&
        (states.length === 0 || states.includes(fixture.state)) &&
        cellsApart(self, fixture) <= NEAR_CELLS &&
        cells.shadeAt(fixture.x, fixture.y) >= 0,
    );

const inCoop =
  (applies: Applies): Applies =>
  (percept, heard) =>
    percept.scene.mode === "coop" && applies(percept, heard);

function sees(terrain: number): Applies {
  return ({ cells, memory }) => {
    let found = false;
    cells.forEach((x, y) => {
      found ||= memory.terrainAt(x, y) === terrain;
    });
    return found;
  };
}

const isBurning = ({ lantern, oil }: Self): boolean => lantern !== "shuttered" && oil > 0;

// These controls toggle, so a hint must not ask for one that is on already.
const shutter = ({ lantern }: Self): string => (lantern === "shuttered" ? "Stay dark" : press("shutter", "Shutter"));
const creep = ({ isCreeping }: Learner): string => (isCreeping ? "Keep creeping" : howToCreep());

function beam({ lantern, oil }: Self): string {
  if (oil === 0) return "Find oil for a beam";
  return lantern === "beam" ? "Keep your beam on" : press("beam", "Beam");
}

/** What can hurt now. These cut the others short. */
export const PRESSING: Record<string, Hint> = {
  move: [() => true, () => `${howToWalk()}.`],
  hunter: [
    meets("hunter", "howl"),
    (hero) => `A hunter smells your flame through walls. ${shutter(hero)} and move away.`,
  ],
  gnawer: [meets("gnawer", "skitter"), () => "Gnawers live only in the dark. Light withers them."],
  puffball: [meets("puffball"), () => "A puffball swells in light, and bursts. Pass it dark, or keep away."],
  fight: [
    ({ things }) => things.some(({ sort, pose }) => sort === "monster" && pose !== "asleep"),
    () =>
      `${{ touch: "Hold Attack", pad: "Hold A", keys: `${press("attack", "Attack")} or click` }[device()]} to fight. Step off red ground to dodge.`,
  ],
  rescue: [
    (percept) => percept.things.some(({ pose, hero }) => pose === "down" && isAlly(percept, hero)),
    () => "Stand beside a fallen friend for 3 seconds to raise them.",
  ],
  snuffer: [meets("snuffer"), () => "It can be hurt only in a brazier's light. Keep them burning."],
  sentinel: [meets("sentinel"), () => "It is armoured while it hunts. Slip its searchlight, and strike from the dark."],
  glassback: [
    meets("glassback"),
    (hero) => `Its shell turns blows in a lantern's light. ${shutter(hero)}, then strike.`,
  ],
  ghoul: [meets("ghoul"), (hero) => `Ghouls cower in bright light. ${beam(hero)}, and aim at them.`],
  shade: [
    meets("shade"),
    (hero) => `Only bright light makes a shade solid. ${beam(hero)}${hero.flares > 0 ? ", or throw a flare" : ""}.`,
  ],
  moths: [
    meets("moths"),
    (hero) =>
      `Moths drink oil. ${hero.flares > 0 ? `${press("flare", "Flare")} to throw them a brighter light` : `${shutter(hero)} to lose them`}.`,
  ],
  statue: [meets("statue"), () => "It moves only while nobody sees it."],
  hound: [meets("hound"), (hero) => `Hounds are blind, and hear your steps. ${creep(hero)} to make none.`],
  kindling: [
    inCoop(nears("beacon", "kindling")),
    () => "Stay near the beacon and keep monsters off it, until it catches.",
  ],
  vent: [nears("vent"), () => "A vent glows before it burns. Do not stand beside it then."],
};

/** What is about to hurt. These wait only for a fight to end. */
export const WARY: Record<string, Hint> = {
  sleeper: [
    ({ things }) => things.some(({ pose }) => pose === "asleep"),
    (hero) => `It sleeps until light falls on it. ${shutter(hero)}, then creep past or strike.`,
  ],
  snore: [hears("snore"), (hero) => `Something sleeps nearby. ${creep(hero)} to walk without a sound.`],
  steps: [hears("steps"), (hero) => `A rival's footsteps. ${creep(hero)} to hide your own.`],
  dread: [({ self }) => self.dread >= 35, () => "Dread rises in the dark. Reach light before it fills."],
  glare: [
    ({ self }) => self.glare >= 50 && isBurning(self),
    () => "Glare rises while your lantern burns. When it fills, a hunter comes.",
  ],
};

/** What can wait. */
export const CALM: Record<string, Hint> = {
  split: [
    inCoop(({ scene, roster }) => scene.camp && roster.length > 1),
    () => "A party splits one supply of oil. Let one or two carry the light.",
  ],
  rivals: [
    ({ scene }) => scene.match === "round",
    () => "Follow the hum to the beacon. Light it, and hold it alone to score.",
  ],
  beacon: [inCoop(nears("beacon", "cold")), () => "A lit beacon pays oil, gold and a blessing. Lighting it is loud."],
  ward: [
    inCoop(nears("beacon", "lit")),
    () => "You heal in a lit beacon's ring, and are safe there unless you attack.",
  ],
  mirror: [nears("mirror"), (hero) => `A mirror sends a beam on. ${beam(hero)}, and aim at it.`],
  sunSeal: [nears("seal", "sun"), () => "A sun seal opens only to a ray from a mirror."],
  redSeal: [
    nears("seal", "yellow", "magenta"),
    (hero) => `Yellow and magenta seals want red light alone. ${shutter(hero)}, and throw a flare by one.`,
  ],
  blueSeal: [nears("seal", "cyan"), () => "A cyan seal wants blue light alone. Shrines sell a blue lens."],
  bridge: [nears("bridge"), () => "The bridge holds only under bright light: a beam, or a flare."],
  cask: [nears("cask", "full"), () => "Tap a cask for oil, or shoot it when monsters stand by it."],
  shrine: [
    (percept, heard) => percept.self.gold > 0 && nears("shrine")(percept, heard),
    () => "Stand by the shrine to spend your gold.",
  ],
  lens: [
    ({ self }) => self.lenses > 0,
    () => `${press("lens", "Lens")} to put a lens on your lantern, or take it off.`,
  ],
  ember: [
    ({ self }) => self.oil === 0,
    () => "An ember keeps no dread away. Find a flask, a beacon, or a friend's oil.",
  ],
  oil: [
    ({ self }) => self.oil < LOW_OIL && isBurning(self),
    (hero) => `Oil is low. ${shutter(hero)} wherever there is other light.`,
  ],
  pour: [
    inCoop((percept) => percept.self.oil >= LOW_OIL && percept.self.oil < 45 && allyBeside(percept) !== undefined),
    () => `Oil is short. ${press("pour", "Pour")} beside a friend to share yours.`,
  ],
  hum: [inCoop(hears("hum")), () => "That hum is a cold beacon. Follow it."],
  shutter: [
    ({ self }) => self.oil < 97 && isBurning(self),
    (hero) => `${shutter(hero)} to go unseen. An ambush hits far harder.`,
  ],
  brazier: [sees(Terrain.brazier), () => "Walk into a brazier to light it. You heal beside its fire."],
  beam: [
    inCoop(({ self }) => self.oil > 0 && self.oil < 85 && self.lantern !== "beam"),
    (hero) => `${beam(hero)} to see far. A beam shows traps and secret doors up close.`,
  ],
  stairs: [inCoop(sees(Terrain.stairs)), () => "Gather at the stairs to go down. There is no way back up."],
};
