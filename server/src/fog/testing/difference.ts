// Finds the first frame in which two recordings differ, and decodes it to say what the viewer could tell.
import { inspect, isDeepStrictEqual } from "node:util";
import { $refId, decode, Reflection } from "@colyseus/schema";
import { unpack } from "msgpackr/unpack";
import { fieldsOf, isSchema, type SchemaClass, type Source } from "../encoder/fields.ts";
import { readJoin } from "./player.ts";
import type { Frame, Recording } from "./twin.ts";

const JOIN = 10;
const MESSAGE = 13;
const STATE = 14;
const PATCH = 15;
const BYTES = 17;
const CODE = 31;
const TIMED = 128;
const NAMES: Record<number, string> = { 10: "the answer to its join", 11: "an error", 12: "the end of its connection" };

export interface Difference {
  tick: number;
  /** The field's path, or the message's type. */
  subject: string;
  /** A sentence. */
  text: string;
  /** Whether the twins show the same things, under other keys, ids or indexes. */
  isOfForm: boolean;
}

type Finding = Omit<Difference, "tick">;

const shown = (value: unknown): string =>
  value === undefined ? "absent" : inspect(value, { depth: 3, breakLength: Infinity, maxArrayLength: 12 });
const isState = ({ bytes }: Frame): boolean => [STATE, PATCH].includes(bytes[0] & CODE);
const bodyAt = ({ bytes }: Frame): number => (bytes[0] & TIMED ? 9 : 1);
const isSame = (a: Frame | undefined, b: Frame | undefined): boolean =>
  a !== undefined && b !== undefined && a.time === b.time && Buffer.compare(a.bytes, b.bytes) === 0;

export function firstDifference(one: Recording, other: Recording, ticks: number): Difference | undefined {
  for (let tick = 0; tick < ticks; tick++) {
    const [a, b] = [one, other].map((recording) => recording.ticks[tick].frames);
    if (a.length === b.length && a.every((frame, i) => isSame(frame, b[i]))) continue;
    const at = a.length > b.length ? a.findIndex((f, i) => !isSame(f, b[i])) : b.findIndex((f, i) => !isSame(f, a[i]));
    const before = one.ticks.slice(0, tick).flatMap(({ frames }) => frames);
    return { tick, ...explain([...before, ...a.slice(0, at)], a[at], b[at]) };
  }
  return undefined;
}

function explain(before: Frame[], a: Frame | undefined, b: Frame | undefined): Finding {
  const [first, second] = [a, b].map((frame) => (frame && !isState(frame) ? readMessage(frame) : undefined));
  const message = first ?? second;
  if (!message) return explainStates(before, a, b);
  const { subject, name } = message;
  let text = `${name} is sent in one twin only`;
  if (message.payload !== undefined) text += `, with ${shown(message.payload)}`;
  if (first && second && first.name !== second.name) text = `one twin sends ${name}, and the other ${second.name}`;
  else if (first && second && isDeepStrictEqual(first.payload, second.payload))
    text = `${name} comes at another time, or with its fields in another order`;
  else if (first && second)
    text = `${name} has ${shown(first.payload)} in one twin and ${shown(second.payload)} in the other`;
  return { subject, text, isOfForm: false };
}

function readMessage({ bytes }: Frame): { subject: string; name: string; payload: unknown } {
  const code = bytes[0] & CODE;
  if (code !== MESSAGE && code !== BYTES) {
    const name = NAMES[code] ?? `a frame of code ${code}`;
    return { subject: name, name, payload: Buffer.from(bytes.subarray(1)).toString() };
  }
  const at = { offset: 1 };
  const type = decode.stringCheck(bytes, at) ? decode.string(bytes, at) : decode.number(bytes, at);
  const rest = bytes.subarray(at.offset);
  const payload = code === BYTES ? rest : rest.length > 0 ? unpack(rest) : undefined;
  return { subject: String(type), name: `the message "${type}"`, payload };
}

