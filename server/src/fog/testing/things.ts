import type { Schema, StateView } from "@colyseus/schema";
import { type Declared, fieldsOf, isSchema, type SchemaClass, type Source } from "../encoder/fields.ts";
import { atOnce } from "../kit/faults.ts";
import type { LeakOptions, TestedRoom } from "./options.ts";
import { probeOf, type Scene } from "./twin.ts";

/** A schema somewhere in a room's state. */
export interface Thing {
  record: Schema;
  /** Without keys, as in `teams.units`. */
  path: string;
  key: string | number;
  holder: Source;
  field: Declared;
  /** The thing that it is part of. */
  parent: Thing | undefined;
}

export function thingsIn(state: unknown): Thing[] {
  const things: Thing[] = [];
  const met = new Set<unknown>([state]);
  // Collections first and level by level, so that a thing is found at home before it is found by a reference to it.
  const open = (holder: Source, parent: Thing | undefined): void => {
    const fields = fieldsOf(holder.constructor as SchemaClass).filter(({ child }) => child);
    for (const field of fields.toSorted((a, b) => Number(a.kind === "record") - Number(b.kind === "record"))) {
      const path = parent ? `${parent.path}.${field.name}` : field.name;
      const note = (record: Schema, key: string | number): void => {
        if (!met.has(record)) things.push({ record, path, key, holder, field, parent });
        met.add(record);
      };
      const content = holder[field.name];
      if (content != null && field.kind === "record") note(content as Schema, field.name);
      else (content as Map<string, Schema> | undefined)?.forEach(note);
    }
  };
  if (isSchema(state)) open(state as unknown as Source, undefined);
  for (const thing of things) open(thing.record as unknown as Source, thing);
  return things;
}

function isFiltered(thing: Thing | undefined): boolean {
  return thing !== undefined && (thing.field.isPrivate || thing.field.kind === "stream");
}

/** The records among `things` that the viewer should know nothing of, with all that is part of them. */
export function hiddenAmong<Room extends TestedRoom>(
  things: readonly Thing[],
  { room, viewer }: Scene<Room>,
  { hidden }: LeakOptions<Room>,
): Set<object> {
  const records = things.map(({ record }) => record);
  const fogged = hidden ? undefined : probeOf(room)?.hiddenAmong(viewer, records);
  const found = new Set<object>(fogged);
  const { view } = viewer as { view?: StateView };
  for (const thing of things) {
    const { record, key, parent } = thing;
    if (parent && found.has(parent.record)) found.add(record);
    else if (hidden ? atOnce(hidden(record as never, room, key)) : !fogged && isFiltered(thing) && !view?.has(record))
      found.add(record);
  }
  return found;
}
