// What `perViewer` needs to know of a schema, read without importing the library.

interface Field {
  name: string;
  type: unknown;
  tag?: number;
  unreliable?: boolean;
}

type Instance = Record<string | symbol, unknown>;

/** The library's `$changes`. */
const CHANGES = Symbol.for("$changes");
/** Deeper than this, a walk starts to look out for cycles. */
const SHALLOW = 4;

function fieldsOf(type: unknown): Field[] {
  // The library defines this symbol where the runtime does not.
  const key = (Symbol as unknown as { metadata: symbol }).metadata;
  return Object.values(chainOf((type as Instance)[key] as object | undefined));
}

function chainOf(metadata: object | null | undefined): Record<string, Field> {
  return metadata ? { ...chainOf(Object.getPrototypeOf(metadata)), ...metadata } : {};
}

/** The class that a field holds, alone or in a collection. */
function childOf({ type }: Field): unknown {
  return [type, ...(typeof type === "object" ? Object.values(type as object) : [])].find(
    (t) => typeof t === "function",
  );
}

/** The name of a field with this mark, in any class that the state's encoder knows. */
export function findMarked(state: object, mark: "tag" | "unreliable"): string | undefined {
  const types = (rootOf(state) as { types: { schemas: Map<unknown, number> } } | undefined)?.types.schemas.keys() ?? [];
  const field = [...types].flatMap(fieldsOf).find((one) => one[mark] !== undefined);
  return field && `"${field.name}"`;
}

const branches = new WeakMap<object, Field[]>();

function branchesOf(type: object): Field[] {
  let fields = branches.get(type);
  if (!fields) {
    fields = fieldsOf(type).filter(({ type }) => typeof type !== "string" && !("quantized" in (type as object)));
    branches.set(type, fields);
  }
  return fields;
}

const rootOf = (instance: unknown): unknown =>
  ((instance as Instance | undefined)?.[CHANGES] as Instance | undefined)?.root;

/** An instance belongs to the last state that it was put in, and keeps the reference id that the first gave it. */
export function checkUnshared(state: unknown): void {
  const root = rootOf(state);
  let met: Set<unknown> | undefined;
  const check = (instance: unknown, name: string): void => {
    if ((rootOf(instance) ?? root) === root) return;
    throw new Error(
      `perViewer found one instance in two states, under "${name}". That garbles both, and tells each client of the ` +
        "other. Give each state its own, with .clone(), or use fogOfWar from lanternfall/fog.",
    );
  };
  const walk = (record: Instance, depth: number): void => {
    if (depth > SHALLOW) {
      met ??= new Set();
      if (met.has(record)) return;
      met.add(record);
    }
    for (const field of branchesOf(record.constructor)) {
      const value = record[field.name] as Instance | undefined;
      if (value == null) continue;
      check(value, field.name);
      if (typeof field.type === "function") walk(value, depth + 1);
      else if (childOf(field)) {
        (value as unknown as Instance[]).forEach((item) => {
          check(item, field.name);
          walk(item, depth + 1);
        });
      }
    }
  };
  if (root) walk(state as Instance, 0);
}
