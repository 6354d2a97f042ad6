// What each tile that a map uses stands for.
import { meaningOf, namesScenery, namesWalls } from "../drawing/meanings.ts";
import { fill } from "../drawing/shapes.ts";
import type { Budget } from "../source/budget.ts";
import type { TiledMap } from "./document.ts";
import type { Catalogue, TileSource } from "./linked.ts";
import { outlineOf, sizeOf } from "./outlines.ts";
import { saysSolid, solidityOf } from "./solid.ts";

/** Without a class, these say what a tile is. */
const LABEL_PROPERTIES = ["type", "class", "kind"];
const SAMPLES_ACROSS = 32;
/** A tile is a wall if its collision shapes cover more than this share of it. */
const FILLED_SHARE = 0.75;

export interface TileKind {
  label?: string;
  meaning?: string;
  isScenery: boolean;
  /** What makes it a wall. */
  solidBy?: "class" | "property" | "collision shape";
  /** It has collision shapes, but they leave too much of it open. */
  isPartlySolid: boolean;
  /** How many cells its picture covers, rightward and upward. */
  across: number;
  up: number;
  property: (...names: string[]) => unknown;
}

/** The share of a tile's own cell that its shapes cover. A picture larger than a cell stands on it at bottom left. */
function coverOf(source: TileSource, map: TiledMap, budget: Budget): number {
  const shapes = source.tile?.objectgroup?.objects ?? [];
  if (shapes.length === 0) return 0;
  const picture = sizeOf(source, map);
  const [width, height] = [Math.min(picture.width, map.tilewidth), Math.min(picture.height, map.tileheight)];
  const sheet = { width: SAMPLES_ACROSS, height: SAMPLES_ACROSS, budget };
  const covered = new Uint8Array(SAMPLES_ACROSS ** 2);
  for (const shape of shapes) {
    const outline = outlineOf(shape, budget).map(({ x, y }) => ({
      x: (x * SAMPLES_ACROSS) / width,
      y: ((y - picture.height + height) * SAMPLES_ACROSS) / height,
    }));
    // Older maps outline a tile with a line that ends where it began.
    const [first, last] = [outline.at(0), outline.at(-1)];
    const isLine =
      !!shape.polyline && Math.hypot((first?.x ?? 0) - (last?.x ?? 0), (first?.y ?? 0) - (last?.y ?? 0)) > 2;
    fill(sheet, { outline, isLine }, (x, y) => {
      covered[y * SAMPLES_ACROSS + x] = 1;
    });
  }
  const offCentre = (index: number): number => Math.abs((index + 0.5) / SAMPLES_ACROSS - 0.5);
  const inCell = covered.filter(
    (_, i) =>
      map.orientation !== "isometric" ||
      offCentre(i % SAMPLES_ACROSS) + offCentre(Math.floor(i / SAMPLES_ACROSS)) <= 0.5,
  );
  return inCell.reduce((sum, sample) => sum + sample, 0) / inCell.length;
}

export function kindOf(source: TileSource, map: TiledMap, catalogue: Catalogue, budget: Budget): TileKind {
  const { tile } = source;
  const className = tile?.class || tile?.type;
  const property = (...names: string[]): unknown => catalogue.propertyOf([tile?.properties], className, names);
  const label = className || property(...LABEL_PROPERTIES)?.toString();
  const meaning = meaningOf(label) ?? (namesWalls(label) ? "wall" : undefined);
  const isSolid = saysSolid(tile?.properties) || solidityOf(property);
  // A tile that says that it does not collide is believed.
  const isDenied = isSolid === false;
  const cover = isDenied ? 0 : coverOf(source, map, budget);
  const solidBy = isSolid ? "property" : cover > FILLED_SHARE ? "collision shape" : undefined;
  const { width, height } = sizeOf(source, map);
  const cells = (ratio: number): number => (map.orientation === "isometric" ? 1 : Math.max(1, Math.round(ratio)));
  return {
    label,
    meaning: meaning === "wall" ? undefined : meaning,
    isScenery: namesScenery(label),
    solidBy: meaning === "wall" && !isDenied ? "class" : solidBy,
    isPartlySolid: cover > 0 && solidBy === undefined,
    across: cells(width / map.tilewidth),
    up: cells(height / map.tileheight),
    property,
  };
}
