// Turns what `show` picks into the encoder's layouts.
import type { TypeContext } from "@colyseus/schema";
import { classOf, type Declared, familyOf, fieldsOf, type SchemaClass, type Source } from "../encoder/fields.ts";
import { type Branch, branchOf, type Layout, type Listing, leafOf } from "../encoder/layout.ts";
import { Replica } from "../encoder/replica.ts";
import { Round, Snapshots } from "../encoder/snapshots.ts";
import type { Sighting } from "./region.ts";
import { foggedIn, type Pick } from "./rules.ts";
import type { Survey } from "./survey.ts";

/** A field that is listed, with all that is in it. */
const WHOLE: Pick = {
  path: "",
  field: undefined,
  own: false,
  rest: "all",
  named: new Map(),
  hasRule: false,
  rule: undefined,
};

/** Whether all who are sent the field are sent all of it. */
function isWhole({ rest, own, named }: Pick): boolean {
  return named.size === 0 && (rest === "all" || (rest === "owners" && own));
}

/** Watches a public field on behalf of all clients, so that one which seldom changes is read once and not by each. */
interface Scout {
  replica: Replica;
  version: number;
}

export class Layouts {
  readonly root: Layout;
  private readonly types: TypeContext;
  private readonly survey: Survey;
  /** The classes whose instances may be under the fog. */
  private readonly fogged: Set<SchemaClass>;
  /** Those that have fields for their owners alone. */
  private readonly guarded: SchemaClass[];
  private readonly made = new Map<Pick, Map<unknown, Layout>>();
  private readonly round = new Round();
  private readonly scouts: Scout[] = [];

  constructor(State: SchemaClass, root: Pick, types: TypeContext, survey: Survey) {
    this.types = types;
    this.survey = survey;
    this.fogged = new Set(foggedIn(root).flatMap(({ field }) => (field?.child ? familyOf(field.child, types) : [])));
    this.guarded = foggedIn(root).flatMap(({ field, rule }) => (rule?.ownFields?.length && field?.child) || []);
    this.refusePrivate(root, State, "show", new Set());
    this.root = this.plan(root, State);
    for (const branch of this.root.branches) {
      const pick = root.named.get(branch.name) as Pick;
      if (foggedIn(pick).length > 0 || this.leadsToFog(pick.field?.child, new Set())) continue;
      const scout = { replica: new Replica({ typeId: 0, leaves: [], branches: [{ ...branch }] }), version: 0 };
      branch.version = () => scout.version;
      this.scouts.push(scout);
    }
  }

  startRound(state: object): void {
    this.round.next();
    for (const scout of this.scouts) if (scout.replica.patch(state).length > 0) scout.version++;
  }

  private mayBeFogged(type: SchemaClass): boolean {
    return familyOf(type, this.types).some((member) => this.fogged.has(member));
  }

  /** Whether a record is for a rule to show, whether or not it is in a collection just now. */
  private isThing(record: object): boolean {
    return this.survey.knows(record) || this.guarded.some((type) => record instanceof type);
  }

  private leadsToFog(type: SchemaClass | undefined, met: Set<SchemaClass>): boolean {
    if (!type || met.has(type)) return false;
    met.add(type);
    const fields = familyOf(type, this.types).flatMap(fieldsOf);
    return this.mayBeFogged(type) || fields.some(({ child }) => this.leadsToFog(child, met));
  }

  /** A `.view()` field in something that is listed whole can be neither sent to all nor quietly left out. */
  private refusePrivate(pick: Pick, type: SchemaClass, path: string, met: Set<SchemaClass>): void {
    const isNewWhole = pick.rest !== "nobody" && !met.has(type) && !this.mayBeFogged(type);
    if (isNewWhole) met.add(type);
    for (const { name, child, isPrivate } of familyOf(type, this.types).flatMap(fieldsOf)) {
      const inner = pick.named.get(name) ?? (isNewWhole ? WHOLE : undefined);
      if (inner === WHOLE && isPrivate)
        throw new RangeError(
          `${path} is listed whole, but its field "${name}" is marked .view(). ` +
            "Name the fields to send, in fields or in ownFields, or take the mark off",
        );
      if (inner && child) this.refusePrivate(inner, child, `${path}.${name}`, met);
    }
  }

