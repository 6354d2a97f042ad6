import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { blankDrawing, type Drawing } from "../drawing/drawing.ts";
import { namesGround } from "../drawing/meanings.ts";
import { adviceOn, reportWalls } from "../drawing/named-walls.ts";
import { middleOf, type Shape } from "../drawing/shapes.ts";
import { setValue, Things } from "../drawing/things.ts";
import { MapFault, quoteAll, tidy } from "../source/fault.ts";
import { conform } from "../source/json.ts";
import type { Reading } from "../source/links.ts";
import { tiledMap } from "./document.ts";
import { fenceIn } from "./fences.ts";
import { fillVoid, findHeart, keepToFloor } from "./ground.ts";
import { flatten } from "./layers.ts";
import { Catalogue } from "./linked.ts";
import { isBareShape, isStart, isWallObject, thingOf } from "./objects.ts";
import { shapeOf } from "./outlines.ts";
import { layFixtures, paintTiles } from "./painted.ts";
import { boundsOf, type MapObject, survey } from "./survey.ts";
import { chooseWalls } from "./walls.ts";

const NO_WALLS = "no layer is named for walls or collision, and no tile has such a class, property or shape";
const ONE_LAYER = 'If walls and floor share a layer, give the walls\' tiles the class "wall" in the tileset.';

/** What to try, besides the flag, on a map that shows no walls. */
function tipFor(objects: readonly MapObject[]): string {
  const bare = objects.filter(isBareShape).map(({ layer }) => layer.name);
  return bare.length > 1 ? `The shapes with no name on ${quoteAll(bare)} may be the walls.` : ONE_LAYER;
}

export function readTiled(document: unknown, reading: Reading): Drawing {
  const { budget } = reading;
  const map = conform(tiledMap, document);
  if (map.orientation !== "orthogonal" && map.orientation !== "isometric")
    throw new MapFault("orientation", `${tidy(map.orientation)} maps cannot be played: the game's cells are squares`);
  if (!map.infinite) budget.checkSize("map", map.width, map.height);
  const layers = flatten(map.layers, budget);
  reading.onLayers?.(layers.map(({ name }) => name));
  const catalogue = new Catalogue(map, reading);
  const { objects, ...tiles } = survey(map, layers, catalogue, budget);
  const walls = chooseWalls(layers, tiles, reading);
  const advice = adviceOn(layers.map(({ name }) => name));
  const [unread] = [...catalogue.faults].filter(({ message }) => message.startsWith("tileset"));
  if (unread && walls.layers.size + walls.walkable.length === 0)
    throw new MapFault("layers", `none is named for walls or collision, and ${unread.message}. ${advice}`);

  const shapeFrom = ({ instance, layer }: MapObject, origin: Point): Shape =>
    shapeOf(instance, layer, map, origin, budget);
  const zero = { x: 0, y: 0 };
  const solids = new Set(objects.filter((object) => isWallObject(object, shapeFrom(object, zero), walls)));
  const bounds = map.infinite
    ? boundsOf(
        tiles,
        [...solids].map((object) => shapeFrom(object, zero)),
        budget,
      )
    : { ...zero, width: map.width, height: map.height };
  const drawing = blankDrawing("a Tiled map", "map", bounds, Terrain.floor, budget);
  const { report } = drawing;
  drawing.title = ["title", "name", "mapname"]
    .map((name) => setValue(map.properties.get(name)))
    .find(Boolean)
    ?.toString();

  const { paints, fixtures, marks, groups, things: paintedThings } = paintTiles(drawing, tiles, walls, bounds);
  const things = new Things(drawing);
  const start = objects.find(isStart);
  const startCell = start && middleOf(shapeFrom(start, bounds));
  for (const object of solids) {
    const shape = shapeFrom(object, bounds);
    if (!fenceIn(drawing, shape, startCell)) things.paint(shape, Terrain.wall);
  }
  if (!drawing.terrain.includes(Terrain.floor))
    throw new MapFault("layers", `every cell would be a wall. ${advice} ${ONE_LAYER}`);
  const hasWalls = drawing.terrain.includes(Terrain.wall);
  const loose = [...solids].filter(({ layer }) => !walls.layers.has(layer)).map(({ layer }) => layer.name);
  reportWalls(report, walls.missing, [
    walls.layers.size > 0 &&
      `${walls.layers.size > 1 ? "layers" : "layer"} ${quoteAll([...walls.layers].map(({ name }) => name))}`,
    walls.walkable.length > 0 && `the cells with no tile on ${quoteAll(walls.walkable.map(({ name }) => name))}`,
    marks.size > 0 && `tiles marked by their ${[...marks].join(" or ")}`,
    loose.length > 0 && `objects marked as walls on ${quoteAll(loose)}`,
  ]);
  for (const doubt of walls.doubts) report.note(doubt);
  layFixtures(drawing, fixtures);
  for (const group of groups) things.tellingGroups.add(group);
  for (const object of objects)
    if (!solids.has(object)) things.add(thingOf(object, shapeFrom(object, bounds), walls, catalogue));
  for (const thing of paintedThings) things.add(thing);
  const hasRock = !walls.areNamed && fillVoid(drawing, paints, things.standing());
  things.settle();
  if (!keepToFloor(drawing, tiles, bounds)) findHeart(drawing, paints);

  if (!hasWalls) {
    // With no wall, rock alone will do if all that is painted is called a floor.
    const isCarved =
      hasRock && [...tiles.counts].every(([layer, count]) => !count || layer.group || layer.names.some(namesGround));
    if (walls.layers.size === 0 && !isCarved && !catalogue.hasSolidTile())
      throw new MapFault("layers", `${walls.doubts[0] ?? NO_WALLS}. ${advice} ${tipFor(objects)}`);
    report.warn("layers", `no walls were found${hasRock ? " but the rock round the floor" : ""}. ${advice}`);
  }
  if (catalogue.usesProject) report.note("some properties come from the classes of the Tiled project");
  for (const { message } of catalogue.faults)
    report.warn(message, "the map is read without it", { kind: message.split(" ", 1)[0] });
  return drawing;
}
