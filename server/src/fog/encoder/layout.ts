// A layout says which fields of a class are sent, and where the things in each of its branches come from.
import type { Declared, Kind, Leaf, Scalar, Source } from "./fields.ts";
import type { Snapshots } from "./snapshots.ts";
import { compareValues } from "./values.ts";

/** A field that holds a record or a collection. */
export interface Branch {
  name: string;
  index: number;
  own: boolean;
  kind: Kind;
  /** Of a collection of primitives. */
  scalar: Scalar | undefined;
  /** Of the class that the field declares. */
  typeId: number;
  /** Whether the listing's order is a secret. Newcomers then go last, in the order of what shows of them. */
  hidesOrder: boolean;
  /** Whether a map's keys are a secret, and each viewer is given keys of its own. */
  hidesKeys: boolean;
  /** While this gives the same value, nothing under the branch has changed. */
  version: ((holder: Source) => unknown) | undefined;
  /** Lists what the viewer is to hold. For a record, that is one entry or none. */
  list(holder: Source, owned: boolean, into: Listing): void;
  /** In place of `list`, for records whose order is hidden. Each entry is the same object for as long as it lasts. */
  lasting: ((holder: Source) => readonly Entry[]) | undefined;
}

export interface Layout {
  typeId: number;
  leaves: Leaf[];
  branches: Branch[];
  /** If many viewers hold the same records. */
  snapshots?: Snapshots;
}

export function leafOf({ name, index, scalar }: Declared, own: boolean): Leaf {
  return { name, index, own, scalar: scalar as Scalar };
}

export function branchOf(
  { name, index, kind, scalar }: Declared,
  typeId: number,
  list: Branch["list"],
  { own = false, hidesOrder = false, hidesKeys = false, version, lasting }: Partial<Branch> = {},
): Branch {
  return { name, index, own, kind: kind as Kind, scalar, typeId, hidesOrder, hidesKeys, version, list, lasting };
}

export class Entry {
  /** What makes it the same entry as on the last pass. */
  id: unknown;
  key: string | number = 0;
  value: unknown;
  /** Undefined for a primitive. */
  layout: Layout | undefined;
  /** Entries with the same identity and layout are one object on the client, wherever they are. */
  identity: object | undefined;
  owned = false;
  /** Set only while lasting entries are being matched. */
  isUnmatched = false;
}

/** Reuses its entries, so that a pass in which nothing comes or goes allocates nothing. */
export class Listing {
  readonly entries: Entry[] = [];
  size = 0;

  add(id: unknown, key: string | number, value: unknown, layout?: Layout, identity?: object, owned = false): void {
    if (this.size === this.entries.length) this.entries.push(new Entry());
    const entry = this.entries[this.size++];
    entry.id = id;
    entry.key = key;
    entry.value = value;
    entry.layout = layout;
    entry.identity = identity;
    entry.owned = owned;
  }

  /** For primitives. */
  sortByValue(): void {
    const sorted = this.entries.slice(0, this.size).sort((a, b) => compareValues(a.value, b.value));
    for (const [index, entry] of sorted.entries()) this.entries[index] = entry;
  }
}
