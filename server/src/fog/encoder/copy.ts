import type { Source } from "./fields.ts";
import type { Branch, Entry, Listing } from "./layout.ts";
import type { RefIds } from "./ref-ids.ts";
import type { Writer } from "./writer.ts";

/** What the copies of one viewer share. */
export interface Ledger {
  readonly out: Writer;
  readonly ids: RefIds;
  /** Counts the patches and whole states that have been written. */
  readonly pass: number;
  /** Whether the client may still hold an older state. */
  readonly isResuming: boolean;
  /** The listing is lent until the next call. */
  list(branch: Branch, holder: Source, owned: boolean): Listing;
  /** The entry's record: one that the client holds elsewhere, unless it is `except`, or else a new one. */
  holdRecord(entry: Entry, except?: Copy): Copy;
  newCollection(branch: Branch): Copy;
  release(copy: Copy): void;
  newKey(): string;
  /** Orders two records by what the viewer is sent of them, and by nothing else. */
  compare(a: Entry, b: Entry): number;
}

/** The server's account of one record or collection that a client holds. */
export abstract class Copy {
  refId: number;
  typeId: number;
  /** As the client counts them. */
  holders = 1;
  /** What it is a copy of: a record, or the record that has the collection. */
  source!: Source;
  owned = false;
  /** The last pass that wrote it. */
  pass = -1;
  private counted = -1;
  protected isRenumbered = false;

  constructor(refId: number, typeId: number) {
    this.refId = refId;
    this.typeId = typeId;
  }

  /** Writes what differs from the source, here and below. */
  update(ledger: Ledger): void {
    if (this.pass === ledger.pass) return;
    this.pass = ledger.pass;
    this.writeChanges(ledger);
  }

  /** Writes all that is held, here and below. */
  recite(ledger: Ledger): void {
    if (this.pass === ledger.pass) return;
    this.pass = ledger.pass;
    this.writeHeld(ledger);
  }

  /** Counts a holder in a whole state. Returns whether the copy has a new id, as it must if its old one is in doubt. */
  recount(ledger: Ledger, renumber: boolean): boolean {
    if (this.counted !== ledger.pass) {
      this.counted = ledger.pass;
      this.holders = 0;
      this.isRenumbered = ledger.isResuming && (renumber || ledger.ids.isAmbiguous(this.refId));
      if (this.isRenumbered) this.refId = ledger.ids.take();
    }
    this.holders++;
    return this.isRenumbered;
  }

  /** Visits each copy that this one holds, with its key if this is a map. */
  abstract forEachChild(visit: (child: Copy, key?: string) => void): void;
  protected abstract writeChanges(ledger: Ledger): void;
  protected abstract writeHeld(ledger: Ledger): void;
}
