// One tick, as one player is sent it:
//
//   "memory"  bytes    all remembered terrain: on a new connection, a new floor, or the run's end
//   "tiles"   bytes    the perceived cells, if they changed
//   "events"  a list   what was seen, heard or said, if anything was
//   a patch of the player's own state, always, which closes the tick
import type { Memory } from "@lanternfall/shared/protocol/memory.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import type { PlayerState } from "@lanternfall/shared/protocol/state.ts";
import { TileEncoder } from "@lanternfall/shared/protocol/tiles.ts";
import { getMessageBytes, Protocol } from "colyseus";
import { Mirror } from "./mirror.ts";

export interface Outlet {
  raw(frame: Uint8Array): void;
}

/** Turns one player's percepts into frames. It must be given every tick's percept, or be restarted. */
export class Feed {
  private readonly mirror: Mirror;
  private tiles = new TileEncoder();
  private memory: Memory | undefined;
  private cellsVersion = -1;

  constructor(state: PlayerState) {
    this.mirror = new Mirror(state);
  }

  restart(): void {
    this.memory = undefined;
  }

  /** Sends the messages and updates the state. The caller sends the patch. */
  send(percept: Percept, outlet: Outlet): void {
    const { memory, cells, events } = percept;
    const whole = memory !== this.memory;
    if (whole) {
      this.memory = memory;
      this.tiles = new TileEncoder();
      outlet.raw(getMessageBytes.raw(Protocol.ROOM_DATA_BYTES, "memory", undefined, memory.pack()));
    }
    if (whole || cells.version !== this.cellsVersion) {
      this.cellsVersion = cells.version;
      const frame = this.tiles.encode(cells, memory, !whole);
      if (frame) outlet.raw(getMessageBytes.raw(Protocol.ROOM_DATA_BYTES, "tiles", undefined, frame));
    }
    if (events.length > 0) outlet.raw(getMessageBytes.raw(Protocol.ROOM_DATA, "events", events));
    this.mirror.update(percept);
  }
}
