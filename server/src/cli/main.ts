// Each command's code is loaded only when it is run, so that `map` starts as fast as a small tool should.
import type { Point } from "@lanternfall/shared/dungeon/plan.ts";
import { DIFFICULTIES, MODES, MOST_PLAYERS } from "@lanternfall/shared/protocol/messages.ts";
import { SIGHT_CELLS } from "@lanternfall/shared/protocol/steps.ts";
import { Command, InvalidArgumentError, type Option } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { Refusal } from "../refusal.ts";
import { withoutSecrets } from "../secrets.ts";
import { complaintFrom } from "./complaints.ts";
import {
  databaseOption,
  dataOption,
  flag,
  floorOption,
  fovOption,
  notEmpty,
  shapeOption,
  urlWith,
  wallsOption,
  wholeNumber,
} from "./options.ts";
import { serveOptions } from "./serve-options.ts";

const program = new Command("lanternfall")
  .description("A dungeon game for the browser, in co-op or as rivals. With no command, it serves.")
  .version(manifest.version)
  .configureOutput({ outputError: (text, write) => write(`lanternfall: ${complaintFrom(text)}\n`) });

function command(usage: string, description: string, options: Option[]): Command {
  const added = program.command(usage, { isDefault: usage === "serve" }).description(description);
  for (const option of options) added.addOption(option);
  return added;
}

function cell(text: string): Point {
  const [, x, y] = /^\s*(\d+)\s*,\s*(\d+)\s*$/.exec(text) ?? [];
  if (x === undefined) throw new InvalidArgumentError("It must be a column and a row, counted from 0, like 12,7.");
  return { x: Number(x), y: Number(y) };
}

const serveCommand = command("serve", "serve the game's pages and sockets on one port", serveOptions()).action(
  async (options) => void (await (await import("./serve.ts")).serve(options)),
);
program.addHelpText("after", () => `\n${serveCommand.helpInformation()}`);

command("map [file]", "print a map file as a text map, say how it was read, and warn of what would spoil play", [
  wallsOption(),
  floorOption(),
  flag("--svg [picture]", "draw it too, into this file; with no name, print the picture in place of the text"),
]).action(async (file, options) => (await import("./map.ts")).map(file, options));

command("fov <file>", "print what is seen from one cell of a map", [
  flag("--at <x,y>", "the eye's column and row, from 0").argParser(cell).makeOptionMandatory(),
  flag("--radius <cells>", "how far it sees, or Infinity")
    .argParser((text) => (/^inf(inity)?$/i.test(text) ? Infinity : wholeNumber(0, 100_000)(text)))
    .default(SIGHT_CELLS),
  fovOption(),
  shapeOption(),
  wallsOption(),
  floorOption(),
]).action(async (file, options) => (await import("./fov.ts")).fov(file, options));

command("bots", "let bots play on a server, over the real protocol", [
  flag("--url <url>", "the server")
    .argParser(urlWith("http", "https", "ws", "wss"))
    .makeOptionMandatory(),
  flag("--parties <count>", "how many parties to start").argParser(wholeNumber(1, 5000)).default(1),
  flag("--size <count>", "bots in each party (default: 4, or 1 with --join)").argParser(wholeNumber(1, MOST_PLAYERS)),
  flag("--seconds <count>", "stop after this long (default: when the run ends, or 60 with --wander)").argParser(
    wholeNumber(1, 86_400),
  ),
  flag("--join <code>", "join this party as a companion"),
  flag("--password <text>", "the server's password for starting a party"),
  flag("--wander", "walk at random, which costs little: for load tests"),
]).action(async (options) => (await import("./bots.ts")).bots(options));

command("simulate", "let bots play whole runs or matches in memory", [
  flag("--runs <count>", "how many runs").argParser(wholeNumber(1, 100_000)).default(10),
  flag("--size <count>", "heroes in the party (default: 4, or 2 rivals)").argParser(wholeNumber(1, MOST_PLAYERS)),
  flag("--mode <mode>", "co-op runs, or matches of rivals").choices(MODES).default("coop"),
  flag("--teams", "rivals play in two teams, of the even seats and the odd"),
  flag("--seed <text>", "which dungeons are played").default("simulate"),
  flag("--no-light-play", "use bots that never shutter, throw a flare or light a brazier"),
  flag("--difficulty <level>", "how hard the dungeons are").choices(DIFFICULTIES).default("normal"),
  flag("--bot <file>", "a module whose default export takes {seed, index} and returns a Player").argParser(notEmpty),
  flag("--json", "print {runs, won, lost, stuck, medianMinutes, lostOnFloor, ...}"),
]).action(async (options) => {
  await (await import("./simulate.ts")).simulate(options);
  // Someone's own bot may have left a timer running.
  process.stdout.write("", () => process.exit());
});

command("audit", "test that worlds which differ only in the unperceived send the same bytes", [
  flag("--ticks <count>", "how many player-ticks to compare").argParser(wholeNumber(1, 1e9)).default(1_000_000),
  flag("--seed <text>", "which dungeons are played").default("audit"),
  fovOption(),
  shapeOption(),
]).action(async (options) => (await import("./audit.ts")).audit(options));

command("replay <file>", "print who played in a saved replay, and how it went", [
  flag("--json", "print {mode, result, depth, seconds, heroes, marks, chat} and more"),
]).action(async (file, options) => (await import("./replay.ts")).replay(file, options));

command("backup <file>", "copy the saves to a file; safe while the server runs", [
  dataOption(),
  databaseOption(),
]).action(async (file, options) => (await import("./backup.ts")).backup(file, options));

command("restore <file>", "add a backup's parties to the saves", [
  dataOption(),
  databaseOption(),
  flag("--replace", "also overwrite parties that are there already; those in play are told, and go back too"),
]).action(async (file, options) => (await import("./restore.ts")).restore(file, options));

command("saves", "print how many parties are saved, and the room that they take", [
  dataOption(),
  databaseOption(),
  flag("--json", "print {parties, fleeting, maps, bytes, replays, replayBytes}"),
]).action(async (options) => (await import("./saves.ts")).saves(options));

command("prune", "delete old saves and their replays for good; safe while the server runs", [
  flag("--older-than <days>", "delete parties that nobody has opened for this long")
    .argParser(wholeNumber(0, 36_500))
    .makeOptionMandatory(),
  flag("--unplayed", "only those that never left the arrival"),
  flag("--dry-run", "say what would go, and delete nothing"),
  dataOption(),
  databaseOption(),
]).action(async (options) => (await import("./prune.ts")).prune(options));

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(`lanternfall: ${withoutSecrets(error.message).replace(/\p{Cc}+/gu, " ")}`);
  process.exit(1);
}
