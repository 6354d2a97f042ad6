// One tick, as one player is sent it:
//
//   "memory"  bytes    all remembered terrain: on a new connection, a new floor, or the run's end
//   "tiles"   bytes    the perceived cells, if they changed
//   "events"  a list   what was seen, heard or said, if anything was
//   a patch of the player's own state, which closes the tick: [code | clock: 4 | inputs acknowledged: 4 | changes]
//
// A tick with nothing to tell is not sent, unless the ones before it were not either.
import { Encoder } from "@colyseus/schema";
import type { Memory } from "@lanternfall/shared/protocol/memory.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import type { PlayerState } from "@lanternfall/shared/protocol/state.ts";
import { MOST_SILENT_TICKS } from "@lanternfall/shared/protocol/steps.ts";
import { TileEncoder } from "@lanternfall/shared/protocol/tiles.ts";
import { ClientState, getMessageBytes, Protocol, ProtocolModifier } from "colyseus";
import { Mirror } from "./mirror.ts";
import type { Outbox } from "./outbox.ts";
import type { Viewer } from "./per-viewer.ts";

export type Outlet = Pick<Outbox, "frame">;

const NOTHING = new Uint8Array(0);
const MEMORY = Uint8Array.from(getMessageBytes.raw(Protocol.ROOM_DATA_BYTES, "memory"));
const TILES = Uint8Array.from(getMessageBytes.raw(Protocol.ROOM_DATA_BYTES, "tiles"));
const PATCH = Uint8Array.of(Protocol.ROOM_STATE_PATCH | ProtocolModifier.TIMED, 0, 0, 0, 0, 0, 0, 0, 0);
const patchFields = new DataView(PATCH.buffer);
const NO_CHANGES = Uint8Array.of(Protocol.ROOM_STATE_PATCH);

/** A patch is copied out as soon as it is made, so all encoders can write to one place that stays in the cache. */
const patchBuffer = new Uint8Array(Encoder.BUFFER_SIZE);
let changes: Uint8Array = NO_CHANGES;
/** Stands in for the client, to catch the patch that a serializer sends. */
const CATCHER = [
  {
    state: ClientState.JOINED,
    raw(patch: Uint8Array): void {
      changes = patch;
    },
  },
];

/** Turns one player's percepts into frames. It must be given every tick's percept, or be restarted. */
export class Feed {
  private readonly serializer: Viewer<PlayerState>["serializer"];
  private readonly mirror: Mirror;
  private tiles = new TileEncoder();
  private memory: Memory | undefined;
  private cellsVersion = -1;
  private acknowledged = 0;
  private silentTicks = 0;

  constructor({ state, serializer }: Viewer<PlayerState>) {
    this.serializer = serializer;
    (serializer as unknown as { encoder: Encoder }).encoder.sharedBuffer = patchBuffer;
    this.mirror = new Mirror(state);
  }

  restart(): void {
    this.memory = undefined;
  }

  send(percept: Percept, acknowledged: number, clockMs: number, outlet: Outlet): void {
    const told = this.sendMessages(percept, outlet);
    changes = NO_CHANGES;
    const changed = this.mirror.update(percept) && this.serializer.applyPatches(CATCHER, undefined);
    if (!told && !changed && acknowledged === this.acknowledged && this.silentTicks++ < MOST_SILENT_TICKS) return;
    this.acknowledged = acknowledged;
    this.silentTicks = 0;
    patchFields.setUint32(1, clockMs, true);
    patchFields.setUint32(5, acknowledged, true);
    outlet.frame(PATCH, changes, 1);
  }

  /** Returns whether there were any. */
  private sendMessages({ memory, cells, events }: Percept, outlet: Outlet): boolean {
    const whole = memory !== this.memory;
    if (whole) {
      this.memory = memory;
      this.tiles = new TileEncoder();
      outlet.frame(MEMORY, memory.pack(), 0);
    }
    const tiles = whole || cells.version !== this.cellsVersion ? this.tiles.encode(cells, memory, !whole) : undefined;
    this.cellsVersion = cells.version;
    if (tiles) outlet.frame(TILES, tiles, 0);
    if (events.length > 0) outlet.frame(NOTHING, getMessageBytes.raw(Protocol.ROOM_DATA, "events", events), 0);
    return whole || tiles !== undefined || events.length > 0;
  }
}
