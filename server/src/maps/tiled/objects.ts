import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { FIXTURES, meaningOf, namesScenery, namesWalls } from "../drawing/meanings.ts";
import { boxOf, type Shape } from "../drawing/shapes.ts";
import type { Thing } from "../drawing/things.ts";
import { quote } from "../source/fault.ts";
import type { TileKind } from "./kinds.ts";
import type { FlatLayer, Walls } from "./layers.ts";
import type { Catalogue, Instance } from "./linked.ts";

/** An object, with all that is known of it before it has a place on the drawing. */
export interface MapObject {
  layer: FlatLayer;
  instance: Instance;
  /** Its tile's, if it has one. */
  kind?: TileKind;
}

function labelsOf({ instance, kind }: MapObject): (string | undefined)[] {
  return [instance.class || instance.type, instance.type, instance.name, kind?.label];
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
    return namesWalls(instance.class || instance.type) || (!layer.group && kind !== undefined && walls.isSolid(kind));
  }
  if (meaning === undefined || meaning === "wall" || labelsOf(object).some(namesScenery)) return true;
  // Among walls, a box that is only called "stairs" or "lamp" is that thing's collision shape.
  const { left, top, right, bottom } = boxOf(shape.outline);
  const isBox = !instance.source && (right > left || bottom > top);
  return (
    isBox && !meaningOf(instance.class || instance.type) && (FIXTURES.get(meaning) ?? Terrain.wall) === Terrain.wall
  );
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
