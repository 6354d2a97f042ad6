// Colyseus calls Redis without waiting for most answers, so in an outage its rejections would go unhandled and
// its joins would hang. Here every call fails at once and quietly: who owns a run is in the store, not in Redis.
import { once } from "node:events";
import { type IRoomCache, matchMaker, RedisDriver, RedisPresence } from "colyseus";
import { Redis } from "ioredis";
import { messageOf, Refusal } from "../../refusal.ts";
import type { Services } from "../services.ts";

function forgive<T extends object>(target: T, fallbacks: Partial<Record<keyof T, unknown>>): T {
  for (const [name, fallback] of Object.entries(fallbacks)) {
    const call = (target[name as keyof T] as (...args: unknown[]) => Promise<unknown>).bind(target);
    Object.assign(target, { [name]: (...args: unknown[]) => call(...args).catch(() => fallback) });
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

export async function connectRedis(
  url: string,
  { log, gauges }: Services,
): Promise<{ presence: RedisPresence; driver: RedisDriver }> {
  const redis = new Redis(url, {
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    commandTimeout: 1000,
    retryStrategy: () => 500,
  });
  try {
    await once(redis, "ready");
  } catch (error) {
    redis.disconnect();
    throw new Refusal(`cannot reach Redis: ${messageOf(error)}`);
  }
  redis.on("error", (error) => {
    if (!gauges.troubles.has("redis")) log.error({ cause: messageOf(error) }, "lost Redis; running parties go on");
    gauges.troubles.set("redis", "Redis is unreachable");
  });
  redis.on("ready", () => {
    if (gauges.troubles.delete("redis")) log.info("Redis is back");
    void matchMaker.restoreMissingRoomCaches();
  });
  return {
    presence: forgive(new RedisPresence(redis), {
      subscribe: undefined,
      unsubscribe: undefined,
      publish: undefined,
      hset: false,
      hdel: false,
      hgetall: {},
      channels: [],
      exists: false,
    }),
    driver: forgive(new RecoveringDriver(redis), {
      persist: false,
      update: false,
      remove: false,
      cleanup: undefined,
      findByIds: new Map(),
    }),
  };
}
