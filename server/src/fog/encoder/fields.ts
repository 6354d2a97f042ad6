// What a schema class declares, in the form that the encoder works with.
import { decode, encode, Metadata, type Schema, type TypeContext } from "@colyseus/schema";

export type SchemaClass = typeof Schema;
/** A schema, or plain data in its shape. */
export type Source = Record<string, unknown>;
export type Kind = "record" | "map" | "array" | "set" | "stream";

interface Cursor {
  offset: number;
}

export interface Scalar {
  write(bytes: Uint8Array, value: unknown, at: Cursor): void;
  read(bytes: Uint8Array, at: Cursor): unknown;
}

/** A primitive field that is sent. */
export interface Leaf {
  name: string;
  index: number;
  /** Sent only to a viewer who owns the record. */
  own: boolean;
  scalar: Scalar;
}

export interface Declared {
  name: string;
  index: number;
  /** Marked `.view()`. */
  isPrivate: boolean;
  kind: Kind | "scalar";
  /** Of the field, or of a collection's items. One of the two is set. */
  scalar: Scalar | undefined;
  child: SchemaClass | undefined;
}

interface Quantized {
  min: number;
  range: number;
  span: number;
  wrap: boolean;
  wire: string;
}

const KINDS: Record<string, Kind> = { map: "map", array: "array", set: "set", collection: "set", stream: "stream" };

export function scalarNamed(type: string): Scalar {
  const write = (encode as unknown as Record<string, Scalar["write"]>)[type];
  const read = (decode as unknown as Record<string, Scalar["read"]>)[type];
  if (!write) throw new TypeError(`@colyseus/schema has no encoder for the type "${type}".`);
  if (type !== "string") return { write, read };
  // The stock writer miscounts half of a surrogate pair, which would garble the rest of the patch.
  return { write: (bytes, text, at) => write(bytes, String(text).toWellFormed(), at), read };
}

function quantized({ min, range, span, wrap, wire }: Quantized): Scalar {
  const { write, read } = scalarNamed(wire);
  const stepOf = (value: number): number => {
    const step = Math.round(((value - min) / range) * span);
    return wrap ? ((step % span) + span) % span : Math.min(span, Math.max(0, step));
  };
  return { write: (bytes, value, at) => write(bytes, stepOf(value as number), at), read };
}

function contentOf(type: unknown): Pick<Declared, "scalar" | "child"> {
  if (typeof type === "function") return { scalar: undefined, child: type as SchemaClass };
  const scalar = typeof type === "string" ? scalarNamed(type) : quantized((type as { quantized: Quantized }).quantized);
  return { scalar, child: undefined };
}

const declarations = new WeakMap<SchemaClass, Declared[]>();

/** Inherited fields too, but none that is deprecated. */
export function fieldsOf(type: SchemaClass): Declared[] {
  let fields = declarations.get(type);
  if (fields) return fields;
  fields = [];
  const metadata = type[Symbol.metadata];
  for (let index = 0; metadata?.[index]; index++) {
    const { name, type: declared, deprecated } = metadata[index];
    if (deprecated) continue;
    const [wrapper, item] = typeof declared === "object" ? Object.entries(declared)[0] : [];
    const isCollection = wrapper !== undefined && wrapper !== "quantized";
    if (isCollection && !KINDS[wrapper]) throw new TypeError(`${type.name}.${name} is an unknown kind of collection.`);
    fields.push({
      name,
      index,
      isPrivate: Metadata.hasViewTagAtIndex(metadata, index) === true,
      kind: isCollection ? KINDS[wrapper] : typeof declared === "function" ? "record" : "scalar",
      ...contentOf(isCollection ? item : declared),
    });
  }
  declarations.set(type, fields);
  return fields;
}

/** By its shape, since a program may hold both the CommonJS and the module build of the library. */
export function isSchema(value: unknown): value is Schema {
  return typeof value === "object" && (value?.constructor as SchemaClass | undefined)?.[Symbol.metadata] != null;
}

/** The nearest class of an instance that the handshake describes. Plain data has the declared one. */
export function classOf(source: object, declared: SchemaClass, types: TypeContext): SchemaClass {
  for (let type = source.constructor; type; type = Object.getPrototypeOf(type)) {
    if (types.has(type as SchemaClass)) return type as SchemaClass;
  }
  return declared;
}

/** The class and its subclasses. */
export function familyOf(base: SchemaClass, types: TypeContext): SchemaClass[] {
  return [...types.schemas.keys()].filter((type) => type === base || type.prototype instanceof base);
}
