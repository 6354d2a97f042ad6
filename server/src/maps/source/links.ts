// The files that a map refers to. They come only from the caller's `FindLinked`, so no reader knows of a disk.
import { posix } from "node:path";
import { type Budget, COST } from "./budget.ts";
import { decodeText } from "./decode.ts";
import { MapFault, quote } from "./fault.ts";

/**
 * A `path` is as the file gave it, from the map's folder and with forward slashes. It may climb out of that folder or
 * be absolute. No Tiled map names its project, so that is asked for with no path.
 */
export type Link = { kind: "tileset" | "template" | "level"; path: string } | { kind: "project" };
/** Gives `undefined` for a file that is not there. */
export type FindLinked = (link: Link) => Uint8Array | undefined;

const LONGEST_PATH = 1000;

/** The path of a file that the file at `from` refers to. */
export function pathFrom(from: string, written: string): string {
  if (written.length > LONGEST_PATH) throw new MapFault(quote(written), "this path is too long");
  const path = written.replaceAll("\\", "/");
  return /^([a-z]:)?\//i.test(path) ? path : posix.join(posix.dirname(from), path);
}

/** Reads each linked file once, however often it is named. */
export class Links {
  private readonly find: FindLinked;
  private readonly budget: Budget;
  private readonly known = new Map<string, unknown>();

  constructor(find: FindLinked, budget: Budget) {
    this.find = find;
    this.budget = budget;
  }

  /** A fault is returned, not thrown, since a map can often do without the file. A project may be absent. */
  read<T>(link: Link & { path: string }, parse: (text: string) => T): T | MapFault;
  read<T>(link: Link, parse: (text: string) => T): T | MapFault | undefined;
  read<T>(link: Link, parse: (text: string) => T): T | MapFault | undefined {
    const name = link.kind === "project" ? "the Tiled project" : `${link.kind} ${quote(link.path)}`;
    const key = JSON.stringify(link);
    this.budget.spend(name, key.length * COST.search);
    if (!this.known.has(key)) {
      this.budget.spend(name, COST.file);
      try {
        const bytes = this.find(link);
        if (!bytes && link.kind !== "project") throw new MapFault("cannot be read", "there is no such file");
        this.known.set(key, bytes && parse(decodeText(bytes, this.budget)));
      } catch (error) {
        if (!(error instanceof MapFault)) throw error;
        // If it was the budget that ran out, this says so.
        this.budget.spend(name, 0);
        this.known.set(key, new MapFault(name, error.message));
      }
    }
    return this.known.get(key) as T | MapFault | undefined;
  }
}

/** What a reader is given beside its file. */
export interface Reading {
  budget: Budget;
  links: Links;
  /** The layers that the host has named as walls. */
  walls: readonly string[];
  /** Whether those names are shared with other files, so that this one need not have them all. */
  sharesWalls: boolean;
  onLayers?: (names: readonly string[]) => void;
}
