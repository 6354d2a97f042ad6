import { randomBytes, timingSafeEqual } from "node:crypto";
import { codeFrom, INVITE_LENGTH } from "@lanternfall/shared/protocol/messages.ts";
import { Refusal } from "../refusal.ts";

const MOST_BANS = 256;

/** A save may lack the later fields. */
export interface SavedDoor {
  /** The hash of each hero's secret, by id. */
  keys: Record<number, string>;
  bannedKeys: string[];
  /** The hero who locked it, or 0. */
  lockedBy?: number;
  invite?: string;
}

export interface Knock {
  /** The hash of the player's secret, if they gave one. */
  key?: string;
  /** What their link had after the code. */
  invite?: string;
}

/** Who may come into a party. */
export class Door {
  lockedBy: number;
  invite: string;
  private readonly keys: SavedDoor["keys"];
  private bannedKeys: string[];

  constructor({ keys, bannedKeys, lockedBy = 0, invite = "" }: SavedDoor) {
    this.keys = keys;
    this.bannedKeys = bannedKeys;
    this.lockedBy = lockedBy;
    this.invite = invite;
  }

  get locked(): boolean {
    return this.lockedBy !== 0;
  }

  save(): SavedDoor {
    return { keys: this.keys, bannedKeys: this.bannedKeys, lockedBy: this.lockedBy, invite: this.invite };
  }

  /** Returns the hero that the key names, or undefined for a newcomer who may come in. Anyone else is refused. */
  answer({ key, invite = "" }: Knock): number | undefined {
    if (key !== undefined && this.bannedKeys.includes(key)) throw new Refusal("You were removed from this party.", 403);
    const [hero] = Object.entries(this.keys).find(([, other]) => other === key) ?? [];
    if (hero !== undefined) return Number(hero);
    const [given, needed] = [invite, this.invite].map((letters) => Buffer.from(letters.padEnd(INVITE_LENGTH)));
    if (!timingSafeEqual(given, needed))
      throw new Refusal("That link is no longer the party's. Ask someone in the party for the new one.", 404);
    if (this.locked) throw new Refusal("This party is locked. Ask its founder to unlock it.", 409);
    return undefined;
  }

  hasKey(hero: number): boolean {
    return hero in this.keys;
  }

  giveKey(hero: number, key: string | undefined): void {
    if (key !== undefined) this.keys[hero] = key;
  }

  forget(hero: number): void {
    delete this.keys[hero];
  }

  ban(hero: number): void {
    if (this.hasKey(hero)) this.bannedKeys = [...this.bannedKeys, this.keys[hero]].slice(-MOST_BANS);
  }

  replaceLink(): void {
    this.invite = codeFrom(randomBytes(INVITE_LENGTH));
  }
}
