import { delimiter, join } from "node:path";
import { ALGORITHMS } from "@lanternfall/shared/sight/fov.ts";
import { SHAPES } from "@lanternfall/shared/sight/shapes.ts";
import { InvalidArgumentError, Option } from "commander";
import { notePassword } from "../secrets.ts";

/** An option that can also be given as a LANTERNFALL_* variable. */
export function flag(flags: string, description: string): Option {
  const option = new Option(flags, description);
  const variable = `LANTERNFALL_${option.name().toUpperCase().replaceAll("-", "_")}`;
  // Commander takes a variable's mere presence for a value, or for yes.
  const isSwitch = !option.required;
  if (process.env[variable] === "" || (isSwitch && /^(0|false|no|off)$/i.test(process.env[variable] ?? "")))
    delete process.env[variable];
  return option.env(variable);
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text.trim()) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export function urlWith(...protocols: string[]): (text: string) => string {
  return (text) => {
    notePassword(text);
    if (protocols.includes(URL.parse(text)?.protocol.slice(0, -1) ?? "") && /^\s*\w+:\/\//.test(text))
      return text.trim();
    const starts = protocols.map((protocol) => `${protocol}://`).join(" or ");
    const hint = text.includes("@") ? " In a password, write / as %2F, ? as %3F and # as %23." : "";
    throw new InvalidArgumentError(`It must be a URL that starts with ${starts}.${hint}`);
  };
}

export function notEmpty(text: string): string {
  if (text === "") throw new InvalidArgumentError("It cannot be empty.");
  return text;
}

/** A flag that can be repeated. Its variable holds all the values, with `separator` between them. */
export function repeated(option: Option, separator: string, parse: (text: string) => string = notEmpty): Option {
  return option.argParser((text: string, earlier: string[] = []) => {
    const values = text === process.env[option.envVar as string] ? text.split(separator) : [text];
    return [...earlier, ...values.map((value) => parse(value.trim()))];
  });
}

export const mapsOption = (): Option =>
  repeated(flag("--map <file>", "play this map; repeat it for more floors"), delimiter);
/** A layer's name may hold a comma, so it is the reader that parts the variable's list. */
export const wallsOption = (): Option =>
  flag("--walls <layer>", "a layer of a Tiled or LDtk map that holds walls; repeat it for more").argParser(
    (name: string, earlier: string[] = []) => [...earlier, name],
  );
export const floorOption = (): Option =>
  flag("--floor <number>", "which floor, of a file that holds several").argParser(wholeNumber(1, 1000)).default(1);
export const fovOption = (): Option =>
  flag("--fov <algorithm>", "how sight is worked out").choices(ALGORITHMS).default("symmetric");
export const shapeOption = (): Option =>
  flag("--shape <shape>", "the outline of sight and light").choices(SHAPES).default("disc");
export const dataOption = (): Option =>
  flag("--data <folder>", "where the SQLite file of saves is kept").argParser(notEmpty).default("data");
export const databaseOption = (): Option =>
  flag("--database <url>", "keep saves in PostgreSQL, at postgres://…").argParser(urlWith("postgres", "postgresql"));

export interface StoreOptions {
  data: string;
  database?: string;
}

export function sqliteFile({ data }: StoreOptions): string {
  return join(data, "lanternfall.sqlite");
}
