// Which layers and tiles are the walls.
import { hintsAtWalls, namesCollisions, namesGround, namesWalkable, namesWalls } from "../drawing/meanings.ts";
import { chooseNamed } from "../drawing/named-walls.ts";
import { quote, quoteAll } from "../source/fault.ts";
import type { Reading } from "../source/links.ts";
import type { TileKind } from "./kinds.ts";
import type { FlatLayer } from "./layers.ts";
import { saysSolid } from "./solid.ts";
import type { TileLayers } from "./survey.ts";

export interface Walls {
  layers: Set<FlatLayer>;
  /** The host has named the layers, so nothing else is solid. */
  areNamed: boolean;
  /** No layer or tile is plainly a wall, so a hint will do. */
  areGuessed: boolean;
  /** With nothing else to go by, the layers that show where there is no wall. */
  walkable: FlatLayer[];
  /** Names given to `--walls` that no layer has. */
  missing: string[];
  /** Whether a tile is a wall wherever it is painted. */
  isSolid: (kind: TileKind) => boolean;
  /** The choices that the map's author may have meant otherwise. */
  doubts: string[];
}

const namesOf = (layers: readonly FlatLayer[]): string => quoteAll(layers.map(({ name }) => name));

export function chooseWalls(layers: readonly FlatLayer[], tiles: TileLayers, reading: Reading): Walls {
  const { chosen, missing } = chooseNamed(layers, ({ names }) => [...names, names.join("/")], reading);
  const doubts: string[] = [];
  const walls = { layers: chosen, areNamed: true, areGuessed: false, walkable: [], missing, doubts };
  const noteRims = (found: Iterable<FlatLayer>): void => {
    for (const layer of found)
      if (tiles.sheets.get(layer)?.rim !== undefined)
        doubts.push(`layer ${quote(layer.name)} is filled with two tiles, and the one round its edge is the wall`);
  };
  noteRims(chosen);
  if (chosen.size > 0) return { ...walls, isSolid: () => false };

  const isDrawnOn = (layer: FlatLayer): boolean => layer.objects.length + (tiles.counts.get(layer) ?? 0) > 0;
  const hasSolidTiles = tiles.kinds.values().some(({ solidBy }) => solidBy);
  const holdsFloor = (layer: FlatLayer): boolean =>
    tiles.sheets.has(layer) && (hasSolidTiles || tiles.sheets.get(layer)?.rim === undefined);
  const isMarked = (layer: FlatLayer): boolean =>
    [...layer.names, layer.class].some(namesWalls) || saysSolid(layer.properties);
  const full = layers.filter((layer) => isMarked(layer) && holdsFloor(layer));
  const usable = layers.filter((layer) => !holdsFloor(layer));
  const marked = usable.filter(isMarked);
  const isHinted = (layer: FlatLayer): boolean => !isMarked(layer) && layer.names.some(hintsAtWalls);
  const areGuessed = !marked.some(isDrawnOn) && !hasSolidTiles;
  const found = areGuessed ? [...marked, ...usable.filter(isHinted)] : marked;
  noteRims(found);
  if (full.length > 0) doubts.push(`not taken as walls, for having a tile on every cell: ${namesOf(full)}`);
  const [lowest] = tiles.patches.keys();
  const isOver = (layer: FlatLayer): boolean =>
    layer !== lowest && layer.visible && !!tiles.counts.get(layer) && !layer.group && !layer.names.some(namesGround);
  const taken = new Set(found);
  const others = usable.filter(
    (layer) => !taken.has(layer) && (isOver(layer) || (isHinted(layer) && isDrawnOn(layer))),
  );
  if (others.length > 0 && found.some(isDrawnOn))
    doubts.push(`not taken as walls: ${namesOf(others)}. To change that, name every layer of walls with --walls`);
  const isCollisions = ({ names }: FlatLayer): boolean => names.some(namesCollisions);
  const pictures = found.filter((layer) => !isCollisions(layer) && tiles.counts.get(layer));
  if (pictures.length > 0 && found.some((layer) => isCollisions(layer) && isDrawnOn(layer)))
    doubts.push(`if the tiles of ${namesOf(pictures)} are only pictures, name the layers of collisions with --walls`);

  // A layer called just "walls" is the whole of them. One called "wall tops" may be only a part.
  const isWhole = marked.some(
    (layer) => isDrawnOn(layer) && layer.names.some((name) => /^(walls?|collisions?)$/i.test(name.trim())),
  );
  const isWalkable = (layer: FlatLayer): boolean => !!tiles.counts.get(layer) && layer.names.some(namesWalkable);
  return {
    ...walls,
    layers: new Set(found),
    areNamed: false,
    areGuessed,
    walkable: areGuessed && !found.some(isDrawnOn) ? usable.filter(isWalkable) : [],
    isSolid: ({ solidBy }) => (isWhole ? solidBy === "class" : solidBy !== undefined),
  };
}
