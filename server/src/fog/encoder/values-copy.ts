import { Copy, type Ledger } from "./copy.ts";
import type { Scalar } from "./fields.ts";
import type { Branch } from "./layout.ts";
import { differs } from "./values.ts";
import { ADD, DELETE, REPLACE, Writer } from "./writer.ts";

/** How far a queue is looked at for having moved along, before it is simply written over. */
const LONGEST_SHIFT = 32;

const scratch = new Writer();

/** What a client makes of a value. */
function received(scalar: Scalar, value: unknown): unknown {
  scratch.restart();
  scratch.value(scalar, value);
  return scalar.read(scratch.bytes, { offset: 0 });
}

function matches(a: unknown[], aStart: number, b: unknown[], bStart: number, count: number): boolean {
  for (let i = 0; i < count; i++) if (differs(a[aStart + i], b[bStart + i])) return false;
  return true;
}

/** An array of primitives. Its items have no identity, so pushes, shifts and splices are told from the values. */
export class ValuesCopy extends Copy {
  private readonly branch: Branch;
  private values: unknown[] = [];

  constructor(refId: number, branch: Branch) {
    super(refId, branch.typeId);
    this.branch = branch;
  }

  forEachChild(): void {}

  protected writeChanges(ledger: Ledger): void {
    const { entries, size } = ledger.list(this.branch, this.source, this.owned);
    const old = this.values;
    let head = 0;
    while (head < size && head < old.length && !differs(old[head], entries[head].value)) head++;
    if (head === size && head === old.length) return;
    const now = entries.slice(0, size).map(({ value }) => value);
    this.values = now;
    let tail = 0;
    while (head + tail < Math.min(size, old.length) && !differs(old[old.length - 1 - tail], now[size - 1 - tail]))
      tail++;
    const [oldEnd, nowEnd] = [old.length - tail, size - tail];
    if (oldEnd > head && nowEnd > head && this.writeShift(old, ledger)) return;
    // The decoder ignores a value that is inserted just before its equal, so then the tail is written over.
    const inserts = tail > 0 && nowEnd > oldEnd && !this.hasEqual(now.slice(oldEnd, nowEnd), old[oldEnd]);
    const common = inserts || nowEnd < oldEnd ? Math.min(oldEnd, nowEnd) : old.length;
    for (let i = head; i < common; i++) if (differs(old[i], now[i])) this.write(REPLACE, i, ledger);
    if (nowEnd < oldEnd) this.remove(nowEnd, oldEnd, ledger);
    else for (let i = common; i < (inserts ? nowEnd : size); i++) this.write(ADD, i, ledger);
  }

  /** For a queue that lost its first items and gained some at its end, if that is shorter to tell. */
  private writeShift(old: unknown[], ledger: Ledger): boolean {
    const now = this.values;
    const replaced = now.reduce((count: number, value, i) => count + Number(differs(value, old[i])), 0);
    for (let shift = 1; shift < old.length && shift <= LONGEST_SHIFT; shift++) {
      const kept = old.length - shift;
      if (kept > now.length || shift + now.length - kept > replaced || !matches(old, shift, now, 0, kept)) continue;
      this.remove(0, shift, ledger);
      ledger.out.switchAgain();
      for (let i = kept; i < now.length; i++) this.write(ADD, i, ledger);
      return true;
    }
    return false;
  }

  private hasEqual(values: unknown[], other: unknown): boolean {
    const scalar = this.branch.scalar as Scalar;
    const seen = received(scalar, other);
    return values.some((value) => received(scalar, value) === seen);
  }

  private remove(start: number, end: number, { out }: Ledger): void {
    for (let index = start; index < end; index++) {
      out.operation(this.refId, DELETE);
      out.number(index);
    }
  }

  private write(operation: number, index: number, { out }: Ledger): void {
    out.operation(this.refId, operation);
    out.number(index);
    out.value(this.branch.scalar as Scalar, this.values[index]);
  }

  protected writeHeld(ledger: Ledger): void {
    for (let index = 0; index < this.values.length; index++) this.write(ADD, index, ledger);
  }
}
