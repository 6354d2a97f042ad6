import { TypeContext } from "@colyseus/schema";
import { classOf, type Declared, fieldsOf, isSchema, type SchemaClass, type Source } from "./fields.ts";
import { type Branch, branchOf, type Layout, type Listing, leafOf } from "./layout.ts";
import { Replica } from "./replica.ts";

export interface ViewEncoderOptions {
  /** For each map of the root that the view gives as an array: the property of an item that is its key. */
  keys?: Readonly<Record<string, string>>;
  /** Fields of the root that are replaced when they change, and never altered. They are read only then. */
  immutable?: readonly string[];
}

/** Encodes what one client may know as the states and patches of a schema, which the stock SDK decodes. */
export class ViewEncoder {
  private readonly replica: Replica;

  /** Encoders that are given the same `options` object share their plan of the schema. */
  constructor(State: new () => object, options: ViewEncoderOptions = NO_OPTIONS) {
    this.replica = new Replica(rootLayout(State as SchemaClass, options));
  }

  /**
   * The changes since the last call, and none if there are none. `view` is plain data in the shape of the schema.
   * The bytes are lent until any encoder is next used.
   */
  patch(view: object): Uint8Array {
    return this.replica.patch(view);
  }

  /** The whole of the last view, for a client that joins or comes back. Lent in the same way. */
  whole(): Uint8Array {
    return this.replica.whole();
  }
}

const NO_OPTIONS: ViewEncoderOptions = {};
const roots = new WeakMap<ViewEncoderOptions, WeakMap<SchemaClass, Layout>>();

function rootLayout(State: SchemaClass, options: ViewEncoderOptions): Layout {
  const known = roots.get(options) ?? new WeakMap<SchemaClass, Layout>();
  roots.set(options, known);
  if (!known.has(State)) {
    for (const name of [...Object.keys(options.keys ?? {}), ...(options.immutable ?? [])]) {
      if (!fieldsOf(State).some((field) => field.name === name && field.kind !== "scalar"))
        throw new RangeError(`${State.name} has no collection or nested schema "${name}".`);
    }
    known.set(State, new Planner(TypeContext.cache(State)).plan(State, options));
  }
  return known.get(State) as Layout;
}

class Planner {
  private readonly types: TypeContext;
  private readonly layouts = new Map<SchemaClass, Layout>();

  constructor(types: TypeContext) {
    this.types = types;
  }

  plan(type: SchemaClass, { keys, immutable }: ViewEncoderOptions = NO_OPTIONS): Layout {
    const layout: Layout = { typeId: this.types.getTypeId(type), leaves: [], branches: [] };
    for (const field of fieldsOf(type)) {
      const { name, kind, child } = field;
      if (kind === "scalar") {
        layout.leaves.push(leafOf(field, false));
        continue;
      }
      const version = immutable?.includes(name) ? (holder: Source): unknown => holder[name] : undefined;
      const typeId = child ? this.types.getTypeId(child) : -1;
      layout.branches.push(branchOf(field, typeId, this.lister(field, keys?.[name]), { version }));
    }
    return layout;
  }

  private layoutOf(type: SchemaClass): Layout {
    if (!this.layouts.has(type)) this.layouts.set(type, this.plan(type));
    return this.layouts.get(type) as Layout;
  }

  /** Plain data is known by its place, and a schema by what it is. */
  private lister({ name, kind, child }: Declared, keyName: string | undefined): Branch["list"] {
    let plain: Layout | undefined;
    const add = (into: Listing, key: string | number, value: unknown): void => {
      if (!child) into.add(kind === "map" ? key : value, key, value);
      else if ((value as object).constructor !== Object && isSchema(value)) {
        const layout = this.layoutOf(classOf(value, child, this.types));
        into.add(kind === "map" ? key : value, key, value, layout, value);
      } else {
        plain ??= this.layoutOf(child);
        into.add(kind === "set" || kind === "stream" ? value : key, key, value, plain);
      }
    };
    if (kind === "record") return (holder, _, into) => add(into, 0, holder[name]);
    if (keyName !== undefined) {
      return (holder, _, into) => {
        const items = holder[name] as Source[];
        for (let i = 0; i < items.length; i++) add(into, items[i][keyName] as string | number, items[i]);
      };
    }
    return (holder, _, into) => {
      const items = holder[name] as Map<string, unknown> | Source;
      if (typeof items.forEach === "function")
        items.forEach((value: unknown, key: string) => void add(into, key, value));
      else for (const [key, value] of Object.entries(items)) add(into, key, value);
    };
  }
}
