// Reads `show` into a tree of what is picked from each class, and checks every name against the schema.
import type { TypeContext } from "@colyseus/schema";
import { type Declared, familyOf, fieldsOf, type SchemaClass } from "../encoder/fields.ts";
import { checkKeys, checkLength, refuse } from "./faults.ts";
import type { Rule } from "./options.ts";

export type AnyRule = Rule<unknown, unknown, string | number, string>;

/** What is sent of a field, or of the root. */
export interface Pick {
  /** Where it stands in `show`, for messages. */
  path: string;
  /** Undefined for the root. */
  field: Declared | undefined;
  /** Whether only owners are sent it. */
  own: boolean;
  /** Who is sent the fields below it that are not in `named`. */
  rest: "all" | "owners" | "nobody";
  named: Map<string, Pick>;
  /** Whether it has an entry in `show`, as against being part of another's fields. */
  hasRule: boolean;
  /** If its things are under the fog. */
  rule: AnyRule | undefined;
}

const OPTIONS = ["fields", "ownFields", "owns", "keepKeys", "bodyRadius", "position", "visible", "margin", "show"];

function newPick(path: string, field: Declared | undefined, own: boolean): Pick {
  return { path, field, own, rest: "nobody", named: new Map(), hasRule: false, rule: undefined };
}

export function readRules(State: SchemaClass, show: object, types: TypeContext): Pick {
  const fieldsIn = (type: SchemaClass): Declared[] => familyOf(type, types).flatMap(fieldsOf);

  function descend(holder: Pick, name: string, own: boolean, where: string): Pick {
    const type = holder.field ? holder.field.child : State;
    if (!type) throw new RangeError(`${where} names "${name}", but ${holder.field?.name} has no fields`);
    const fields = holder.field ? fieldsIn(type) : fieldsOf(State);
    const field = fields.find((other) => other.name === name);
    if (!field) {
      const names = [...new Set(fields.map((other) => other.name))].join(", ");
      throw new RangeError(`${where} names "${name}", which is no field of the schema. It has: ${names}`);
    }
    const pick = holder.named.get(name) ?? newPick(`${holder.path}.${name}`, field, own);
    if (pick.hasRule) throw new RangeError(`${where} names "${name}", which has a rule in show. Keep one of them`);
    pick.own &&= own;
    holder.named.set(name, pick);
    return pick;
  }

  function readFields(thing: Pick, option: "fields" | "ownFields", paths: readonly string[] = []): void {
    const where = `${thing.path}.${option}`;
    if (!Array.isArray(paths) || paths.some((path) => typeof path !== "string"))
      refuse(where, "a list of field names", paths);
    const own = option === "ownFields";
    for (const path of paths as string[]) {
      const pick = path.split(".").reduce((holder, name) => descend(holder, name, own, where), thing);
      if (pick.rest !== "all") pick.rest = own ? "owners" : "all";
    }
  }

  function readShow(holder: Pick, entries: object, where: string): void {
    if (typeof entries !== "object" || entries === null) refuse(where, "an object", entries);
    for (const [name, rule] of Object.entries(entries) as [string, AnyRule | boolean | undefined][]) {
      const wasListed = holder.named.has(name);
      const pick = descend(holder, name, false, where);
      if (wasListed) throw new RangeError(`${where} names "${name}", which is in fields too. Keep one of them`);
      if (rule === true) pick.rest = "all";
      else if (rule === false || rule === undefined) holder.named.delete(name);
      else readRule(pick, rule);
    }
  }

  function readRule(pick: Pick, rule: AnyRule): void {
    const { kind, child } = pick.field as Declared;
    if (kind === "scalar") refuse(pick.path, "true or false, since it is a primitive", rule);
    checkKeys(pick.path, rule, OPTIONS);
    pick.hasRule = true;
    readFields(pick, "fields", rule.fields);
    readFields(pick, "ownFields", rule.ownFields);
    checkSecrets(pick.path, rule);
    if (rule.show !== undefined) readShow(pick, rule.show, `${pick.path}.show`);
    if (rule.show !== undefined && Object.keys(rule).length === 1) return;
    const hasPlace = child && ["x", "y"].every((axis) => fieldsIn(child).some(({ name }) => name === axis));
    checkRule(pick.path, rule, child !== undefined, Boolean(hasPlace));
    pick.rule = rule;
  }

  const root = newPick("show", undefined, false);
  readShow(root, show, "show");
  handDown(root);
  return root;
}

/** A path that is listed whole covers the longer paths below it. */
function handDown(outer: Pick): void {
  for (const pick of outer.named.values()) {
    if (outer.rest === "all") pick.own = false;
    if (outer.rest === "all" || pick.rest === "nobody") pick.rest = outer.rest;
    handDown(pick);
  }
}

/** A part that is meant for owners would go to all with the whole that it is in. */
function checkSecrets(path: string, { fields = [], ownFields = [] }: AnyRule): void {
  for (const secret of ownFields) {
    const whole = fields.find((field) => secret.startsWith(`${field}.`));
    if (whole !== undefined)
      throw new RangeError(
        `${path}.ownFields names "${secret}", but fields sends all of "${whole}" to everyone who sees it. ` +
          `In fields, name only the parts of "${whole}" that are public`,
      );
  }
}

function checkRule(path: string, rule: AnyRule, isSchema: boolean, hasPlace: boolean): void {
  const { fields, ownFields, show, owns, position, bodyRadius, margin, keepKeys } = rule;
  for (const name of ["owns", "visible"] as const) {
    if (rule[name] !== undefined && typeof rule[name] !== "function")
      refuse(`${path}.${name}`, "a function", rule[name]);
  }
  if (position !== undefined && position !== false && typeof position !== "function")
    refuse(`${path}.position`, "a function such as (thing) => thing.pos, or false", position);
  if (bodyRadius !== undefined && typeof bodyRadius !== "function") checkLength(`${path}.bodyRadius`, bodyRadius);
  if (margin !== undefined) checkLength(`${path}.margin`, margin);
  if (keepKeys !== undefined && typeof keepKeys !== "boolean") refuse(`${path}.keepKeys`, "true or false", keepKeys);
  if (isSchema && !fields && !ownFields && !show)
    throw new RangeError(`${path} lists nothing to send. Give it fields, such as ["x", "y"]`);
  if (ownFields?.length && !owns) throw new RangeError(`${path} has ownFields, so it needs owns to say whose they are`);
  const forAll = "To send some of its fields to everyone, write { show: { name: true } }";
  if (position === undefined && !hasPlace && (isSchema || !(owns || rule.visible)))
    throw new RangeError(
      `${path} has no fields x and y. Give it position: (thing) => thing.pos, or position: false if it is nowhere. ${forAll}`,
    );
  if (position === false && !owns && !rule.visible)
    throw new RangeError(`${path} is nowhere, so it needs owns or visible to be sent at all. ${forAll}`);
}

/** Every pick whose things are under the fog. */
export function foggedIn(pick: Pick): Pick[] {
  return [...(pick.rule ? [pick] : []), ...[...pick.named.values()].flatMap(foggedIn)];
}
