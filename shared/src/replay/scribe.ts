import type { Cells } from "../protocol/cells.ts";
import { ByteWriter, zigzag } from "./bytes.ts";
import { FORMAT, Sort, Step } from "./format.ts";
import { type Ledger, shapeOf } from "./ledger.ts";
import { blankSlate, type Mask, writeLight } from "./light.ts";

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const utf8 = new TextEncoder();
const NEVER = Symbol();
const changed = new Uint16Array(1024);

/** Writes a stretch of parts, of which the first stands alone. */
export class Scribe {
  /** The view that the next steps are of. */
  view = 0;
  private readonly out = new ByteWriter();
  private readonly words = new Map<string, number>();
  private readonly slate = blankSlate();
  private readonly censor: (text: string) => string;
  private writtenView = -1;
  private runX = 0;
  private runY = 0;

  /** Every text passes through `censor`. */
  constructor(censor: (text: string) => string) {
    this.censor = censor;
    this.out.append(Uint8Array.of(FORMAT, 1));
  }

  /** Ends the part, between two ticks. */
  cut(): Uint8Array {
    const part = this.out.take();
    this.out.append(Uint8Array.of(FORMAT, 0));
    return part;
  }

  endTick(): void {
    this.out.number(Step.tick);
  }

  step(step: number): void {
    if (this.view !== this.writtenView) {
      this.writtenView = this.view;
      this.out.number(Step.eyes);
      this.out.number(this.view);
    }
    this.out.number(step);
  }

  /** Writes the fields that have changed. All the records of a list must have the same fields. */
  record(ledger: Ledger, index: number, record: object): void {
    const { rows, words } = ledger;
    ledger.shape ??= shapeOf(record);
    const { fields, update } = ledger.shape;
    if (index === rows.length) rows.push(fields.map(() => NEVER));
    const row = rows[index];
    const count = update(record, row, changed);
    if (count === 0) return;
    this.open(Step.record, ledger, index);
    for (let i = 0; i < count; i++) {
      const at = changed[i];
      if (words[at] > 0) this.out.number(words[at]);
      else words[at] = this.word(fields[at], 0, 0);
      this.value(row[at]);
    }
    this.out.number(0);
  }

  /** A record is known by its first field, so that taking one out does not rewrite those after it. */
  list(ledger: Ledger, records: readonly object[]): void {
    const { rows } = ledger;
    for (let index = 0; index < records.length; index++) {
      const id = index < rows.length ? ledger.shape?.firstOf(records[index]) : undefined;
      if (index < rows.length && rows[index][0] !== id) {
        let later = index;
        while (later < rows.length && rows[later][0] !== id) later++;
        if (later < rows.length) while (later > index) this.drop(ledger, --later);
      }
      this.record(ledger, index, records[index]);
    }
    while (rows.length > records.length) this.drop(ledger, rows.length - 1);
  }

  event(event: object): void {
    this.step(Step.event);
    for (const field in event) {
      this.word(field, 0, 0);
      this.value((event as Record<string, unknown>)[field]);
    }
    this.out.number(0);
  }

  /** `list` gives each cell to the function that it is handed. */
  terrain(list: (visit: (x: number, y: number, terrain: number) => void) => void): void {
    this.step(Step.terrain);
    this.runX = this.runY = 0;
    let [first, row, length, kind] = [0, 0, 0, 0];
    list((x, y, terrain) => {
      if (length > 0 && x === first + length && y === row && terrain === kind) return void length++;
      this.run(first, row, length, kind);
      first = x;
      row = y;
      length = 1;
      kind = terrain;
    });
    this.run(first, row, length, kind);
    this.out.number(0);
  }

  light(mask: Mask, cells: Cells, shiftX: number, shiftY: number): void {
    this.step(Step.light);
    writeLight(this.out, this.slate, mask, cells, shiftX, shiftY);
  }

  private run(x: number, y: number, length: number, terrain: number): void {
    if (length === 0) return;
    const { out } = this;
    out.number(length);
    out.signed(x - this.runX);
    out.signed(y - this.runY);
    out.number(terrain);
    this.runX = x + length;
    this.runY = y;
  }

  private open(step: number, ledger: Ledger, index: number): void {
    this.step(step);
    if (ledger.word > 0) this.out.number(ledger.word);
    else ledger.word = this.word(ledger.name, 0, 0);
    this.out.number(index);
  }

  private drop(ledger: Ledger, index: number): void {
    this.open(Step.drop, ledger, index);
    ledger.rows.splice(index, 1);
  }

  private value(value: unknown): void {
    if (typeof value === "number" && (value << 4) >> 4 === value) this.out.number((zigzag(value) << 2) | Sort.whole);
    else if (typeof value === "string") this.word(value, 2, Sort.word);
    else if (typeof value === "boolean") this.out.number((Number(value) << 2) | Sort.truth);
    else this.word(JSON.stringify(value ?? null), 2, Sort.json);
  }

  /** Returns its index. */
  private word(text: string, shift: number, sort: number): number {
    const { words, out } = this;
    const known = words.get(text);
    out.number(((known ?? words.size + 1) << shift) | sort);
    if (known !== undefined) return known;
    words.set(text, words.size + 1);
    const bytes = utf8.encode(this.censor(text));
    out.number(bytes.length);
    out.append(bytes);
    return words.size;
  }
}
