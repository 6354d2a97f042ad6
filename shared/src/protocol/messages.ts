// What a client may say. All of it is intent: the server decides what comes of it.

export const ROOM_NAME = "dungeon";

/** Raised when a page and a server of different releases cannot play together. */
export const PROTOCOL_VERSION = 1;

export const MOST_PLAYERS = 8;
export const LONGEST_NAME = 24;
export const LONGEST_CHAT = 240;
export const THROW_CELLS = 9;

export const ROLES = ["warden", "ranger", "lamplighter"] as const;
export type Role = (typeof ROLES)[number];

export const LANTERNS = ["open", "beam", "shuttered"] as const;
export type Lantern = (typeof LANTERNS)[number];

/** A lens tints its lantern, and does one thing more. */
export const LENSES = ["red", "green", "blue"] as const;
export type Lens = (typeof LENSES)[number];

export const DIFFICULTIES = ["easy", "normal", "hard"] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

export const MODES = ["coop", "rivals"] as const;
export type ModeName = (typeof MODES)[number];

/** Bits of `Input.buttons`. `attack` holds until an input without it; the others act once. */
export const Button = { attack: 1, ability: 2, flare: 4, use: 8, pour: 16, lens: 32 } as const;

/** The server takes one for each tick. One that has a move waits in line until the hero's last step is over. */
export interface Input {
  /** 0 to stand, or 1 to 8 clockwise from east. */
  move: number;
  /** 0 to 255, clockwise from east. */
  aim: number;
  /** How far to throw, in cells; 0 for as far as possible. */
  reach: number;
  /** 0 to leave the lantern alone, or 1 + an index into `LANTERNS`. */
  lantern: number;
  buttons: number;
}

/** Sent as a room message named by `type`, with the other fields as its payload. */
export type Command =
  | { type: "chat"; text: string }
  | { type: "ping"; x: number; y: number }
  | { type: "call" }
  | { type: "pick"; offer: number }
  | { type: "stay" }
  | { type: "pause"; paused: boolean }
  | { type: "remove"; hero: number }
  | { type: "again" }
  /** Ends the run, while `scene.lastHope` counts. */
  | { type: "giveUp" }
  /** The founder's. A locked party takes back its own heroes, and no new one. */
  | { type: "lock"; locked: boolean }
  /** The founder's. From then on a newcomer needs the code and `scene.invite` together. */
  | { type: "newLink" }
  /** Whether the hall of fame may show this hero's name, as it does until told otherwise. */
  | { type: "fame"; listed: boolean }
  /** Buys one of `wares`, by its index. */
  | { type: "buy"; ware: number; price?: number }
  /** Changes class, while `scene.camp`. */
  | { type: "class"; role: Role }
  /** Seats a bot. `remove` sends it away. */
  | { type: "companion"; role?: Role }
  /** The founder's. Begins a match of rivals. */
  | { type: "start" }
  /** Changes to team 1 or 2, before a match of teams. */
  | { type: "team"; team: number }
  /** Asks for `scene.watchLink`. Once one has been withdrawn, only the founder may. */
  | { type: "watchLink" }
  /** The founder's. The link for watching stops working, and its watchers are sent out. */
  | { type: "withdrawWatchLink" };

/** A message with no payload, from a client that holds back after a stall and wants no late input dropped. */
export const KEEP_INPUTS = "keepInputs";

export interface JoinOptions {
  name?: string;
  class?: Role;
  /** Made and kept by the client; gets the same hero back. */
  secret?: string;
  /** When making a party. */
  sharedSight?: boolean;
  /** When making a party on a server that asks for one. */
  password?: string;
  protocol?: number;
  /** When making a party: the id that an upload of maps was given. */
  map?: string;
  /** When making a party. */
  difficulty?: Difficulty;
  /** When making a party. */
  mode?: ModeName;
  /** When making a party of rivals: two teams, in place of each alone. */
  teams?: boolean;
}

/** Why a socket was closed for good. */
export const Closed = {
  removed: 4100,
  replaced: 4101,
  byHost: 4102,
  abuse: 4103,
  displaced: 4104,
  withdrawn: 4105,
} as const;

const CODE_LETTERS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
export const CODE_LENGTH = 12;
/** A link that has replaced the first has this many letters after the code. */
export const INVITE_LENGTH = 8;

/** Five bits of each random byte, in Douglas Crockford's base 32: 60 bits in all. */
export function codeFrom(randomBytes: Uint8Array): string {
  return Array.from(randomBytes, (byte) => CODE_LETTERS[byte & 31]).join("");
}

/** The link that someone meant, whatever their case, spacing and look-alike letters; undefined if it is none. */
export function readLink(typed: string): { code: string; invite: string } | undefined {
  const letters = typed
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[\s\p{Pd}_]/gu, "")
    .replace(/O/g, "0")
    .replace(/[IL]/g, "1")
    .replace(/U/g, "V");
  const isWhole = letters.length === CODE_LENGTH || letters.length === CODE_LENGTH + INVITE_LENGTH;
  if (!isWhole || ![...letters].every((letter) => CODE_LETTERS.includes(letter))) return undefined;
  return { code: letters.slice(0, CODE_LENGTH), invite: letters.slice(CODE_LENGTH) };
}

export function readCode(typed: string): string | undefined {
  return readLink(typed)?.code;
}
