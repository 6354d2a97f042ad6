// One tick, as one player is sent it:
//
//   "memory"  bytes    all remembered terrain: on a new connection, a new floor, or the run's end
//   "tiles"   bytes    the perceived cells, if they changed
//   "events"  a list   what was seen, heard or said, if anything was
//   a patch of the player's own state, which closes the tick
//
// A tick with nothing to tell is not sent, unless the ones before it were not either.
import { Encoder } from "@colyseus/schema";
import type { Memory } from "@lanternfall/shared/protocol/memory.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import type { PlayerState } from "@lanternfall/shared/protocol/state.ts";
import { MOST_SILENT_TICKS } from "@lanternfall/shared/protocol/steps.ts";
import { TileEncoder } from "@lanternfall/shared/protocol/tiles.ts";
import { ClientState, getMessageBytes, Protocol } from "colyseus";
import type { Viewer } from "../../fog/per-viewer.ts";
import type { Outbox } from "../transport/outbox.ts";
import { Mirror } from "./mirror.ts";
import { Patch } from "./patch.ts";

export type Outlet = Pick<Outbox, "frame">;

const NOTHING = new Uint8Array(0);
const MEMORY = Uint8Array.from(getMessageBytes.raw(Protocol.ROOM_DATA_BYTES, "memory"));
const TILES = Uint8Array.from(getMessageBytes.raw(Protocol.ROOM_DATA_BYTES, "tiles"));

const patch = new Patch();
/** A serializer's patch is copied out as soon as it is made, so all can write to one place that stays in the cache. */
const encoderBuffer = new Uint8Array(Encoder.BUFFER_SIZE);
/** Stands in for the client, to catch the patch that a serializer sends. */
const CATCHER = [{ state: ClientState.JOINED, raw: (made: Uint8Array): void => patch.adopt(made) }];

type Serializer = Viewer<PlayerState>["serializer"] & { encoder: Encoder; needFullEncode: boolean };

/** Turns one player's percepts into frames. It must be given every tick's percept, or be restarted. */
export class Feed {
  private readonly serializer: Serializer;
  private readonly mirror: Mirror;
  private tiles = new TileEncoder();
  private memory: Memory | undefined;
  private cellsVersion = -1;
  private acknowledged = 0;
  private silentTicks = 0;

  constructor({ state, serializer }: Viewer<PlayerState>) {
    this.serializer = serializer as Serializer;
    this.serializer.encoder.sharedBuffer = encoderBuffer;
    this.mirror = new Mirror(state);
  }

  /** For a new connection, before it is sent its whole state. */
  restart(): void {
    // The serializer keeps the whole state as it last encoded it, and has not seen the edits since.
    this.serializer.needFullEncode = true;
    this.memory = undefined;
  }

  send(percept: Percept, acknowledged: number, clockMs: number, outlet: Outlet): void {
    const told = this.sendMessages(percept, outlet);
    patch.restart();
    if (this.mirror.reshape(percept)) this.serializer.applyPatches(CATCHER, undefined);
    this.mirror.edit(percept, patch);
    const hasNews = told || !patch.isEmpty() || acknowledged !== this.acknowledged;
    if (!hasNews && this.silentTicks++ < MOST_SILENT_TICKS) return;
    this.acknowledged = acknowledged;
    this.silentTicks = 0;
    patch.stamp(clockMs, acknowledged);
    outlet.frame(NOTHING, patch.bytes, patch.offset);
  }

  /** Returns whether there were any. */
  private sendMessages({ memory, cells, events }: Percept, outlet: Outlet): boolean {
    const whole = memory !== this.memory;
    if (whole) {
      this.memory = memory;
      this.tiles = new TileEncoder();
      outlet.frame(MEMORY, memory.pack());
    }
    const tiles = whole || cells.version !== this.cellsVersion ? this.tiles.encode(cells, memory, !whole) : undefined;
    this.cellsVersion = cells.version;
    if (tiles) outlet.frame(TILES, tiles);
    if (events.length > 0) outlet.frame(NOTHING, getMessageBytes.raw(Protocol.ROOM_DATA, "events", events));
    return whole || tiles !== undefined || events.length > 0;
  }
}
