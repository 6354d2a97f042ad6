import { PROBE, type Probe } from "../kit/probe.ts";
import type { Colyseus } from "./colyseus.ts";
import { type Held, hold } from "./held.ts";
import type { LeakOptions, Players, TestedRoom } from "./options.ts";
import { MemoryClient } from "./player.ts";

const ROOM_NAME = "lanternfall-twin";
/** More ids than one filling of the pool of random bytes gives. */
const POOLED_IDS = 4096;

export interface Frame {
  bytes: Uint8Array;
  /** On the held clock. */
  time: number;
}

/** What the viewer was sent. The join is part of tick 0. */
export interface Recording {
  ticks: { frames: Frame[]; draws: number }[];
  /** What ended the run early. */
  failure?: { error: unknown };
}

export interface Scene<Room extends TestedRoom> {
  room: Room;
  clients: Players<Room>;
  viewer: object;
}

/** What makes one twin unlike the other, and what watches it. */
export interface Meddler<Room extends TestedRoom> {
  before?(scene: Scene<Room>, tick: number): unknown;
  /** After each patch, and at the end of each tick. */
  watch?(scene: Scene<Room>, tick: number): void;
}

export function castOf({ clients = ["viewer", "rival"] }: LeakOptions<never>): [name: string, options: object][] {
  return Array.isArray(clients) ? clients.map((name) => [name, {}]) : Object.entries(clients);
}

export const probeOf = (room: object): Probe | undefined => (room as { [PROBE]?: Probe })[PROBE];

/** Colyseus takes its ids from a pool of random bytes. This uses up what is there, so that the next come from `fill`. */
function renewIds({ generateId }: Colyseus, held?: Held): void {
  let isRenewed = false;
  const fill = held?.fill;
  if (held && fill) {
    held.fill = (view) => {
      isRenewed = true;
      held.fill = fill;
      return held.fill(view);
    };
  }
  for (let i = 0; i < POOLED_IDS && !isRenewed; i++) generateId();
}

/** Plays the room once, in memory, through Colyseus's own matchmaker, joins and timers. */
export async function playTwin<Room extends TestedRoom>(
  colyseus: Colyseus,
  RoomClass: new () => Room,
  options: LeakOptions<Room>,
  meddler: Meddler<Room>,
): Promise<Recording> {
  const { matchMaker } = colyseus;
  const { ticks = 40, seed = 1 } = options;
  const recording: Recording = { ticks: [{ frames: [], draws: 0 }] };
  await hold(async (held) => {
    const reseed = (step: number): void => held.reseed(seed * 1_000_003 + step);
    reseed(-1);
    renewIds(colyseus, held);
    matchMaker.defineRoomType(ROOM_NAME, RoomClass as never, options.options as never);
    let room: InstanceType<Colyseus["Room"]> | undefined;
    let frames = recording.ticks[0].frames;
    try {
      const listing = await held.finish(matchMaker.handleCreateRoom(ROOM_NAME, {}, undefined, "twin"));
      room = matchMaker.getLocalRoomById(listing.roomId);
      const viewerName = options.viewer ?? castOf(options)[0][0];
      const members: Record<string, MemoryClient> = {};
      for (const [sessionId, joinOptions] of castOf(options)) {
        const record = (bytes: Uint8Array): void => void frames.push({ bytes, time: held.clock.now });
        const client = new MemoryClient(colyseus, sessionId, sessionId === viewerName ? record : undefined);
        const seat = { sessionId, options: joinOptions, auth: options.auth?.[sessionId] };
        const seated = await matchMaker.reserveMultipleSeatsFor(listing, [seat]).catch(() => [false]);
        if (!seated[0])
          throw new Error(`The room has no seat for "${sessionId}". Check clients against its maxClients.`);
        const context = { headers: new Headers(), ip: "127.0.0.1" };
        await held.finish(colyseus.connectClientToRoom(room, client as never, context, {}));
        members[sessionId] = client;
        if (sessionId !== viewerName) client.acknowledgeJoin();
      }
      const scene = { room, clients: members, viewer: members[viewerName] } as unknown as Scene<Room>;
      await held.finish(options.setup?.(scene.room, scene.clients));
      let tick = 0;
      const broadcastPatch = room.broadcastPatch.bind(room);
      room.broadcastPatch = (): boolean => {
        const hasChanges = broadcastPatch();
        meddler.watch?.(scene, tick);
        return hasChanges;
      };
      const tickMs = options.tickMs ?? (room.patchRate || 50);
      for (; tick < ticks; tick++) {
        if (tick > 0) recording.ticks.push({ frames: [], draws: 0 });
        frames = recording.ticks[tick].frames;
        reseed(2 * tick);
        await held.finish(meddler.before?.(scene, tick));
        await held.settle();
        reseed(2 * tick + 1);
        if (tick === 0) members[viewerName].acknowledgeJoin();
        await held.finish(options.play?.(scene.room, scene.clients, tick));
        await held.settle();
        held.clock.tick(tickMs);
        await held.settle();
        meddler.watch?.(scene, tick);
        recording.ticks[tick].draws = held.draws;
        // A fog whose rules throw shows nothing, and would pass for that reason.
        for (const error of probeOf(room)?.errors() ?? []) throw error;
      }
    } catch (error) {
      recording.failure = { error };
    } finally {
      frames = [];
      await held.finish(room?.disconnect());
      await held.settle();
      matchMaker.removeRoomType(ROOM_NAME);
    }
  });
  renewIds(colyseus);
  return recording;
}
