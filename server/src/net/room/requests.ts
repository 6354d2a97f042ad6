// What clients send is parsed here, once.

import { COORDINATE_LIMIT } from "@lanternfall/shared/protocol/cells.ts";
import {
  type Command,
  DIFFICULTIES,
  LONGEST_CHAT,
  LONGEST_NAME,
  MODES,
  PROTOCOL_VERSION,
  ROLES,
} from "@lanternfall/shared/protocol/messages.ts";
import { z } from "zod";
import { cleaned } from "../../party/words.ts";
import { Refusal } from "../../refusal.ts";

export function plainText(what: string, longest: number): z.ZodType<string> {
  return z
    .string(`${what} must be text.`)
    .transform(cleaned)
    .refine((text) => [...text].length <= longest, `${what} can have at most ${longest} characters.`);
}

const role = z.enum(ROLES, `The class must be one of ${ROLES.join(", ")}.`);

const joinOptions = z.strictObject({
  name: plainText("A name", LONGEST_NAME).optional(),
  class: role.optional(),
  secret: z
    .string("The secret must be text.")
    .min(1, "The secret cannot be empty.")
    .max(256, "The secret can have at most 256 characters.")
    .optional(),
  sharedSight: z.boolean("sharedSight must be true or false.").optional(),
  password: z.string("The password must be text.").optional(),
  protocol: z.number().optional(),
  map: z.string("The map must be the id that its upload was given.").optional(),
  difficulty: z.enum(DIFFICULTIES, `The difficulty must be one of ${DIFFICULTIES.join(", ")}.`).optional(),
  mode: z.enum(MODES, `The mode must be one of ${MODES.join(", ")}.`).optional(),
  teams: z.boolean("teams must be true or false.").optional(),
});

export function parse<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (!result.success) throw new Refusal(result.error.issues[0].message);
  return result.data;
}

export function parseJoinOptions(body: unknown): z.infer<typeof joinOptions> {
  const protocol = (body as { protocol?: unknown } | undefined)?.protocol;
  if (protocol !== undefined && protocol !== PROTOCOL_VERSION)
    throw new Refusal("This page is out of date. Reload it to play.", 426);
  return parse(joinOptions, body ?? {});
}

const coordinate = z.int().gt(-COORDINATE_LIMIT).lt(COORDINATE_LIMIT);

const PAYLOADS: { [C in Command as C["type"]]: z.ZodType<Omit<C, "type">> } = {
  chat: z.object({
    text: plainText("A message", LONGEST_CHAT).refine((text) => text !== "", "A message cannot be empty."),
  }),
  ping: z.object({ x: coordinate, y: coordinate }),
  call: z.object({}),
  pick: z.object({ offer: z.int().min(0).max(2) }),
  stay: z.object({}),
  pause: z.object({ paused: z.boolean() }),
  remove: z.object({ hero: z.int() }),
  again: z.object({}),
  giveUp: z.object({}),
  lock: z.object({ locked: z.boolean() }),
  newLink: z.object({}),
  fame: z.object({ listed: z.boolean() }),
  buy: z.object({ ware: z.int().min(0).max(255), price: z.int().optional() }),
  class: z.object({ role }),
  companion: z.object({ role: role.optional() }),
  start: z.object({}),
  team: z.object({ team: z.literal([1, 2], "The team must be 1 or 2.") }),
  watchLink: z.object({}),
  withdrawWatchLink: z.object({}),
};

/** Undefined for a type that this release does not know. */
export function parseCommand(type: unknown, payload: unknown): Command | undefined {
  if (typeof type !== "string" || !Object.hasOwn(PAYLOADS, type)) return undefined;
  return { ...parse<object>(PAYLOADS[type as Command["type"]], payload ?? {}), type } as Command;
}
