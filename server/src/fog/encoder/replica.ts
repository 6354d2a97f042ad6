import { CollectionCopy } from "./collection-copy.ts";
import type { Copy, Ledger } from "./copy.ts";
import { CrowdCopy } from "./crowd-copy.ts";
import type { Source } from "./fields.ts";
import { type Branch, type Entry, type Layout, Listing } from "./layout.ts";
import { RecordCopy } from "./record-copy.ts";
import { RefIds } from "./ref-ids.ts";
import { readLeaf } from "./snapshots.ts";
import { compareValues } from "./values.ts";
import { ValuesCopy } from "./values-copy.ts";
import { Writer } from "./writer.ts";

const NOTHING = new Uint8Array(0);
// All viewers use the same two, which so stay in the cache.
const sharedWriter = new Writer();
const listing = new Listing();

/**
 * All that one client holds. Its bytes follow from what that client has been sent and what it is to hold now, and
 * from nothing else: it has never heard of the world's ids, indexes or change tracking.
 */
export class Replica implements Ledger {
  readonly out: Writer;
  readonly ids: RefIds = new RefIds();
  pass = 0;
  isResuming = false;
  private readonly root: RecordCopy;
  private readonly records = new Map<object | undefined, RecordCopy>();
  private readonly released: Copy[] = [];
  /** Of this pass. */
  private signatures: Map<Entry, Uint8Array> | undefined;
  private keys = 0;
  private lastWholePass = 0;

  constructor(layout: Layout, out: Writer = sharedWriter) {
    this.root = new RecordCopy(0, layout);
    this.out = out;
  }

  /** The changes that bring the client to `source`. They are lent until any replica is next used. */
  patch(source: object, owned = false): Uint8Array {
    this.begin();
    this.root.source = source as Source;
    this.root.owned = owned;
    this.root.update(this);
    if (this.released.length > 0) this.collect();
    return this.written();
  }

  /** The whole of the last patched state, for a new connection. From the second on, that may be an old client's. */
  whole(): Uint8Array {
    this.begin();
    this.isResuming = this.lastWholePass > 0;
    this.lastWholePass = this.pass;
    if (this.isResuming) this.ids.retireAll();
    this.root.recite(this);
    return this.written();
  }

  /** Visits each record that the client holds, with its key if it is in a map. */
  forEachRecord(visit: (source: object, key: string | undefined) => void): void {
    const reached = new Set<Copy>([this.root]);
    for (const copy of reached) {
      copy.forEachChild((child, key) => {
        if (child instanceof RecordCopy) visit(child.source, key);
        reached.add(child);
      });
    }
  }

  list(branch: Branch, holder: Source, owned: boolean): Listing {
    listing.size = 0;
    branch.list(holder, owned, listing);
    return listing;
  }

  holdRecord({ value, layout, identity, owned }: Entry, except?: Copy): Copy {
    let copy = identity && this.records.get(identity);
    // One that the last whole state left out is held only by a cycle, which a new client does not have.
    const isHeld = copy && (copy.pass < 0 || copy.pass >= this.lastWholePass);
    if (copy && isHeld && copy !== except && copy.layout === layout) {
      copy.holders++;
    } else {
      copy = new RecordCopy(this.ids.take(), layout as Layout);
      copy.identity = identity;
      if (identity) this.records.set(identity, copy);
    }
    copy.source = value as Source;
    copy.owned = owned;
    return copy;
  }

  newCollection(branch: Branch): Copy {
    if (branch.lasting) return new CrowdCopy(this.ids.take(), branch);
    return new (branch.kind === "array" && branch.scalar ? ValuesCopy : CollectionCopy)(this.ids.take(), branch);
  }

  /** What nothing holds is gone at once, so an instance that a pool hands out again is not taken for what it was. */
  release(copy: Copy): void {
    this.released.push(copy);
    if (--copy.holders > 0) return;
    if (copy instanceof RecordCopy) this.forget(copy);
    copy.forEachChild((child) => this.release(child));
  }

  private forget(copy: RecordCopy): void {
    if (this.records.get(copy.identity) === copy) this.records.delete(copy.identity);
  }

  newKey(): string {
    // With a letter first, since an object puts keys that look like whole numbers out of their order.
    return `k${(this.keys++).toString(36)}`;
  }

  compare(a: Entry, b: Entry): number {
    const layout = a.layout as Layout;
    const byClass = layout.typeId - (b.layout as Layout).typeId || Number(a.owned) - Number(b.owned);
    if (byClass !== 0) return byClass;
    for (const leaf of layout.leaves) {
      const order = compareValues(
        readLeaf(leaf, a.value as Source, a.owned),
        readLeaf(leaf, b.value as Source, b.owned),
      );
      if (order !== 0) return order;
    }
    // One level only, since records may lead back to each other.
    if (layout.branches.length === 0 || this.out !== sharedWriter) return 0;
    return Buffer.compare(this.signatureOf(a), this.signatureOf(b));
  }

  /** What a client that held nothing would be sent of a record. */
  private signatureOf(entry: Entry): Uint8Array {
    this.signatures ??= new Map();
    let bytes = this.signatures.get(entry);
    if (!bytes) {
      bytes = new Replica(entry.layout as Layout, new Writer()).patch(entry.value as object, entry.owned);
      this.signatures.set(entry, bytes);
    }
    return bytes;
  }

  private begin(): void {
    this.pass++;
    this.signatures = undefined;
    this.out.restart();
  }

  /** Frees the ids that the client forgets at the end of this patch. */
  private collect(): void {
    for (const copy of this.released) {
      // Things that left the view together, and hold each other, would otherwise stay with the client for ever.
      // A record that is known by its source may only have been skipped, in a branch that did not change.
      const isUnreached = copy.holders > 0 && copy.pass !== this.pass;
      if (!isUnreached || !(copy instanceof RecordCopy) || !copy.identity || copy.identity === copy.source) continue;
      this.forget(copy);
      copy.letGo(this);
    }
    for (const copy of this.released) {
      if (copy.holders !== 0) continue;
      copy.holders = -1;
      this.ids.giveBack(copy.refId);
    }
    this.released.length = 0;
  }

  private written(): Uint8Array {
    const { bytes, offset } = this.out;
    return offset === 0 ? NOTHING : bytes.subarray(0, offset);
  }
}