  private layoutOf(pick: Pick, declared: SchemaClass, record: object): Layout {
    let layouts = this.made.get(pick);
    if (!layouts) {
      layouts = new Map();
      this.made.set(pick, layouts);
    }
    let layout = layouts.get(record.constructor);
    if (!layout) {
      layout = this.plan(pick, classOf(record, declared, this.types));
      layouts.set(record.constructor, layout);
    }
    return layout;
  }

  private plan(outer: Pick, type: SchemaClass): Layout {
    const layout: Layout = { typeId: this.types.getTypeId(type), leaves: [], branches: [] };
    for (const field of fieldsOf(type)) {
      const named = outer.named.get(field.name);
      if (!named && (outer.rest === "nobody" || field.isPrivate)) continue;
      const own = outer.rest !== "all" && (named?.own ?? true);
      if (field.kind === "scalar") {
        layout.leaves.push(leafOf(field, own));
        continue;
      }
      const pick = named && !isWhole(named) ? named : WHOLE;
      const typeId = field.child ? this.types.getTypeId(field.child) : -1;
      const keepsKeys = !pick.rule || pick.rule.keepKeys === true;
      const hidesOrder = pick.rule !== undefined && !(keepsKeys && field.kind === "array");
      layout.branches.push(
        branchOf(field, typeId, pick.rule ? this.listShown(field, pick) : this.listAll(field, pick), {
          own,
          hidesOrder,
          lasting: hidesOrder && field.child ? (holder) => this.shownIn(pick, holder) : undefined,
          hidesKeys: !keepsKeys && field.kind === "map",
        }),
      );
    }
    layout.snapshots = new Snapshots(layout.leaves, this.round);
    return layout;
  }

  private shownIn(pick: Pick, holder: Source): readonly Sighting[] {
    const shown = this.survey.shownIn(pick, holder);
    const child = pick.field?.child;
    if (child)
      for (let i = 0; i < shown.length; i++) shown[i].layout ??= this.layoutOf(pick, child, shown[i].value as object);
    return shown;
  }

  private listShown({ child, kind }: Declared, pick: Pick): Branch["list"] {
    const keepsOrder = pick.rule?.keepKeys === true;
    return (holder, _, into) => {
      for (const sighting of this.shownIn(pick, holder)) {
        const { key, value, layout, owned } = sighting;
        if (child) into.add(sighting, key, value, layout, sighting, owned);
        else into.add(kind === "map" ? key : value, key, value);
      }
      if (!child && kind === "array" && !keepsOrder) into.sortByValue();
    };
  }

  private listAll({ name, kind, child }: Declared, pick: Pick): Branch["list"] {
    const { survey } = this;
    const mayBeThing = child !== undefined && !pick.hasRule && this.mayBeFogged(child);
    const takesAll = pick === WHOLE;
    const add = (into: Listing, key: string | number, value: object, owned: boolean): void => {
      const id = kind === "map" ? key : value;
      // A thing that is under the fog is no more visible for being pointed at, even once it has left its collection.
      if (mayBeThing && (takesAll && kind === "record" ? this.isThing(value) : survey.isUnderFog(value))) {
        const sighting = survey.findShown(value);
        if (!sighting) return;
        if (takesAll) {
          const layout = this.layoutOf(sighting.region.pick, child, value);
          into.add(kind === "map" ? key : sighting, key, value, layout, sighting, sighting.owned);
          return;
        }
      }
      if (child) into.add(id, key, value, this.layoutOf(pick, child, value), takesAll ? value : undefined, owned);
      else into.add(id, key, value);
    };
    if (kind === "record") return (holder, owned, into) => add(into, 0, holder[name] as Source, owned);
    return (holder, owned, into) =>
      (holder[name] as Map<string, object>).forEach((value, key) => void add(into, key, value, owned));
  }
}
