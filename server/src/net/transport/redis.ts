// Colyseus calls Redis without waiting for most answers, so in an outage its rejections would go unhandled and
// its joins would hang. Here every call fails at once and quietly: who owns a run is in the store, not in Redis.
import { once } from "node:events";
import { type IRoomCache, matchMaker, RedisDriver, RedisPresence } from "colyseus";
import { Redis } from "ioredis";
import { messageOf, Refusal } from "../../refusal.ts";
import { causeAt } from "../../secrets.ts";
import type { Services } from "../services.ts";

const PING_EVERY_MS = 2000;

function forgive<T extends object>(
  target: T,
  onOutcome: (call: string, error?: Error) => void,
  fallbacks: Partial<Record<keyof T, unknown>>,
): T {
  for (const [name, fallback] of Object.entries(fallbacks)) {
    const call = (target[name as keyof T] as (...args: unknown[]) => Promise<unknown>).bind(target);
    const forgiving = async (...args: unknown[]): Promise<unknown> => {
      try {
        const result = await call(...args);
        onOutcome(name);
        return result;
      } catch (error) {
        onOutcome(name, error as Error);
        return fallback;
      }
    };
    Object.assign(target, { [name]: forgiving });
  }
  return target;
}

class RecoveringDriver extends RedisDriver {
  private readonly redis: Redis;

  constructor(redis: Redis) {
    super(redis);
    this.redis = redis;
  }

  /** The stock one keeps a failed request's promise, and so fails for good after one outage. */
  override async query(conditions: Partial<IRoomCache>): Promise<IRoomCache[]> {
    const rooms = (await this.redis.hvals("roomcaches")).map((listing) => JSON.parse(listing) as IRoomCache);
    return rooms.filter((room) =>
      Object.entries(conditions).every(([field, value]) => room[field as keyof IRoomCache] === value),
    );
  }
}

class WatchedPresence extends RedisPresence {
  /** A connection that only listens would never notice that it has gone silent. */
  ping(): void {
    for (const connection of [this.pub, this.sub]) connection.ping().catch(() => {});
  }
}

async function open(url: string): Promise<Redis> {
  let redis: Redis | undefined;
  try {
    redis = new Redis(url, {
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      commandTimeout: 1000,
      socketTimeout: 3000,
      connectTimeout: 3000,
      retryStrategy: () => 500,
      // The client would subscribe anew with nobody to catch a failure. The presence does that itself.
      autoResubscribe: false,
      autoResendUnfulfilledCommands: false,
      // It is sent with a delay, after which the client takes whichever connection it has by then to be ready.
      disableClientInfo: true,
    });
    await once(redis, "ready");
    return redis;
  } catch (error) {
    redis?.on("error", () => {}).disconnect();
    throw new Refusal(`cannot reach Redis${causeAt(url, error)}`);
  }
}

export async function connectRedis(
  url: string,
  { log, gauges }: Services,
): Promise<{ presence: RedisPresence; driver: RedisDriver }> {
  const redis = await open(url);
  redis.on("error", (error) => {
    if (!gauges.troubles.has("redis")) log.error({ cause: messageOf(error) }, "lost Redis; running parties go on");
    gauges.troubles.set("redis", "Redis is unreachable");
  });
  redis.on("ready", () => {
    if (gauges.troubles.delete("redis")) log.info("Redis is back");
    void matchMaker.restoreMissingRoomCaches();
  });
  // An outage mends itself, but a Redis that answers no has to be mended by the host.
  const onOutcome = (call: string, error?: Error): void => {
    const trouble = `redis ${call}`;
    if (!error) gauges.troubles.delete(trouble);
    if (error?.name !== "ReplyError" || gauges.troubles.has(trouble)) return;
    log.error({ cause: messageOf(error) }, `Redis refuses to ${call}, so joins through other processes may fail`);
    gauges.troubles.set(trouble, "Redis refuses commands");
  };
  const presence = new WatchedPresence(redis);
  setInterval(() => presence.ping(), PING_EVERY_MS).unref();
  return {
    presence: forgive(presence, onOutcome, {
      subscribe: undefined,
      unsubscribe: undefined,
      publish: undefined,
      hset: false,
      hdel: false,
      hgetall: {},
      channels: [],
      exists: false,
    }),
    driver: forgive(new RecoveringDriver(redis), onOutcome, {
      persist: false,
      update: false,
      remove: false,
      cleanup: undefined,
      findByIds: new Map(),
    }),
  };
}
