// The changes that are tried when none is given. Each is one kind of change to one kind of hidden thing.
import type { CollectionSchema, MapSchema, Schema } from "@colyseus/schema";
import { fieldsOf, type SchemaClass, type Source } from "../encoder/fields.ts";
import type { Thing } from "./things.ts";

export interface Mutation {
  name: string;
  path: string;
  /** `round` counts how often it has been made before. Returns what it touched, and the way to undo it. */
  apply(thing: Thing, room: object, round: number): { touched: object; undo(): void };
}

/** Each round goes further, so that both fine and coarse uses of a number show. */
const STEPS = [1, -4, 16, -64];
const AXES = ["x", "y", "z"];

export function mutationsFor({ record, path, field }: Thing): Mutation[] {
  const mutations: Mutation[] =
    field.kind === "record" ? [] : [{ name: `adding to the hidden ${path}`, path, apply: add }];
  for (const { name, kind } of fieldsOf(record.constructor as SchemaClass)) {
    if (kind !== "scalar") continue;
    mutations.push({
      name: AXES.includes(name) ? `moving the hidden ${path} along ${name}` : `altering ${name} in the hidden ${path}`,
      path,
      apply({ record: touched }, _, round) {
        const source = touched as unknown as Source;
        const before = source[name];
        source[name] = altered(before, round);
        return { touched, undo: () => Object.assign(source, { [name]: before }) };
      },
    });
  }
  return mutations;
}

function altered(value: unknown, round: number): unknown {
  const step = STEPS[round % STEPS.length];
  // A count or a size stays above nothing, since a thing with none may rightly be announced as dead.
  if (typeof value === "number") return value >= 0 && value + step <= 0 ? value - step : value + step;
  if (typeof value === "bigint") return value + 1n;
  if (typeof value === "boolean") return !value;
  return typeof value === "string" ? `${value}~` : value;
}

/** With what the schema does not declare, such as a speed, since the game will go on to use it. */
function cloneOf(record: Schema): Schema {
  return Object.assign(record.clone(), Object.fromEntries(Object.entries(record)));
}

function add({ record, holder, field, key }: Thing, room: object): { touched: object; undo(): void } {
  const touched = cloneOf(record);
  const collection = holder[field.name];
  if (field.kind === "map") {
    const map = collection as MapSchema;
    const newKey = nextKey(map, String(key), [room, holder]);
    map.set(newKey, touched);
    return { touched, undo: () => map.delete(newKey) };
  }
  if (field.kind === "array") {
    const array = collection as Schema[];
    array.unshift(touched);
    return { touched, undo: () => array.shift() };
  }
  const set = collection as CollectionSchema & { remove?(item: unknown): void };
  set.add(touched);
  return { touched, undo: () => (set.remove ? set.remove(touched) : set.delete(touched)) };
}

/** Where keys are numbered and the counter can be found, it is used as the game would: that is how keys leak. */
function nextKey(map: MapSchema, like: string, owners: object[]): string {
  const prefix = /^(.*?)\d+$/.exec(like)?.[1];
  const numbers = [...map.keys()].map((key) =>
    key.startsWith(prefix ?? "") ? Number(key.slice(prefix?.length)) : NaN,
  );
  const highest = Math.max(...numbers.filter(Number.isInteger));
  for (const owner of prefix === undefined ? [] : (owners as Record<string, number>[])) {
    const name = Object.keys(owner).find(
      (other) => /^(next|last)|(^id|Id|ID|[cC]ount(er)?|[sS]eq|[sS]erial)s?$/.test(other) && owner[other] >= highest,
    );
    if (name === undefined || !Number.isInteger(owner[name])) continue;
    // One that holds the last number given out is at the highest key, and one that holds the next is past it.
    const number = owner[name] === highest ? ++owner[name] : owner[name]++;
    return `${prefix}${number}`;
  }
  let key = `${like}~`;
  while (map.has(key)) key += "~";
  return key;
}