/** What a client holds, by path, after these frames and then the last. */
interface Holding {
  values: Map<string, unknown>;
  refIds: Map<string, unknown>;
  /** The keys of each collection. */
  keys: Map<string, unknown[]>;
  /** What the last frame changed. */
  touched: string[];
}

function holdingAfter(before: Frame[], last: Frame | undefined): Holding {
  const decoder = Reflection.decode(readJoin((before.find(({ bytes }) => bytes[0] === JOIN) as Frame).bytes).state);
  for (const frame of before.filter(isState)) decoder.decode(frame.bytes, { offset: bodyAt(frame) });
  decoder.triggerChanges = (): void => {};
  const changes = (last && decoder.decode(last.bytes, { offset: bodyAt(last) })) ?? [];
  const holding: Holding = { values: new Map(), refIds: new Map(), keys: new Map(), touched: [] };
  const paths = new Map<unknown, string>();
  const walk = (value: unknown, path: string): void => {
    if (typeof value !== "object" || value === null) return void holding.values.set(path, value);
    holding.refIds.set(path, (value as { [$refId]?: number })[$refId]);
    if (paths.has(value)) return;
    paths.set(value, path);
    const entries: [unknown, unknown][] = isSchema(value)
      ? fieldsOf(value.constructor as SchemaClass).map(({ name }) => [name, (value as unknown as Source)[name]])
      : [...(value as Map<unknown, unknown>).entries()];
    if (!isSchema(value))
      holding.keys.set(
        path,
        entries.map(([key]) => key),
      );
    for (const [key, inner] of entries) walk(inner, `${path}.${key}`);
  };
  walk(decoder.state, "state");
  holding.touched = changes.map(({ ref, field, dynamicIndex }) => `${paths.get(ref)}.${field ?? dynamicIndex}`);
  return holding;
}

function unequal<T>(a: Map<string, T>, b: Map<string, T>): [path: string, a?: T, b?: T] | undefined {
  const path = [...a.keys(), ...b.keys()].find((key) => !isDeepStrictEqual(a.get(key), b.get(key)));
  return path === undefined ? undefined : [path, a.get(path), b.get(path)];
}

function explainStates(before: Frame[], a: Frame | undefined, b: Frame | undefined): Finding {
  const [one, other] = [holdingAfter(before, a), holdingAfter(before, b)];
  const both = (x: unknown, y: unknown): string => `${shown(x)} in one twin and ${shown(y)} in the other`;
  const keys = unequal(one.keys, other.keys);
  const value = unequal(one.values, other.values);
  const refId = unequal(one.refIds, other.refIds);
  const contents = ({ values }: Holding): string => String([...values.values()].map(shown).sort());
  if (keys) {
    const [subject, x = [], y = []] = keys;
    const only = (these: unknown[], those: unknown[]): unknown[] => these.filter((key) => !those.includes(key));
    const [mine, theirs] = [only(x, y), only(y, x)];
    const text =
      mine.length + theirs.length === 0
        ? `the order of ${subject} is ${both(x, y)}`
        : `${subject} has the keys ${both(mine, theirs)}`;
    return { subject, text, isOfForm: contents(one) === contents(other) };
  }
  if (value) return { subject: value[0], text: `${value[0]} is ${both(value[1], value[2])}`, isOfForm: false };
  if (refId) {
    const text = `the reference id of ${refId[0]} is ${both(refId[1], refId[2])}, so it counts what is hidden`;
    return { subject: refId[0], text, isOfForm: true };
  }
  const touched = [...new Set([...one.touched, ...other.touched])].slice(0, 5);
  const hasSameBody = a && b && Buffer.compare(a.bytes.subarray(bodyAt(a)), b.bytes.subarray(bodyAt(b))) === 0;
  let text = `the values agree, but the patch of ${touched.join(", ") || "state"} has other indexes or another order`;
  if (!a || !b)
    text = "a patch that changes nothing is sent in one twin only, which tells that something hidden changed";
  else if (hasSameBody) text = "a patch comes at another time, or with another clock or acknowledgement";
  return { subject: touched[0] ?? "state", text, isOfForm: true };
}
