import { Copy, type Ledger } from "./copy.ts";
import type { Source } from "./fields.ts";
import { writeItem, writeItems } from "./items.ts";
import { type Branch, Entry, type Listing } from "./layout.ts";
import { compareValues, differs } from "./values.ts";
import { ADD, DELETE, REPLACE } from "./writer.ts";

/** An entry that the client holds, or is about to. */
class Slot extends Entry {
  /** As in `Item`. -1 until it is sent. */
  index = -1;
  copy: Copy | undefined = undefined;
  /** A primitive, as the client has it. */
  sent: unknown = undefined;
  isGone = false;
  /** While matching: the next slot with the same id. */
  twin: Slot | undefined = undefined;

  constructor({ id, key, value, layout, identity, owned }: Entry) {
    super();
    this.id = id;
    this.key = key;
    this.value = value;
    this.layout = layout;
    this.identity = identity;
    this.owned = owned;
  }
}

/** A map, a set, a stream, or an array of records. Its order may be hidden only if it holds primitives. */
export class CollectionCopy extends Copy {
  private readonly branch: Branch;
  /** In the client's order. */
  private held: Slot[] = [];
  /** In the order of the last listing, which the next one mostly repeats. */
  private listed: Slot[] = [];
  private nextIndex = 0;

  constructor(refId: number, branch: Branch) {
    super(refId, branch.typeId);
    this.branch = branch;
  }

  forEachChild(visit: (child: Copy, key?: string) => void): void {
    for (const { copy, key } of this.held) if (copy) visit(copy, this.branch.kind === "map" ? String(key) : undefined);
  }

  protected writeChanges(ledger: Ledger): void {
    const arrivals = this.match(ledger.list(this.branch, this.source, this.owned));
    if (arrivals) this.rearrange(arrivals, ledger);
    const { held } = this;
    for (let i = 0; i < held.length; i++) {
      const slot = held[i];
      if (slot.copy) slot.copy.update(ledger);
      else if (differs(slot.value, slot.sent)) this.write(REPLACE, slot, ledger);
    }
  }

  /** Marks the slots that are gone, and returns the new ones. Returns undefined if nothing has come or gone. */
  private match({ entries, size }: Listing): Slot[] | undefined {
    const { listed } = this;
    let start = 0;
    for (; start < size && start < listed.length && isSame(listed[start], entries[start]); start++)
      refresh(listed[start], entries[start]);
    if (start === size && start === listed.length) return undefined;
    const byId = new Map<unknown, Slot | undefined>();
    for (let i = listed.length - 1; i >= start; i--) {
      listed[i].isGone = true;
      listed[i].twin = byId.get(listed[i].id);
      byId.set(listed[i].id, listed[i]);
    }
    const arrivals: Slot[] = [];
    for (let i = start; i < size; i++) {
      const entry = entries[i];
      let slot = byId.get(entry.id);
      if (slot?.twin) byId.set(entry.id, slot.twin);
      if (slot?.isGone && isSame(slot, entry)) {
        slot.isGone = false;
        refresh(slot, entry);
      } else {
        slot = new Slot(entry);
        arrivals.push(slot);
      }
      slot.twin = undefined;
      listed[i] = slot;
    }
    listed.length = size;
    return arrivals;
  }

  private rearrange(arrivals: Slot[], ledger: Ledger): void {
    const { kind, hidesOrder, hidesKeys, scalar } = this.branch;
    const { out } = ledger;
    const kept: Slot[] = [];
    for (const slot of this.held) {
      if (!slot.isGone) {
        kept.push(slot);
        continue;
      }
      out.operation(this.refId, DELETE);
      out.number(slot.index);
      if (slot.copy) ledger.release(slot.copy);
    }
    if (hidesOrder)
      arrivals.sort((a, b) =>
        hidesKeys || kind !== "map" ? compareValues(a.value, b.value) : compareValues(a.key, b.key),
      );
    if (kind === "array" && kept.length < this.held.length) out.switchAgain();
    this.held = kind === "array" ? this.listed.slice() : kept.concat(arrivals);
    if (kind === "array") {
      this.reorder(kept, ledger);
      return;
    }
    for (const slot of arrivals) {
      slot.index = this.nextIndex++;
      if (hidesKeys) slot.key = ledger.newKey();
      if (!scalar) slot.copy = ledger.holdRecord(slot);
      this.write(ADD, slot, ledger);
    }
  }

  /** Turns the client's array from `kept` into `held`: first the order of what it has, then what is new. */
  private reorder(kept: Slot[], ledger: Ledger): void {
    const stayers = this.held.filter(({ copy }) => copy);
    for (const [index, slot] of stayers.entries()) {
      slot.index = index;
      if (slot !== kept[index]) this.write(REPLACE, slot, ledger);
    }
    let passed = 0;
    for (const [index, slot] of this.held.entries()) {
      slot.index = index;
      if (slot.copy) passed++;
      else {
        // The decoder ignores a record that is inserted just before itself.
        slot.copy = ledger.holdRecord(slot, stayers[passed]?.copy);
        this.write(ADD, slot, ledger);
      }
    }
  }

  private write(operation: number, slot: Slot, { out }: Ledger): void {
    writeItem(out, this.refId, this.branch, operation, slot);
    slot.sent = slot.value;
  }

  protected writeHeld(ledger: Ledger): void {
    writeItems(ledger, this.refId, this.branch, this.held, this.isRenumbered, () => this.nextIndex++);
  }
}

function isSame(slot: Slot, entry: Entry): boolean {
  return !differs(slot.id, entry.id) && slot.identity === entry.identity && slot.layout === entry.layout;
}

function refresh(slot: Slot, { value, owned }: Entry): void {
  slot.value = value;
  if (slot.copy === undefined) return;
  slot.copy.source = value as Source;
  slot.copy.owned = owned;
}
