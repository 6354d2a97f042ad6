// Which dropped file a map means by a path. The files may have come with all of their folders, some, or none.
import { posix } from "node:path";
import { type Link, pathFrom } from "../source/links.ts";

/** Windows and macOS ignore case, and macOS gives names decomposed. */
function stepsOf(path: string): string[] {
  return posix.normalize(path.normalize().toLowerCase()).split("/");
}

function sharedStart(a: readonly string[], b: readonly string[]): number {
  const differs = a.findIndex((step, index) => step !== b[index]);
  return differs < 0 ? a.length : differs;
}

function best<T>(candidates: readonly T[], score: (candidate: T) => number): T[] {
  const most = Math.max(...candidates.map(score));
  return candidates.filter((candidate) => score(candidate) === most);
}

/** The files that fit equally well: those of the right name whose folders end most like the path, and lie nearest. */
export function matchesFor<T extends { name: string }>(link: Link, map: T, files: readonly T[]): T[] {
  const wanted = stepsOf(link.kind === "project" ? map.name : pathFrom(map.name, link.path));
  const fits = (steps: string[]): boolean =>
    link.kind === "project" ? steps[steps.length - 1].endsWith(".tiled-project") : steps.at(-1) === wanted.at(-1);
  const named = files
    .map((file) => ({ file, steps: stepsOf(file.name) }))
    .filter(({ file, steps }) => file !== map && fits(steps));
  const alike = best(named, ({ steps }) => sharedStart(steps.toReversed(), wanted.toReversed()));
  const near = best(alike, ({ steps }) => sharedStart(steps, wanted));
  return best(near, ({ steps }) => -Math.abs(steps.length - wanted.length)).map(({ file }) => file);
}
