// Where an object lies.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { rectangle, type Shape } from "../drawing/shapes.ts";
import { type Budget, COST } from "../source/budget.ts";
import type { Layer, TiledMap, TiledObject } from "./document.ts";
import type { Instance, TileSource } from "./linked.ts";

const OVAL_SIDES = 32;

function turned({ x, y }: Point, degrees = 0): Point {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

/** In pixels. */
export function sizeOf({ set, tile }: TileSource, map: TiledMap): { width: number; height: number } {
  return {
    width: tile?.imagewidth || set?.tilewidth || map.tilewidth,
    height: tile?.imageheight || set?.tileheight || map.tileheight,
  };
}

/** The outline of anything but a tile object, in pixels. */
export function outlineOf(object: TiledObject, budget: Budget): Point[] {
  const { x, y, width = 0, height = 0, rotation, ellipse, polygon, polyline } = object;
  const oval = (): Point[] =>
    Array.from({ length: OVAL_SIDES }, (_, i) => ({
      x: (width * (1 + Math.cos((i * 2 * Math.PI) / OVAL_SIDES))) / 2,
      y: (height * (1 + Math.sin((i * 2 * Math.PI) / OVAL_SIDES))) / 2,
    }));
  const points = polygon ?? polyline ?? (ellipse ? oval() : rectangle(0, 0, width, height));
  budget.spend("objects", points.length * COST.record);
  return points.map((point) => turned(point, rotation)).map((point) => ({ x: x + point.x, y: y + point.y }));
}

/** How far across and down its picture a tile object's x,y lies, from 0 to 1. */
function anchorOf({ set }: TileSource, isIsometric: boolean): Point {
  const named = set?.objectalignment ?? "unspecified";
  const alignment = named === "unspecified" ? (isIsometric ? "bottom" : "bottomleft") : named;
  return {
    x: alignment.endsWith("left") ? 0 : alignment.endsWith("right") ? 1 : 0.5,
    y: alignment.startsWith("top") ? 0 : alignment.startsWith("bottom") ? 1 : 0.5,
  };
}

/** In cells, counted from `origin`. */
export function shapeOf(object: Instance, layer: Layer, map: TiledMap, origin: Point, budget: Budget): Shape {
  const { tilewidth, tileheight } = map;
  const isIsometric = map.orientation === "isometric";
  // An isometric map measures places in tile heights along both of its axes, but offsets and pictures on the screen.
  const fromScreen = ({ x, y }: Point): Point =>
    isIsometric ? { x: y + (x * tileheight) / tilewidth, y: y - (x * tileheight) / tilewidth } : { x, y };
  const offset = fromScreen({ x: layer.offsetx, y: layer.offsety });
  const inCells = ({ x, y }: Point): Point => ({
    x: (x + offset.x) / (isIsometric ? tileheight : tilewidth) - origin.x,
    y: (y + offset.y) / tileheight - origin.y,
  });
  if (!object.source) return { outline: outlineOf(object, budget).map(inCells), isLine: !!object.polyline };

  const natural = sizeOf(object.source, map);
  const [width, height] = [object.width || natural.width, object.height || natural.height];
  const anchor = anchorOf(object.source, isIsometric);
  const [left, top] = [-anchor.x * width, -anchor.y * height];
  const onMap = (point: Point): Point => {
    const { x, y } = fromScreen(turned(point, object.rotation));
    return inCells({ x: object.x + x, y: object.y + y });
  };
  if (!isIsometric) return { outline: rectangle(left, top, width, height).map(onMap) };
  // The picture stands upright, on the cell under its foot.
  const foot = onMap({ x: left + width / 2, y: top + height - Math.min(height, tileheight) / 2 });
  return { outline: rectangle(foot.x - 0.5, foot.y - 0.5, 1, 1) };
}
