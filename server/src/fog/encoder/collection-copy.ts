import { Copy, type Ledger } from "./copy.ts";
import { type Scalar, type Source, scalarNamed } from "./fields.ts";
import { type Branch, Entry, type Listing } from "./layout.ts";
import { compareValues, differs } from "./values.ts";
import { ADD, CLEAR, DELETE, REPLACE } from "./writer.ts";

const KEY = scalarNamed("string");

/** An entry that the client holds, or is about to. */
class Slot extends Entry {
  /** Its number on the wire, which in an array is its place. -1 until it is sent. */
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

/** A map, a set, a stream, or an array of records. */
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
    const { branch, source } = this;
    const arrivals = branch.lasting
      ? this.matchLasting(branch.lasting(source))
      : this.matchListed(ledger.list(branch, source, this.owned));
    if (arrivals) this.rearrange(arrivals, ledger);
    const { held } = this;
    for (let i = 0; i < held.length; i++) {
      const slot = held[i];
      if (slot.copy) slot.copy.update(ledger);
      else if (differs(slot.value, slot.sent)) this.write(REPLACE, slot, ledger);
    }
  }

  /** Marks the slots that are gone, and returns the new ones. Returns undefined if nothing has come or gone. */
  private matchLasting(entries: readonly Entry[]): Slot[] | undefined {
    const { held } = this;
    for (let i = 0; i < entries.length; i++) entries[i].isUnmatched = true;
    let kept = 0;
    for (let i = 0; i < held.length; i++) {
      const slot = held[i];
      const entry = slot.id as Entry;
      slot.isGone = !entry.isUnmatched;
      if (slot.isGone) continue;
      (slot.copy as Copy).owned = entry.owned;
      entry.isUnmatched = false;
      kept++;
    }
    if (kept === held.length && kept === entries.length) return undefined;
    const arrivals: Slot[] = [];
    for (let i = 0; kept + arrivals.length < entries.length; i++) {
      if (entries[i].isUnmatched) arrivals.push(new Slot(entries[i]));
      entries[i].isUnmatched = false;
    }
    return arrivals;
  }

  /** The same, for entries that have to be looked up by id. */
  private matchListed({ entries, size }: Listing): Slot[] | undefined {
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
    if (hidesOrder && arrivals.length > 1) {
      if (kind === "map" && !hidesKeys) arrivals.sort((a, b) => compareValues(a.key, b.key));
      else arrivals.sort((a, b) => (scalar ? compareValues(a.value, b.value) : ledger.compare(a, b)));
    }
    if (kind === "array" && kept.length < this.held.length) out.switchAgain();
    this.held = kind === "array" && !hidesOrder ? this.listed.slice() : kept.concat(arrivals);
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
    const { kind, scalar, typeId } = this.branch;
    const { copy } = slot;
    out.operation(this.refId, operation);
    out.number(slot.index);
    if (operation === ADD && kind === "map") out.value(KEY, slot.key);
    if (copy) out.reference(copy.refId, operation === ADD ? copy.typeId : typeId, typeId);
    else out.value(scalar as Scalar, slot.value);
    slot.sent = slot.value;
  }

  protected writeHeld(ledger: Ledger): void {
    const { kind } = this.branch;
    // A returning client's decoder prunes no stream, and takes a record that moved in an array for one that left.
    const startsOver = kind === "stream" || kind === "array";
    if (ledger.isResuming && kind === "stream") ledger.out.operation(this.refId, CLEAR);
    for (const slot of this.held) {
      const isRenumbered = slot.copy?.recount(ledger, startsOver || this.isRenumbered);
      // Nor does it replace what a set has at an index.
      if (isRenumbered && kind === "set") slot.index = this.nextIndex++;
      this.write(ADD, slot, ledger);
    }
    for (const { copy } of this.held) copy?.recite(ledger);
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
