import { Copy, type Ledger } from "./copy.ts";
import type { Source } from "./fields.ts";
import type { Branch, Layout } from "./layout.ts";
import { readLeaf, type Snapshot, type Snapshots } from "./snapshots.ts";
import { differs } from "./values.ts";
import { ADD, DELETE } from "./writer.ts";

const NEVER = Symbol();
const NONE: never[] = [];

/** What one of a record's branches holds. */
class Limb {
  copy: Copy | undefined = undefined;
  id: unknown = undefined;
  version: unknown = NEVER;
  isDue = false;
}

export class RecordCopy extends Copy {
  readonly layout: Layout;
  identity: object | undefined = undefined;
  /** One for each leaf, as last sent. */
  private values: unknown[];
  private snapshot: Snapshot | undefined = undefined;
  private readonly limbs: Limb[];

  constructor(refId: number, layout: Layout) {
    super(refId, layout.typeId);
    this.layout = layout;
    this.values = layout.snapshots ? NONE : layout.leaves.map(() => undefined);
    this.limbs = layout.branches.length === 0 ? NONE : layout.branches.map(() => new Limb());
  }

  forEachChild(visit: (child: Copy) => void): void {
    for (const { copy } of this.limbs) if (copy) visit(copy);
  }

  /** Empties every branch. */
  letGo(ledger: Ledger): void {
    for (const [i, limb] of this.limbs.entries()) {
      if (limb.copy) ledger.out.operation(this.refId, DELETE | this.layout.branches[i].index);
    }
    // Emptied first, since a release may come round to this record.
    for (const { copy } of this.limbs.splice(0)) if (copy) ledger.release(copy);
  }

  protected writeChanges(ledger: Ledger): void {
    const { source, limbs } = this;
    const { branches, snapshots } = this.layout;
    if (snapshots === undefined) this.writeLeaves(ledger);
    else this.writeSnapshot(snapshots, ledger);
    // All of this record's own changes come first, which saves switching back to it.
    for (let i = 0; i < branches.length; i++) {
      const branch = branches[i];
      const limb = limbs[i];
      const version = branch.version === undefined ? NEVER : branch.version(source);
      limb.isDue = version === NEVER || version !== limb.version;
      limb.version = version;
      if (limb.isDue) this.attach(branch, limb, ledger);
    }
    for (let i = 0; i < branches.length; i++) if (limbs[i].isDue) limbs[i].copy?.update(ledger);
  }

  private writeLeaves({ out }: Ledger): void {
    const { source, owned, values } = this;
    const { leaves } = this.layout;
    let i = 0;
    // Plain data mostly has its fields in the schema's order, and `for…in` reads those without looking up their names.
    if (source.constructor === Object) {
      for (const name in source) {
        if (i === leaves.length || leaves[i].own) break;
        if (name !== leaves[i].name) continue;
        const value = source[name] ?? undefined;
        if (differs(value, values[i])) this.writeLeaf(i, value, out);
        i++;
      }
    }
    for (; i < leaves.length; i++) {
      const value = readLeaf(leaves[i], source, owned);
      if (differs(value, values[i])) this.writeLeaf(i, value, out);
    }
  }

  private writeLeaf(index: number, value: unknown, out: Ledger["out"]): void {
    this.values[index] = value;
    out.leaf(this.refId, this.layout.leaves[index], value);
  }

  private writeSnapshot(snapshots: Snapshots, { out }: Ledger): void {
    let { snapshot } = this;
    if (snapshot === undefined || snapshot.source !== this.source || snapshot.owned !== this.owned)
      snapshot = this.snapshot = snapshots.of(this.source, this.owned);
    snapshot.writeSince(this.values, this.refId, out);
    this.values = snapshot.values;
  }

  private attach(branch: Branch, limb: Limb, ledger: Ledger): void {
    const { source, owned } = this;
    const before = limb.copy;
    if ((branch.own && !owned) || source[branch.name] == null) {
      limb.copy = undefined;
    } else if (branch.kind !== "record") {
      limb.copy ??= ledger.newCollection(branch);
      limb.copy.source = source;
      limb.copy.owned = owned;
    } else {
      const { size, entries } = ledger.list(branch, source, owned);
      if (size === 0) limb.copy = undefined;
      else if (before === undefined || entries[0].id !== limb.id) limb.copy = ledger.holdRecord(entries[0], before);
      if (limb.copy) {
        limb.id = entries[0].id;
        limb.copy.source = entries[0].value as Source;
        limb.copy.owned = entries[0].owned;
      }
    }
    if (limb.copy === before) return;
    if (before) ledger.release(before);
    ledger.out.operation(this.refId, (before ? DELETE : 0) | (limb.copy ? ADD : 0) | branch.index);
    if (limb.copy) ledger.out.reference(limb.copy.refId, limb.copy.typeId, branch.typeId);
  }

  /** A client that comes back is told of the empty fields too: its decoder would keep their old values. */
  protected writeHeld(ledger: Ledger): void {
    const { out, isResuming } = ledger;
    for (const [i, leaf] of this.layout.leaves.entries()) {
      if (this.values[i] !== undefined || isResuming) out.leaf(this.refId, leaf, this.values[i]);
    }
    for (const [i, { index, kind, typeId }] of this.layout.branches.entries()) {
      const { copy } = this.limbs[i];
      if (copy) {
        copy.recount(ledger, this.isRenumbered);
        out.operation(this.refId, (isResuming && kind === "record" ? DELETE : 0) | ADD | index);
        out.reference(copy.refId, copy.typeId, typeId);
      } else if (isResuming) {
        out.operation(this.refId, DELETE | index);
      }
    }
    for (const { copy } of this.limbs) copy?.recite(ledger);
  }
}
