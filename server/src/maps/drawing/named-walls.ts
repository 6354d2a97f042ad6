// The layers that `--walls` names.
import { MapFault, quote, quoteAll } from "../source/fault.ts";
import type { Reading } from "../source/links.ts";
import type { Report } from "./report.ts";

/** What may stand between names, as in the flag's variable. */
const SEPARATORS = [",", ";", ":"];

function listLayers(names: readonly string[]): string {
  return names.length === 0 ? "The map has no layers." : `The layers are ${quoteAll(names)}.`;
}

export function adviceOn(names: readonly string[]): string {
  return `${listLayers(names)} Choose one with --walls LAYER.`;
}

/** A name that no layer has is a fault, unless it may be meant for another file. */
export function chooseNamed<T extends { name: string }>(
  layers: readonly T[],
  namesOf: (layer: T) => readonly string[],
  { walls, sharesWalls }: Reading,
): { chosen: Set<T>; missing: string[] } {
  const find = (wanted: string): T[] => {
    const named = (fold: (name: string) => string): T[] =>
      layers.filter((layer) => namesOf(layer).some((name) => fold(name) === fold(wanted)));
    const exact = named((name) => name);
    return exact.length > 0 ? exact : named((name) => name.normalize().toLowerCase().trim());
  };
  const isFound = (name: string): boolean => find(name).length > 0;
  const names = walls.flatMap((text) => {
    const lists = [[text], ...SEPARATORS.map((mark) => text.split(mark).filter((name) => name.trim() !== ""))];
    return lists.find((list) => list.some(isFound)) ?? [text];
  });
  const missing = names.filter((name) => !isFound(name));
  if (missing.length > 0 && !sharesWalls)
    throw new MapFault(
      "--walls",
      `there is no layer ${quote(missing[0])}. ${listLayers(layers.map(({ name }) => name))}`,
    );
  return { chosen: new Set(names.flatMap(find)), missing };
}

/** `sources` are the places that walls were taken from, with `false` for each that gave none. */
export function reportWalls(report: Report, missing: readonly string[], sources: readonly (string | false)[]): void {
  if (sources.some(Boolean)) report.note(`walls come from ${sources.filter(Boolean).join(", and from ")}`);
  for (const name of missing) report.warn("--walls", `this map has no layer ${quote(name)}`, { kind: "--walls", name });
}
