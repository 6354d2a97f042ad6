import { LOOKS, Terrain } from "../dungeon/terrain.ts";
import { Cells, keyOf } from "../protocol/cells.ts";
import { Memory } from "../protocol/memory.ts";
import { ByteReader, unzigzag } from "./bytes.ts";
import { checkFormat } from "./file.ts";
import { BadReplay, checkCount, MOST, Sort, Step } from "./format.ts";
import { blankSlate, readLight } from "./light.ts";
import { eventOf, type Fields, type List, View } from "./view.ts";

declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

const utf8 = new TextDecoder();
/** Weights that make a unit of work take about as long as a cell does. */
const WORK_OF_A_FIELD = 4;
const WORK_OF_A_STEP = 8;
const WORK_OF_AN_OBJECT = 100;

/** Reads ticks in order, from a part that stands alone. */
export class Reader {
  /** By hero, with `THE_DARK` if the replay has it. */
  views = new Map<number, View>();
  /** The last part that stood alone, of those that have been begun. */
  stretch = -1;
  private readonly parts: readonly Uint8Array[];
  private readonly mostWork: number;
  private nextPart: number;
  private input = new ByteReader(new Uint8Array());
  private words: string[] = [];
  private slate = blankSlate();
  /** The views of the stretch before, whose maps go on unless they are forgotten. */
  private earlier = new Map<number, View>();
  private viewId = -1;
  private work = 0;
  private fields = 0;
  private squares = 0;

  constructor(parts: readonly Uint8Array[], first = 0, mostWork = Infinity) {
    this.parts = parts;
    this.mostWork = mostWork;
    this.nextPart = first;
  }

  /** Reads one tick, and returns whether there was one. */
  next(): boolean {
    while (this.input.isDone) {
      if (this.nextPart === this.parts.length) return false;
      this.beginPart();
    }
    for (const view of this.views.values()) if (view.events.length > 0) view.events = [];
    this.spend(WORK_OF_A_STEP * this.views.size);
    for (let step = this.input.byte(); step !== Step.tick; step = this.input.byte()) this.take(step);
    if (this.earlier.size > 0) this.earlier = new Map();
    return true;
  }

  private beginPart(): void {
    this.input = new ByteReader(this.parts[this.nextPart++]);
    checkFormat(this.input.byte());
    if (this.input.byte() === 1) {
      [this.earlier, this.views] = [this.views, new Map()];
      [this.stretch, this.words, this.slate] = [this.nextPart - 1, [], blankSlate()];
      this.viewId = -1;
      this.fields = this.squares = 0;
    } else if (this.stretch < 0) throw new BadReplay("damaged", "its beginning is missing");
  }

  private spend(work: number): void {
    this.work += work;
    if (this.work > this.mostWork) throw new BadReplay("tooLarge", "it would take too long to read");
  }

  private take(step: number): void {
    this.spend(WORK_OF_A_STEP);
    if (step === Step.eyes) {
      this.viewId = this.input.number();
      return;
    }
    const view = this.views.get(this.viewId) ?? this.addView();
    if (step === Step.record || step === Step.drop) this.edit(view, step);
    else if (step === Step.light) {
      view.cells = readLight(this.input, this.slate, view.cells);
      this.spend(WORK_OF_AN_OBJECT + view.cells.count);
    } else if (step === Step.event) {
      const event = eventOf(this.readFields(new Map()));
      if (event) checkCount(view.events.push(event), MOST.events, "events in one tick");
      this.spend(WORK_OF_AN_OBJECT);
    } else if (step === Step.terrain) this.readTerrain(view);
    else if (step === Step.forget) {
      this.spend(WORK_OF_AN_OBJECT);
      Object.assign(view, { memory: new Memory(), cells: new Cells(), squares: new Set() });
    } else if (step === Step.away) this.views.delete(this.viewId);
    else throw new BadReplay("damaged", `there is no step ${step}`);
  }

  private addView(): View {
    if (this.viewId < 0) throw new BadReplay("damaged", "a step is of no view");
    const view = new View();
    const { memory, squares } = this.earlier.get(this.viewId) ?? view;
    this.squares += squares.size;
    this.spend(4 * WORK_OF_AN_OBJECT);
    checkCount(this.views.set(this.viewId, Object.assign(view, { memory, squares })).size, MOST.views, "heroes");
    return view;
  }

  private edit({ lists }: View, step: number): void {
    const name = this.word(this.input.number());
    const list: List = lists.get(name) ?? { records: [], filled: undefined };
    checkCount(lists.set(name, list).size, MOST.lists, "lists in one view");
    const { records } = list;
    const index = this.input.number();
    if (index > records.length - (step === Step.drop ? 1 : 0)) throw new BadReplay("damaged", "a record is missing");
    list.filled = undefined;
    // A roster is filled in again whenever it changes.
    this.spend(name === "roster" ? WORK_OF_A_STEP * records.length : records.length >> 4);
    if (step === Step.drop) {
      this.fields -= 1 + records.splice(index, 1)[0].size;
      return;
    }
    if (index === records.length) {
      checkCount(records.push(new Map()), MOST.records, "records in one list");
      this.fields++;
    }
    this.fields -= records[index].size;
    this.fields += this.readFields(records[index]).size;
    checkCount(this.fields, MOST.fields, "fields at once");
  }

  private readFields(fields: Fields): Fields {
    for (let name = this.input.number(); name !== 0; name = this.input.number()) {
      fields.set(this.word(name), this.value(this.input.number()));
      this.spend(WORK_OF_A_FIELD);
    }
    return fields;
  }

  private value(code: number): unknown {
    const [sort, number] = [code & 3, code >> 2];
    if (sort === Sort.whole) return unzigzag(number);
    if (sort === Sort.truth) return number === 1;
    const text = this.word(number);
    if (sort === Sort.word) return text;
    this.spend(WORK_OF_AN_OBJECT * text.length);
    try {
      return JSON.parse(text);
    } catch {
      throw new BadReplay("damaged", "a value cannot be read");
    }
  }

  private word(index: number): string {
    const { words, input } = this;
    if (index === words.length + 1) {
      const length = input.number();
      checkCount(length, MOST.wordBytes, "bytes in one text");
      checkCount(words.push(utf8.decode(input.slice(length))), MOST.words, "texts");
      this.spend(WORK_OF_AN_OBJECT);
    }
    if (index < 1 || index > words.length) throw new BadReplay("damaged", "a text is missing");
    return words[index - 1];
  }

  private readTerrain({ memory, squares }: View): void {
    const { input } = this;
    for (let x = 0, y = 0, length = input.number(); length > 0; length = input.number()) {
      x += input.signed();
      y += input.signed();
      const kind = input.number();
      if (Math.max(Math.abs(y), -x, x + length) > MOST.coordinate)
        throw new BadReplay("damaged", "a cell is out of range");
      this.spend(WORK_OF_A_STEP + 2 * length);
      const known = squares.size;
      for (let column = x >> 4; column <= (x + length - 1) >> 4; column++) squares.add(keyOf(column, y >> 4));
      this.squares += squares.size - known;
      checkCount(this.squares, MOST.squares, "squares of map");
      // A later release may have more kinds.
      for (const past = x + length; x < past; x++) memory.learn(x, y, LOOKS[kind] ?? Terrain.floor);
    }
  }
}
