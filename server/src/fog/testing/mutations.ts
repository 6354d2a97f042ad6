// The changes that are tried when none is given. Each is one kind of change to one kind of hidden thing.
import type { CollectionSchema, MapSchema, Schema } from "@colyseus/schema";
import { fieldsOf, type SchemaClass, type Source } from "../encoder/fields.ts";
import { nextSerial } from "./serials.ts";
import type { Thing } from "./things.ts";

export interface Mutation {
  name: string;
  path: string;
  /** `round` counts how often it has been made before. Returns what it touched, if anything, and the way to undo it. */
  apply(thing: Thing, room: object, round: number): { touched: object; undo(): void } | undefined;
}

/** Each round goes further, so that both fine and coarse uses of a number show. */
const STEPS = [1, -4, 16, -64];
const AXES = ["x", "y", "z"];
const ID = /^(id|uid|eid|netId|entityId|serial)$/i;

export function mutationsFor({ record, path, field }: Thing): Mutation[] {
  const mutations: Mutation[] =
    field.kind === "record" ? [] : [{ name: `adding to the hidden ${path}`, path, apply: add }];
  for (const { name, kind, child } of fieldsOf(record.constructor as SchemaClass)) {
    if (!child && (kind === "array" || kind === "map"))
      mutations.push({ name: `altering ${name} in the hidden ${path}`, path, apply: alterItems(name, kind) });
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

/** For an array or a map of primitives, such as a hand of cards. */
function alterItems(name: string, kind: "array" | "map"): Mutation["apply"] {
  return ({ record: touched }, _, round) => {
    const items = (touched as unknown as Source)[name] as Map<string | number, unknown> | undefined;
    const before = [...(items?.entries() ?? [])];
    const put = (key: string | number, value: unknown): unknown =>
      kind === "map" ? items?.set(key, value) : Reflect.set(items as object, key, value);
    for (const [key, value] of before) put(key, altered(value, round));
    const undo = (): void => {
      for (const [key, value] of before) put(key, value);
    };
    return before.length > 0 ? { touched, undo } : undefined;
  };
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
  const owners = [room, holder];
  const map = field.kind === "map" ? (collection as MapSchema) : undefined;
  const numberedKey = map && nextSerial(String(key), [...map.keys()], owners);
  for (const { name } of fieldsOf(record.constructor as SchemaClass).filter(({ name }) => ID.test(name))) {
    const copy = touched as unknown as Source;
    const id = copy[name];
    if (typeof id !== "string" && typeof id !== "number") continue;
    const ids = Array.from((collection as Map<unknown, Source>).values(), (other) => String(other[name]));
    const next = map && String(id) === key ? numberedKey : nextSerial(String(id), ids, owners);
    if (next !== undefined) copy[name] = typeof id === "number" ? Number(next) : next;
  }
  if (map) {
    const newKey = numberedKey ?? freeKey(map, String(key));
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

function freeKey(map: MapSchema, like: string): string {
  let key = `${like}~`;
  while (map.has(key)) key += "~";
  return key;
}
