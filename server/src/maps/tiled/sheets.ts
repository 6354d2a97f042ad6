// Tile layers that leave no cell empty. Whatever such a layer is called, not all of it can be wall.
import type { TiledMap } from "./document.ts";
import { forEachTile, type Patch } from "./tiles.ts";

const LEAST_MAIN_SHARE = 0.95;
const LEAST_EDGE_SHARE = 0.75;

export interface Sheet {
  /** Nearly all of it is one tile, as a bucket leaves it. */
  isPlain: boolean;
  /** Of just two tiles, the one that runs round the map's edge. */
  rim?: number;
}

/** `count` is how many tiles the layer has. */
export function sheetOf({ infinite, width, height }: TiledMap, patches: Patch[], count: number): Sheet | undefined {
  if (infinite || count < width * height) return undefined;
  const uses = new Map<number, { all: number; atEdge: number }>();
  let edge = 0;
  forEachTile(patches, (x, y, gid) => {
    let use = uses.get(gid);
    if (!use) {
      use = { all: 0, atEdge: 0 };
      uses.set(gid, use);
    }
    use.all++;
    if (x > 0 && y > 0 && x < width - 1 && y < height - 1) return;
    use.atEdge++;
    edge++;
  });
  return {
    isPlain: uses.values().some(({ all }) => all >= LEAST_MAIN_SHARE * count),
    rim: uses.size === 2 ? [...uses].find(([, { atEdge }]) => atEdge >= LEAST_EDGE_SHARE * edge)?.[0] : undefined,
  };
}
