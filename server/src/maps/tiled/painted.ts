// From tile layers to walls, and to the things that are painted as tiles.
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { type Drawing, holds } from "../drawing/drawing.ts";
import { FIXTURES, meaningOf, namesScenery } from "../drawing/meanings.ts";
import { counted } from "../drawing/report.ts";
import { rectangle } from "../drawing/shapes.ts";
import type { Thing } from "../drawing/things.ts";
import { COST } from "../source/budget.ts";
import { quote } from "../source/fault.ts";
import { Paint, paintOf } from "./ground.ts";
import type { TileKind } from "./kinds.ts";
import type { FlatLayer } from "./layers.ts";
import type { TileLayers } from "./survey.ts";
import { forEachTile } from "./tiles.ts";
import type { Walls } from "./walls.ts";

/** A solid tile that is one of these is a wall as well. */
const ON_WALLS = new Set(["light", "stairs", "arrival"]);
/** These lie under a wall that is painted on the same cell. Any other fixture is set into it. */
const FLAT = new Set<number>([Terrain.grass, Terrain.chasm, Terrain.hiddenTrap]);
/** A layer called "lights" or "doors" that covers more of the map than this is a picture. */
const MOST_THINGS = { share: 0.25, cells: 16 };

export interface Painted {
  /** A `Paint` for each cell. */
  paints: Uint8Array;
  /** Doors and the like, to be laid over the walls. */
  fixtures: Uint8Array;
  things: Thing[];
  /** What made walls of tiles that are on no layer of walls. */
  marks: Set<string>;
  /** The layers whose names said what their tiles are. */
  groups: Set<string>;
}

function groupOf(layer: FlatLayer, count: number, drawing: Drawing): string | undefined {
  const meaning = meaningOf(layer.group);
  if (meaning === undefined || meaning === "item" || namesScenery(layer.group)) return undefined;
  const isCarpet = count > Math.max(MOST_THINGS.cells, MOST_THINGS.share * drawing.terrain.length);
  if (!isCarpet || FLAT.has(FIXTURES.get(meaning) ?? 0)) return layer.group;
  drawing.report.warn(`layer ${quote(layer.name)}`, "it covers too much of the map to be what its name says");
  return undefined;
}

/** `origin` is the map's own number for the drawing's first cell. */
export function paintTiles(
  drawing: Drawing,
  tiles: TileLayers,
  walls: Walls,
  origin: { x: number; y: number },
): Painted {
  const { width, terrain, report, budget } = drawing;
  const [paints, fixtures] = [new Uint8Array(terrain.length), new Uint8Array(terrain.length)];
  const painted: Painted = { paints, fixtures, things: [], marks: new Set(), groups: new Set() };
  const [lowest] = tiles.patches.keys();
  const lightCells = new Set<number>();
  const [partly, passedOver] = [new Uint8Array(terrain.length), new Uint8Array(terrain.length)];

  for (const [layer, patches] of tiles.patches) {
    const name = `layer ${quote(layer.name)}`;
    const isWalls = walls.layers.has(layer);
    const group = isWalls ? undefined : groupOf(layer, tiles.counts.get(layer) ?? 0, drawing);
    const [groupMeaning, paint] = [meaningOf(group), paintOf(layer)];
    const rim = tiles.sheets.get(layer)?.rim;
    const isGround = layer === lowest || paint === Paint.ground;
    let isUsed = false;
    forEachTile(patches, (column, row, gid) => {
      const [x, y] = [column - origin.x, row - origin.y];
      if (!holds(drawing, x, y)) return;
      const cell = y * width + x;
      const kind = tiles.kinds.get(gid) as TileKind;
      const isSolid = isWalls
        ? (rim ?? gid) === gid
        : walls.isSolid(kind) && (layer.visible || walls.layers.size === 0);
      // Grass that is the ground itself hides nobody, and a statue that is solid stays still.
      const own = kind.isScenery && (isSolid || (isGround && kind.meaning === "grass")) ? undefined : kind.meaning;
      const meaning = own ?? (kind.solidBy === "class" ? undefined : groupMeaning);
      const fixture = meaning === undefined ? undefined : FIXTURES.get(meaning);
      const isWall = isSolid && (meaning === undefined || ON_WALLS.has(meaning) || !layer.visible);
      isUsed ||= isWall || meaning !== undefined;

      if (isWall) {
        terrain[cell] = Terrain.wall;
        if (!isWalls) painted.marks.add(kind.solidBy as string);
      } else if (meaning === undefined) {
        if (kind.isPartlySolid && walls.layers.size === 0) partly[cell] = 1;
        if (kind.solidBy && !walls.areNamed) passedOver[cell] = 1;
        if (kind.across * kind.up > 1) budget.spend(name, kind.across * kind.up * COST.tile);
        for (let up = 0; up < kind.up && up <= y; up++)
          for (let at = cell - up * width, end = at + Math.min(kind.across, width - x); at < end; at++)
            paints[at] = Math.max(paints[at], kind.solidBy ? Math.min(paint, Paint.thing) : paint);
      } else if (layer.visible) paints[cell] = Math.max(paints[cell], Paint.thing);

      if (meaning === undefined) return;
      // A door on a hidden layer of walls is as much in play as the walls.
      if (fixture !== undefined && (layer.visible || isWalls)) {
        fixtures[cell] = fixture;
        if (!own) painted.groups.add(group as string);
        return;
      }
      // A lamp whose picture takes several tiles is one light.
      if (meaning === "light" && !own) {
        budget.spend(name, COST.cell);
        lightCells.add(cell);
        if (lightCells.has(cell - width) || (x > 0 && lightCells.has(cell - 1))) return;
      }
      budget.spend(name, 10 * COST.record);
      painted.things.push({
        place: `${name}, tile at ${x},${y}`,
        labels: own ? [kind.label] : [],
        group,
        property: kind.property,
        outline: rectangle(x, y, 1, 1),
        isHidden: !layer.visible,
      });
    });
    if (isUsed && (layer.offsetx !== 0 || layer.offsety !== 0))
      report.warn(name, "its offset is ignored, and its tiles keep their cells");
  }

  if (walls.walkable.length > 0) {
    const isOpen = new Uint8Array(terrain.length);
    forEachTile(
      walls.walkable.flatMap((layer) => tiles.patches.get(layer) ?? []),
      (x, y) => {
        if (holds(drawing, x - origin.x, y - origin.y)) isOpen[(y - origin.y) * width + x - origin.x] = 1;
      },
    );
    for (let cell = 0; cell < terrain.length; cell++) {
      if (isOpen[cell]) paints[cell] = Paint.ground;
      else terrain[cell] = Terrain.wall;
    }
  }

  const noteOpen = (cells: Uint8Array, text: string): void => {
    const count = cells.includes(1) ? cells.filter((is, cell) => is && terrain[cell] !== Terrain.wall).length : 0;
    if (count > 0) report.note(`taken as floor: ${counted(count, "cell")} ${text}`);
  };
  noteOpen(partly, "that a tile's collision shape covers only in part");
  noteOpen(passedOver, "with a tile marked solid, since a layer holds the walls");
  return painted;
}

export function layFixtures({ terrain }: Drawing, fixtures: Uint8Array): void {
  for (let cell = 0; cell < terrain.length; cell++)
    if (fixtures[cell] !== 0 && !(terrain[cell] === Terrain.wall && FLAT.has(fixtures[cell])))
      terrain[cell] = fixtures[cell];
}
