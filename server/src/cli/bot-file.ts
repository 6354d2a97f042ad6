// Someone's own bot, for `simulate --bot`. It is their code, run with their rights, so this guards against slips alone.
import { statSync } from "node:fs";
import { registerHooks } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Command, Input } from "@lanternfall/shared/protocol/messages.ts";
import type { Decision, Player } from "../bot/bot.ts";
import { parseCommand } from "../net/room/requests.ts";
import { messageOf, Refusal } from "../refusal.ts";
import type { Seat } from "../simulation/simulate.ts";

const MOST_WARNINGS = 10;

/** Its message, and the line of the bot's file that it came through. */
function describe(error: unknown, path: string): string {
  const frames = error instanceof Error ? (error.stack ?? "").split("\n") : [];
  const frame = frames.find(
    (line) => /^\s+at /.test(line) && (line.includes(path) || line.includes(pathToFileURL(path).href)),
  );
  const line = /:(\d+):\d+\)?$/.exec(frame ?? "")?.[1];
  return `${messageOf(error)}${line ? ` (line ${line})` : ""}`;
}

/** Whether it is a promise, which is then kept from ending the process when it fails. */
function isPromise(value: unknown): boolean {
  if (value instanceof Promise) value.catch(() => {});
  return value instanceof Promise;
}

/** A file that lies outside any project which has the package gets this installation's own. */
function lendPackage(): void {
  registerHooks({
    resolve(specifier, context, next) {
      try {
        return next(specifier, context);
      } catch (error) {
        if (!specifier.startsWith("lanternfall/")) throw error;
        // Not by `next` with another parent, which `require` would take no notice of.
        if (context.parentURL === import.meta.url) throw error;
        return { url: import.meta.resolve(specifier), shortCircuit: true };
      }
    },
  });
}

const INPUT_FIELDS = ["move", "aim", "reach", "lantern", "buttons"] as const;

/** What is odd about an input, which a socket would send as five bytes. */
function slipIn(input: Input): string | undefined {
  const odd = INPUT_FIELDS.find((field) => input[field] !== undefined && !Number.isInteger(input[field]));
  return odd && `an input whose ${odd} is not a whole number`;
}

async function importMaker(file: string, path: string): Promise<(seat: Seat) => unknown> {
  let isFile: boolean;
  try {
    isFile = statSync(path).isFile();
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new Refusal(`cannot read the bot ${file}: ${isMissing ? "there is no such file" : messageOf(error)}`);
  }
  if (!isFile) throw new Refusal(`cannot read the bot ${file}: it is not a file`);
  lendPackage();
  const module = await import(pathToFileURL(path).href).catch((error) => {
    throw new Refusal(`cannot load the bot ${file}: ${describe(error, path)}`);
  });
  // What a compiler makes of `export default` in CommonJS is one level down.
  const make = module.default?.__esModule ? module.default.default : module.default;
  if (typeof make === "function") return make;
  const lack = make === undefined ? "has no default export" : "has a default export that is not a function";
  throw new Refusal(`the bot ${file} ${lack}: it needs one like ({ seed, index }) => new Bot({ seed })`);
}

/** Resolves with the maker of its players. What they send is read as a server would, and each kind of slip is told once. */
export async function loadBot(file: string, warn: (text: string) => void): Promise<(seat: Seat) => Player> {
  const path = resolve(file);
  const make = await importMaker(file, path);
  const warned = new Set<string>();
  const ignore = (what: string): undefined => {
    if (!warned.has(what) && warned.add(what).size <= MOST_WARNINGS) warn(`the bot ${file} gave ${what}`);
    return undefined;
  };
  const read = (command: Command): Command | undefined => {
    if (command.type === "pause") return ignore('a "pause" command, which a simulation ignores');
    try {
      return parseCommand(command.type, command) ?? ignore("a command of no known type, which is ignored");
    } catch (error) {
      return ignore(`a "${command.type}" command that is ignored: ${messageOf(error)}`);
    }
  };
  const check = (decision: Decision | undefined): Decision => {
    const { input, command } = decision ?? {};
    if (decision && (typeof decision !== "object" || "type" in decision || INPUT_FIELDS.some((key) => key in decision)))
      ignore("a decision that is not { input, command }, which is ignored");
    const slip = input && slipIn(input);
    if (slip) ignore(slip);
    return {
      input: input && typeof input !== "object" ? ignore("an input that is not an object, which is ignored") : input,
      command: command ? read(command) : undefined,
    };
  };
  return (seat) => {
    let player: Player;
    try {
      player = make(seat) as Player;
    } catch (error) {
      throw new Refusal(`the bot ${file} threw while making a player: ${describe(error, path)}`);
    }
    if (isPromise(player)) throw new Refusal(`the bot ${file} must return a Player, and not a promise of one`);
    if (typeof player?.decide !== "function")
      throw new Refusal(`the bot ${file} must return a Player, which is an object with decide(percept)`);
    return {
      decide(percept, mayAct): Decision {
        let decision: Decision;
        try {
          // The viewer goes on using its own list, which a bot may well sort or shorten.
          decision = player.decide({ ...percept, things: [...percept.things] }, mayAct);
        } catch (error) {
          throw new Refusal(
            `the bot ${file} threw on floor ${percept.scene.depth}, with the seed "${seat.seed}": ${describe(error, path)}`,
          );
        }
        if (isPromise(decision)) throw new Refusal(`the bot ${file} must decide at once: decide() returned a promise`);
        return check(decision);
      },
    };
  };
}
