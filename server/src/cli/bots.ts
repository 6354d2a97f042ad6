import { randomUUID } from "node:crypto";
import { ROLES } from "@lanternfall/shared/protocol/messages.ts";
import { Bot } from "../bot/bot.ts";
import { type Connection, connect } from "../bot/connection.ts";
import { Wanderer } from "../bot/wanderer.ts";
import { Refusal } from "../refusal.ts";
import { causeAt, publicPartOf } from "../secrets.ts";

export interface BotsOptions {
  url: string;
  parties: number;
  size?: number;
  seconds?: number;
  join?: string;
  password?: string;
  wander?: boolean;
}

/** Wanderers never finish a run, so they need a time to stop at. */
const WANDER_SECONDS = 60;

export async function bots({ url, parties, join, password, wander, ...options }: BotsOptions): Promise<void> {
  const { size = join ? 1 : 4, seconds = wander ? WANDER_SECONDS : undefined } = options;
  if (join && parties > 1) throw new Refusal("--join is for one party, so it cannot go with --parties");
  const timeUp = Promise.withResolvers<undefined>();
  const seated: Connection[] = [];

  async function seat(index: number, code: string | undefined): Promise<Connection> {
    const secret = wander ? undefined : randomUUID();
    const connection = await connect(url, {
      code,
      password,
      secret,
      name: `Bot ${index + 1}`,
      class: ROLES[(index + (join ? 1 : 0)) % ROLES.length],
    });
    connection.play(wander ? new Wanderer(randomUUID()) : new Bot({ seed: secret }));
    seated.push(connection);
    return connection;
  }

  async function watch(connection: Connection): Promise<void> {
    const ended = Promise.withResolvers<undefined>();
    let depth = 1;
    connection.onTick(({ scene }) => {
      if (wander) return;
      if (scene.depth > depth) console.log(`party ${connection.code} reached floor ${scene.depth}`);
      depth = scene.depth;
      if (scene.phase !== "playing") ended.resolve(undefined);
    });
    const closeCode = await Promise.race([ended.promise, timeUp.promise, connection.closed]);
    const { phase, depth: reached } = connection.percept.scene;
    console.log(
      `party ${connection.code} ${closeCode === undefined ? (phase === "playing" ? "stopped" : phase) : `lost its connection (${closeCode})`} on floor ${reached}`,
    );
    if (closeCode !== undefined) process.exitCode = 1;
  }

  const watching: Promise<void>[] = [];
  let started = 0;
  async function startParties(): Promise<void> {
    while (started++ < parties) {
      // A whole link works as well as its code.
      const first = await seat(0, join?.replace(/^.*#/, ""));
      const link = first.code + first.percept.scene.invite;
      await Promise.all(Array.from({ length: size - 1 }, (_, i) => seat(i + 1, link)));
      console.log(
        `party ${first.code} is playing at ${publicPartOf(url).replace(/^ws/, "http").replace(/\/?$/, "/")}#${link}`,
      );
      watching.push(watch(first));
    }
  }

  process.once("SIGINT", () => timeUp.resolve(undefined));
  try {
    await Promise.all(Array.from({ length: Math.min(parties, 4) }, startParties));
    if (seconds !== undefined) setTimeout(() => timeUp.resolve(undefined), seconds * 1000).unref();
    await Promise.all(watching);
  } catch (error) {
    throw new Refusal(`cannot play${causeAt(url, error)}`);
  } finally {
    await Promise.all(seated.map((connection) => connection.leave()));
  }
}
