import { z } from "zod";
import { messageOf } from "../../refusal.ts";
import { type Budget, COST } from "./budget.ts";
import { placeIn } from "./decode.ts";
import { MapFault, tidy } from "./fault.ts";

export const DEEPEST = 100;
/** An object with more becomes a hash table, which costs far more for each. */
export const FEW_KEYS = 100;
const [QUOTE, BACKSLASH, COMMA, COLON, OPEN, CLOSE] = [...'"\\,:{}'].map((mark) => mark.charCodeAt(0));
/** The bit that turns a square bracket into a curly one. */
const CURLY = 32;

/** Pays for what the text would become, since `JSON.parse` cannot be stopped once it has begun. */
function weigh(text: string, budget: Budget): void {
  let [depth, steps, isInString] = [0, 0, false];
  const keys = new Uint32Array(2 * DEEPEST + 1);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === QUOTE) isInString = !isInString;
    else if (isInString) i += code === BACKSLASH ? 1 : 0;
    else if (code === COMMA) steps += COST.tile;
    else if (code === COLON) steps += ++keys[depth] > FEW_KEYS ? 10 * COST.record : COST.cell;
    else if ((code | CURLY) === CLOSE) depth = Math.max(0, depth - 1);
    else if ((code | CURLY) === OPEN) {
      steps += 2 * COST.record;
      if (++depth > 2 * DEEPEST) throw new MapFault(placeIn(text, i), "values are nested too deeply");
      keys[depth] = 0;
    }
  }
  budget.spend("the whole file", steps);
}

export function parseJson(text: string, budget: Budget): unknown {
  weigh(text, budget);
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = messageOf(error);
    const position = /position (\d+)/.exec(message)?.[1];
    // V8 quotes the text round an unexpected token, in place of giving its position.
    const quoted = /^Unexpected token '.+?', (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not/s.exec(message)?.[1];
    const index = position
      ? Number(position)
      : quoted
        ? Math.max(0, text.indexOf(quoted)) + Math.min(10, quoted.length >> 1)
        : text.length;
    throw new MapFault(
      placeIn(text, index),
      `this is not valid JSON (${tidy(message.replace(/ in JSON at.*|, (\.\.\.)?".*/s, ""))})`,
    );
  }
}

export function conform<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new MapFault(
    path
      .map((part) => (typeof part === "number" ? `[${part}]` : `.${String(part)}`))
      .join("")
      .slice(1) || "top level",
    message,
  );
}

/** An array that stops at its first bad item, where `z.array` would keep an issue for each of millions. */
export function listOf<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z.custom<unknown[]>(Array.isArray, "expected a list").transform((values, context) => {
    const items: T[] = [];
    for (const value of values) {
      const result = item.safeParse(value);
      if (!result.success) {
        const [{ path, message }] = result.error.issues;
        context.addIssue({ code: "custom", message, path: [items.length, ...path] });
        return z.NEVER;
      }
      items.push(result.data);
    }
    return items;
  });
}

/** A list that may be missing or null. */
export function anyOf<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return listOf(item)
    .nullish()
    .transform((items) => items ?? []);
}

/** A long list of numbers, which its reader checks as it goes. */
export const rawList: z.ZodType<unknown[]> = z.custom<unknown[]>(Array.isArray, "expected a list");
export const point = z.object({ x: z.number(), y: z.number() });
