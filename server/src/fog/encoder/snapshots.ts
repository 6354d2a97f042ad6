// When many viewers hold the same record, it is read once in a round and its changes are encoded once.
import type { Leaf, Source } from "./fields.ts";
import { differs } from "./values.ts";
import { Writer } from "./writer.ts";

export function readLeaf({ name, own }: Leaf, source: Source, owned: boolean): unknown {
  return own && !owned ? undefined : (source[name] ?? undefined);
}

/** A stretch of time in which no source changes. */
export class Round {
  number = 0;
  /** Every snapshot's changes, end to end. */
  readonly changes: Writer = new Writer();

  next(): void {
    this.number++;
    this.changes.restart();
  }
}

/** A record's leaves, as its owners have them or as the others do. */
export class Snapshot {
  readonly source: Source;
  readonly owned: boolean;
  /** Replaced and never altered, so a viewer can keep it as its account of what it was sent. */
  values: unknown[];
  private earlier: unknown[] | undefined = undefined;
  /** Where the changes from `earlier` to `values` are. */
  private start = 0;
  private end = 0;
  private readAt = -1;
  private readonly leaves: readonly Leaf[];
  private readonly round: Round;

  constructor(source: Source, owned: boolean, leaves: readonly Leaf[], round: Round) {
    this.source = source;
    this.owned = owned;
    this.leaves = leaves;
    this.round = round;
    this.values = leaves.map(() => undefined);
  }

  /** Writes what a viewer who was last sent `held` lacks. That viewer then has `values`. */
  writeSince(held: readonly unknown[], refId: number, out: Writer): void {
    if (this.readAt !== this.round.number) this.read();
    const { values, leaves } = this;
    if (held === values) return;
    if (held === this.earlier) out.operations(refId, this.round.changes.bytes, this.start, this.end);
    else for (let i = 0; i < leaves.length; i++) if (differs(values[i], held[i])) out.leaf(refId, leaves[i], values[i]);
  }

  private read(): void {
    const { leaves, values: old } = this;
    const { changes, number } = this.round;
    this.readAt = number;
    this.earlier = undefined;
    this.start = changes.offset;
    for (let i = 0; i < leaves.length; i++) {
      const value = readLeaf(leaves[i], this.source, this.owned);
      if (!differs(value, old[i])) continue;
      if (this.earlier === undefined) {
        this.earlier = old;
        this.values = old.slice();
      }
      this.values[i] = value;
      changes.leaf(0, leaves[i], value);
    }
    this.end = changes.offset;
  }
}

/** Those of one layout. */
export class Snapshots {
  private readonly ofOthers = new WeakMap<Source, Snapshot>();
  private readonly ofOwners = new WeakMap<Source, Snapshot>();
  private readonly leaves: readonly Leaf[];
  private readonly round: Round;

  constructor(leaves: readonly Leaf[], round: Round) {
    this.leaves = leaves;
    this.round = round;
  }

  of(source: Source, owned: boolean): Snapshot {
    const known = owned ? this.ofOwners : this.ofOthers;
    let snapshot = known.get(source);
    if (!snapshot) {
      snapshot = new Snapshot(source, owned, this.leaves, this.round);
      known.set(source, snapshot);
    }
    return snapshot;
  }
}
