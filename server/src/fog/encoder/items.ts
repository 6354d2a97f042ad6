// How the items of a collection are written, whichever way they were matched.
import type { Copy, Ledger } from "./copy.ts";
import { type Scalar, scalarNamed } from "./fields.ts";
import type { Branch } from "./layout.ts";
import { ADD, CLEAR, type Writer } from "./writer.ts";

const KEY = scalarNamed("string");

export interface Item {
  /** Its number on the wire, which in an array is its place. */
  index: number;
  key: string | number;
  /** A record has a copy, and a primitive only its value. */
  copy: Copy | undefined;
  value?: unknown;
}

export function writeItem(out: Writer, refId: number, branch: Branch, operation: number, item: Item): void {
  const { copy } = item;
  out.operation(refId, operation);
  out.number(item.index);
  if (operation === ADD && branch.kind === "map") out.value(KEY, item.key);
  if (copy) out.reference(copy.refId, operation === ADD ? copy.typeId : branch.typeId, branch.typeId);
  else out.value(branch.scalar as Scalar, item.value);
}

/** For a whole state. */
export function writeItems(
  ledger: Ledger,
  refId: number,
  branch: Branch,
  items: readonly Item[],
  renumber: boolean,
  newIndex: () => number,
): void {
  const { kind } = branch;
  // A returning client's decoder prunes no stream, and takes a record that moved in an array for one that left.
  const startsOver = renumber || kind === "stream" || kind === "array";
  if (ledger.isResuming && kind === "stream") ledger.out.operation(refId, CLEAR);
  for (const [place, item] of items.entries()) {
    const isRenumbered = item.copy?.recount(ledger, startsOver);
    if (kind === "array") item.index = place;
    // Nor does it replace what a set has at an index.
    else if (isRenumbered && kind === "set") item.index = newIndex();
    writeItem(ledger.out, refId, branch, ADD, item);
  }
  for (const { copy } of items) copy?.recite(ledger);
}
