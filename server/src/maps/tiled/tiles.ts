import { gunzipSync, inflateSync, zstdDecompressSync } from "node:zlib";
import { messageOf } from "../../refusal.ts";
import { type Budget, COST } from "../source/budget.ts";
import { MapFault, quote } from "../source/fault.ts";
import type { Layer, TiledMap } from "./document.ts";

/** The top four bits of a tile's number say how it is flipped. */
export const TILE_BITS = 0x0fffffff;
const INFLATERS = { zlib: inflateSync, gzip: gunzipSync, zstd: zstdDecompressSync };
const MOST_FULL_LAYERS = 16;

/** A rectangle of tile numbers: a whole layer, or a chunk of an infinite one. */
export interface Patch {
  x: number;
  y: number;
  width: number;
  tiles: Uint32Array;
}

function fromBase64(place: string, text: string, compression: string | undefined, count: number): Uint32Array {
  const letters = text.replace(/\s/g, "");
  if (/[^A-Za-z\d+/]/.test(letters.replace(/=?=$/, ""))) throw new MapFault(place, "its data is not base64");
  let bytes = Buffer.from(letters, "base64");
  if (compression) {
    if (!Object.hasOwn(INFLATERS, compression))
      throw new MapFault(place, `${quote(compression)} is not one of the compressions zlib, gzip and zstd`);
    try {
      bytes = INFLATERS[compression as keyof typeof INFLATERS](bytes, { maxOutputLength: count * 4 });
    } catch (error) {
      const tooLarge = (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE";
      throw new MapFault(
        place,
        tooLarge
          ? `its data inflates to more than its ${count} tiles`
          : `its ${compression} data is damaged (${messageOf(error)})`,
      );
    }
  }
  if (bytes.length !== count * 4)
    throw new MapFault(place, `it has ${bytes.length / 4} tiles, where its size needs ${count}`);
  const tiles = new Uint32Array(count);
  for (let i = 0; i < count; i++) tiles[i] = bytes.readUInt32LE(i * 4);
  return tiles;
}

function fromList(place: string, data: string | unknown[], count: number): Uint32Array {
  const list =
    typeof data === "string"
      ? data
          .trim()
          .replace(/,$/, "")
          .split(",", count + 1)
      : data;
  if (list.length !== count)
    throw new MapFault(
      place,
      `it has ${list.length > count ? "more" : list.length} tiles, where its size needs ${count}`,
    );
  const tiles = new Uint32Array(count);
  for (let i = 0; i < count; i++) {
    const entry = list[i];
    const tile = typeof entry === "string" && /^\s*\d+\s*$/.test(entry) ? Number(entry) : entry;
    if (typeof tile !== "number" || tile >>> 0 !== tile)
      throw new MapFault(`${place}, tile ${i + 1}`, `${JSON.stringify(entry)?.slice(0, 40)} is not a tile number`);
    tiles[i] = tile;
  }
  return tiles;
}

/** Decodes every tile layer. Sizes are checked for all of them before any data is inflated. */
export function decodeLayers<T extends Layer>(map: TiledMap, layers: readonly T[], budget: Budget): Map<T, Patch[]> {
  let total = 0;
  const sized = layers
    .filter(({ type }) => type === "tilelayer")
    .map((layer) => {
      const name = `layer ${quote(layer.name)}`;
      const whole =
        map.infinite && layer.data === undefined
          ? []
          : [
              {
                x: 0,
                y: 0,
                width: layer.width ?? map.width,
                height: layer.height ?? map.height,
                data: layer.data ?? [],
              },
            ];
      const chunks = (layer.chunks ?? whole).map((chunk) => ({
        ...chunk,
        place: layer.chunks ? `${name}, chunk at ${chunk.x},${chunk.y}` : name,
      }));
      for (const { place, width, height } of chunks) {
        budget.checkSize(place, width, height);
        total += width * height;
        if (total > MOST_FULL_LAYERS * budget.side ** 2)
          throw new MapFault(
            place,
            `the layers hold more tiles than ${MOST_FULL_LAYERS} layers of ${budget.side}x${budget.side}`,
          );
        budget.spend(place, 20 * COST.record + width * height * COST.tile);
      }
      return { layer, chunks };
    });
  return new Map(
    sized.map(({ layer, chunks }) => [
      layer,
      chunks.map(({ place, x, y, width, height, data }) => {
        const { encoding = "csv", compression } = layer;
        if (encoding !== "csv" && encoding !== "base64")
          throw new MapFault(place, `${quote(encoding)} is not one of the encodings csv and base64`);
        const tiles =
          encoding === "base64" && typeof data === "string"
            ? fromBase64(place, data, compression, width * height)
            : fromList(place, data, width * height);
        return { x, y, width, tiles };
      }),
    ]),
  );
}

export function forEachTile(patches: readonly Patch[], visit: (x: number, y: number, tile: number) => void): void {
  for (const { x, y, width, tiles } of patches) {
    for (let i = 0; i < tiles.length; i++)
      if ((tiles[i] & TILE_BITS) !== 0) visit(x + (i % width), y + Math.floor(i / width), tiles[i] & TILE_BITS);
  }
}
