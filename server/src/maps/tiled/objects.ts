import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { FIXTURES, hintsAtWalls, meaningOf, namesScenery, namesWalls } from "../drawing/meanings.ts";
import { boxOf, type Shape } from "../drawing/shapes.ts";
import { setValue, type Thing } from "../drawing/things.ts";
import { quote } from "../source/fault.ts";
import type { Catalogue } from "./linked.ts";
import { saysSolid } from "./solid.ts";
import type { MapObject } from "./survey.ts";
import type { Walls } from "./walls.ts";

function labelsOf({ instance, kind }: MapObject): (string | undefined)[] {
  // Some games keep the class in a property.
  const typed = setValue(instance.properties.get("type"))?.toString();
  return [instance.class || instance.type, instance.type, instance.name || typed, kind?.label];
}

export function isWallObject(object: MapObject, shape: Shape, walls: Walls): boolean {
  const { layer, instance, kind } = object;
  const meaning = labelsOf(object).map(meaningOf).find(Boolean);
  if (instance.text) return false;
  // Most games hide the layer that holds their collisions. Beside such a layer, any other that is hidden is a draft.
  if (instance.visible === false || !(layer.visible || walls.layers.has(layer) || walls.layers.size === 0))
    return false;
  if (!walls.layers.has(layer)) {
    if (walls.areNamed) return false;
    if (meaning) return meaning === "wall";
    if (namesWalls(instance.class || instance.type)) return true;
    if (layer.group) return false;
    if (saysSolid(instance.properties) || (kind !== undefined && walls.isSolid(kind))) return true;
    return walls.areGuessed && hintsAtWalls(instance.class || instance.type || instance.name);
  }
  const { left, top, right, bottom } = boxOf(shape.outline);
  // A point stops nobody: it marks a place, or is a stray click.
  if (right === left && bottom === top) return meaning === "wall";
  if (meaning === undefined || meaning === "wall" || labelsOf(object).some(namesScenery)) return true;
  // Among walls, a box that is only called "stairs" or "lamp" is that thing's collision shape.
  return (
    !instance.source &&
    !meaningOf(instance.class || instance.type) &&
    (FIXTURES.get(meaning) ?? Terrain.wall) === Terrain.wall
  );
}

/** Whoever's spawn it is, it stands where there is room to walk. */
export function isStart(object: MapObject): boolean {
  const { layer, instance } = object;
  const meaning = [...labelsOf(object), layer.group].map(meaningOf).find(Boolean);
  return (meaning === "arrival" || meaning === "spawn") && layer.visible && instance.visible !== false;
}

/** A shape with nothing to say what it is, as walls are often drawn. */
export function isBareShape(object: MapObject): boolean {
  const { source, text, width, polygon, polyline } = object.instance;
  return !source && !text && !!(width || polygon || polyline) && !object.layer.group && !labelsOf(object).some(Boolean);
}

export function thingOf(object: MapObject, shape: Shape, walls: Walls, catalogue: Catalogue): Thing {
  const { layer, instance, kind } = object;
  const owners = [instance.properties, instance.inherited, instance.source?.tile?.properties];
  const className = instance.class || instance.type || kind?.label;
  return {
    ...shape,
    place: `layer ${quote(layer.name)}, object ${instance.id ?? "with no id"}`,
    labels: labelsOf(object),
    group: instance.text || (kind && namesScenery(layer.group)) ? undefined : layer.group,
    property: (...names) => catalogue.propertyOf(owners, className, names),
    isSprite: kind !== undefined,
    isHidden: instance.visible === false || !(layer.visible || (walls.layers.has(layer) && isFixture(object))),
  };
}

/** A door on a hidden layer of walls is as much in play as the walls. */
function isFixture(object: MapObject): boolean {
  return FIXTURES.has(labelsOf(object).map(meaningOf).find(Boolean) ?? "");
}
