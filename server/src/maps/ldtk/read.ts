import type { Drawing } from "../drawing/drawing.ts";
import { adviceOn } from "../drawing/named-walls.ts";
import { COST } from "../source/budget.ts";
import { MapFault, quote, quoteAll } from "../source/fault.ts";
import { conform, parseJson } from "../source/json.ts";
import { pathFrom, type Reading } from "../source/links.ts";
import { type Level, level, type Project, project } from "./document.ts";
import { drawLevels } from "./floor.ts";
import { Values } from "./values.ts";

const MOST_FLOORS = 200;

/** A level with its layers, which may be in a file of their own. */
function whole(named: Project["levels"][number], { links, budget }: Reading): Level {
  const { identifier, externalRelPath: path } = named;
  const parse = (text: string): typeof named => conform(level, parseJson(text, budget));
  const file = named.layerInstances || !path ? named : links.read({ kind: "level", path: pathFrom("", path) }, parse);
  if (file instanceof MapFault) throw file;
  if (!file.layerInstances) throw new MapFault(`level ${quote(identifier)}`, "it has no layerInstances");
  // Many levels could name one file, so this is paid for each time.
  for (const { intGridCsv, gridTiles, entityInstances } of file.layerInstances) {
    const fields = entityInstances.reduce((sum, one) => sum + 1 + one.fieldInstances.length + one.__tags.length, 0);
    budget.spend(
      "levels",
      (10 + fields) * 10 * COST.record + ((intGridCsv?.length ?? 0) + gridTiles.length) * COST.search,
    );
  }
  return { ...named, layerInstances: file.layerInstances };
}

/** A linear world has a floor for each level. Any other has one for each depth, from the level ground outward. */
function floorsOf(layout: string | null | undefined, levels: Level[]): Level[][] {
  if (layout?.startsWith("Linear")) return levels.map((one) => [one]);
  return [...Map.groupBy(levels, ({ worldDepth }) => worldDepth)]
    .sort(([a], [b]) => Math.abs(a) - Math.abs(b) || a - b)
    .map(([, group]) => group);
}

export function readLdtk(document: object, reading: Reading): Drawing[] {
  const file = conform(project, document);
  const worlds = file.worlds.length > 0 ? file.worlds : [file];
  const floors = worlds.flatMap(({ identifier, worldLayout, levels }) =>
    floorsOf(
      worldLayout,
      levels.map((named) => whole(named, reading)),
    ).map((group) => ({ group, title: group.length > 1 ? identifier : group[0].identifier })),
  );
  if (floors.length === 0) throw new MapFault("levels", "the project has none");
  if (floors.length > MOST_FLOORS)
    throw new MapFault("levels", `${floors.length} floors are more than the limit of ${MOST_FLOORS}`);

  const layers = floors.flatMap(({ group }) => group.flatMap(({ layerInstances }) => layerInstances));
  const values = new Values(file, layers, reading);
  const byValue = values.names.length > 0 ? ` It takes a value's name too: ${quoteAll(values.names)}.` : "";
  const advice = adviceOn(layers.map(({ __identifier: name }) => name)) + byValue;
  const isWall = ({ __identifier: name }: { __identifier: string }): boolean => values.makesWall(name);
  if (values.wallLayers.size === 0 && !layers.some(({ entityInstances }) => entityInstances.some(isWall)))
    throw new MapFault("layers", `no IntGrid value or layer is named for walls or collision. ${advice}`);
  return floors.map(({ group, title }) => ({
    ...drawLevels(group, values, advice, reading.budget),
    title: title?.replaceAll("_", " "),
  }));
}
