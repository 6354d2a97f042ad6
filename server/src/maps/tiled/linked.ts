// What a map's tiles and objects are, once its tilesets, templates and project have had their say.
import type { z } from "zod";
import { setValue } from "../drawing/things.ts";
import { COST } from "../source/budget.ts";
import { MapFault } from "../source/fault.ts";
import { conform, parseJson } from "../source/json.ts";
import { pathFrom, type Reading } from "../source/links.ts";
import {
  type Properties,
  project,
  type Tile,
  type TiledMap,
  type TiledObject,
  type Tileset,
  template,
  tileset,
} from "./document.ts";
import { saysSolid } from "./solid.ts";
import { TILE_BITS } from "./tiles.ts";
import { readTiledXml } from "./xml.ts";

/** Only a tile with something to say of itself has an entry in its set. */
export interface TileSource {
  set?: Tileset;
  tile?: Tile;
}

export type Instance = TiledObject & { source?: TileSource; inherited?: Properties };

export class Catalogue {
  /** The linked files that were needed and could not be read. */
  readonly faults = new Set<MapFault>();
  /** Whether the project has given any property its value. */
  usesProject = false;
  private readonly sets: Tileset[];
  private readonly reading: Reading;
  private readonly sources = new Map<number, TileSource>();
  private classes?: Map<string, Properties>;

  constructor(map: TiledMap, reading: Reading) {
    this.sets = map.tilesets.toSorted((a, b) => a.firstgid - b.firstgid);
    this.reading = reading;
  }

  sourceOf(gid: number): TileSource {
    let source = this.sources.get(gid);
    if (!source) {
      this.reading.budget.spend("tilesets", 10 * COST.record + this.sets.length * COST.tile);
      const set = this.sets.findLast(({ firstgid }) => firstgid <= gid);
      source = this.sourceIn(set, gid, "");
      this.sources.set(gid, source);
    }
    return source;
  }

  /** An object with what its template gives it. A template's tile is numbered by the template's own tileset. */
  instanceOf(object: TiledObject): Instance {
    const path = object.template && pathFrom("", object.template);
    const base = path ? this.load("template", path, template) : undefined;
    const instance: Instance = { ...base?.object, ...object, inherited: base?.object.properties };
    if (object.gid !== undefined) instance.source = this.sourceOf(object.gid & TILE_BITS);
    else if (instance.gid !== undefined)
      instance.source = this.sourceIn(base?.tileset, instance.gid & TILE_BITS, path ?? "");
    return instance;
  }

  /** Looks in each owner in turn, and then among the defaults that the project gives to the class. */
  propertyOf(owners: readonly (Properties | undefined)[], className: string | undefined, names: string[]): unknown {
    const lookIn = (owner: Properties | undefined): unknown =>
      names.map((name) => setValue(owner?.get(name))).find((value) => value !== undefined);
    const own = owners.map(lookIn).find((value) => value !== undefined);
    if (own !== undefined || !className) return own;
    const given = lookIn(this.classDefaults().get(className));
    this.usesProject ||= given !== undefined;
    return given;
  }

  /** Whether any tile, painted or not, has a property that makes it solid. */
  hasSolidTile(): boolean {
    const sets = new Set(this.sets.map((named) => this.sourceIn(named, 0, "").set));
    const has = ({ properties }: Tile): boolean => saysSolid(properties);
    return [...sets].some((set) => set?.tiles.values().some(has));
  }

  private classDefaults(): Map<string, Properties> {
    if (!this.classes) {
      const { links, budget } = this.reading;
      const file = this.keep(links.read({ kind: "project" }, (text) => conform(project, parseJson(text, budget))));
      this.classes = new Map(file?.propertyTypes.map(({ name, members }) => [name, members]));
    }
    return this.classes;
  }

  private sourceIn(named: Tileset | undefined, gid: number, from: string): TileSource {
    if (!named) return {};
    const set = named.source === undefined ? named : this.load("tileset", pathFrom(from, named.source), tileset);
    return { set, tile: set?.tiles.get(gid - named.firstgid) };
  }

  private load<T>(kind: "tileset" | "template", path: string, schema: z.ZodType<T>): T | undefined {
    const { links, budget } = this.reading;
    const parse = (text: string): T =>
      conform(schema, text.trimStart().startsWith("<") ? readTiledXml(text, budget).document : parseJson(text, budget));
    return this.keep(links.read({ kind, path }, parse));
  }

  private keep<T>(result: T | MapFault): T | undefined {
    if (!(result instanceof MapFault)) return result;
    this.faults.add(result);
    return undefined;
  }
}
