import { Copy, type Ledger } from "./copy.ts";
import type { Source } from "./fields.ts";
import { type Item, writeItem, writeItems } from "./items.ts";
import type { Branch, Entry } from "./layout.ts";
import { compareValues } from "./values.ts";
import { ADD, DELETE } from "./writer.ts";

/**
 * A collection of lasting entries, in the order that they came into view. Nearly all of a busy room's work is here, so
 * entries are matched by a flag, and what is read on every pass lies in arrays of its own.
 */
export class CrowdCopy extends Copy {
  private readonly branch: Branch;
  private readonly entries: Entry[] = [];
  private readonly copies: Copy[] = [];
  private readonly places: (Item & { copy: Copy })[] = [];
  private nextIndex = 0;

  constructor(refId: number, branch: Branch) {
    super(refId, branch.typeId);
    this.branch = branch;
  }

  forEachChild(visit: (child: Copy, key?: string) => void): void {
    for (const { copy, key } of this.places) visit(copy, this.branch.kind === "map" ? String(key) : undefined);
  }

  protected writeChanges(ledger: Ledger): void {
    const { entries, copies } = this;
    const listed = (this.branch.lasting as (holder: Source) => readonly Entry[])(this.source);
    for (let i = 0; i < listed.length; i++) listed[i].isUnmatched = true;
    this.dropUnlisted(ledger);
    if (entries.length < listed.length) this.addUnmatched(listed, ledger);
    // The first touch of a copy misses the cache. In a short loop of their own, those waits overlap.
    for (let i = 0; i < copies.length; i++) copies[i].owned = entries[i].owned;
    for (let i = 0; i < copies.length; i++) copies[i].update(ledger);
  }

  private dropUnlisted(ledger: Ledger): void {
    const { entries, copies, places } = this;
    const isArray = this.branch.kind === "array";
    let kept = 0;
    for (let i = 0; i < entries.length; i++) {
      if (!entries[i].isUnmatched) {
        ledger.out.operation(this.refId, DELETE);
        ledger.out.number(isArray ? i : places[i].index);
        ledger.release(copies[i]);
        continue;
      }
      entries[i].isUnmatched = false;
      if (kept < i) {
        entries[kept] = entries[i];
        copies[kept] = copies[i];
        places[kept] = places[i];
      }
      kept++;
    }
    if (kept === entries.length) return;
    entries.length = copies.length = places.length = kept;
    if (isArray) ledger.out.switchAgain();
  }

  private addUnmatched(listed: readonly Entry[], ledger: Ledger): void {
    const { branch } = this;
    const arrivals = listed.filter((entry) => entry.isUnmatched);
    for (const entry of arrivals) entry.isUnmatched = false;
    const keepsKeys = branch.kind === "map" && !branch.hidesKeys;
    if (arrivals.length > 1) arrivals.sort((a, b) => (keepsKeys ? compareValues(a.key, b.key) : ledger.compare(a, b)));
    for (const entry of arrivals) {
      const index = branch.kind === "array" ? this.places.length : this.nextIndex++;
      const place = { index, key: branch.hidesKeys ? ledger.newKey() : entry.key, copy: ledger.holdRecord(entry) };
      this.entries.push(entry);
      this.copies.push(place.copy);
      this.places.push(place);
      writeItem(ledger.out, this.refId, branch, ADD, place);
    }
  }

  protected writeHeld(ledger: Ledger): void {
    writeItems(ledger, this.refId, this.branch, this.places, this.isRenumbered, () => this.nextIndex++);
  }
}
