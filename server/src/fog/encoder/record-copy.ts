import { Copy, differs, type Ledger } from "./copy.ts";
import type { Source } from "./fields.ts";
import type { Branch, Layout } from "./layout.ts";
import { ADD, DELETE } from "./writer.ts";

const NEVER = Symbol();

/** What one of a record's branches holds. */
class Limb {
  copy: Copy | undefined = undefined;
  id: unknown = undefined;
  version: unknown = NEVER;
  isDue = false;
}

export class RecordCopy extends Copy {
  readonly layout: Layout;
  /** One for each leaf, as last sent. */
  private readonly values: unknown[];
  private readonly limbs: Limb[];

  constructor(refId: number, layout: Layout) {
    super(refId, layout.typeId);
    this.layout = layout;
    this.values = layout.leaves.map(() => undefined);
    this.limbs = layout.branches.map(() => new Limb());
  }

  forEachChild(visit: (child: Copy) => void): void {
    for (const { copy } of this.limbs) if (copy) visit(copy);
  }

  protected writeChanges(ledger: Ledger): void {
    const { source, owned, values, limbs } = this;
    const { leaves, branches } = this.layout;
    const { out } = ledger;
    for (let i = 0; i < leaves.length; i++) {
      const leaf = leaves[i];
      const value = leaf.own && !owned ? undefined : (source[leaf.name] ?? undefined);
      if (!differs(value, values[i])) continue;
      values[i] = value;
      out.operation(this.refId, (value === undefined ? DELETE : ADD) | leaf.index);
      if (value !== undefined) out.value(leaf.scalar, value);
    }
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
    for (const [i, { index, scalar }] of this.layout.leaves.entries()) {
      const value = this.values[i];
      if (value === undefined && !isResuming) continue;
      out.operation(this.refId, (value === undefined ? DELETE : ADD) | index);
      if (value !== undefined) out.value(scalar, value);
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
