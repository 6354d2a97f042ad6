// One tick, as one player is sent it:
//
//   "memory"  bytes    all remembered terrain: on a new connection, a new floor, or the run's end
//   "tiles"   bytes    the perceived cells, if they changed
//   "events"  a list   what was seen, heard or said, if anything was
//   a patch of the player's own state, which closes the tick
//
// A tick with nothing to tell is not sent, unless the ones before it were not either.
import type { Memory } from "@lanternfall/shared/protocol/memory.ts";
import { blankScene, blankSelf, type Percept } from "@lanternfall/shared/protocol/percept.ts";
import { PlayerState } from "@lanternfall/shared/protocol/state.ts";
import { MOST_SILENT_TICKS } from "@lanternfall/shared/protocol/steps.ts";
import { TileEncoder } from "@lanternfall/shared/protocol/tiles.ts";
import { getMessageBytes, Protocol, ProtocolModifier } from "colyseus";
import { ViewEncoder, type ViewEncoderOptions } from "../../fog/index.ts";
import type { Outbox } from "../transport/outbox.ts";

export type Outlet = Pick<Outbox, "frame">;

const NOTHING = new Uint8Array(0);
const MEMORY = Uint8Array.from(getMessageBytes.raw(Protocol.ROOM_DATA_BYTES, "memory"));
const TILES = Uint8Array.from(getMessageBytes.raw(Protocol.ROOM_DATA_BYTES, "tiles"));

const AS_STATE: ViewEncoderOptions = {
  keys: { roster: "id", things: "handle", fixtures: "key" },
  immutable: ["scene", "roster", "offers", "fixtures", "wares"],
};
const BLANK = { scene: blankScene(), self: blankSelf(), roster: [], offers: [], things: [], fixtures: [], wares: [] };

const head = Buffer.alloc(9);

/** What Colyseus puts before a timed state or patch: [code | clock: 4 | inputs acknowledged: 4]. Lent until the next call. */
function stamp(code: number, clockMs: number, acknowledged: number): Uint8Array {
  head[0] = code | ProtocolModifier.TIMED;
  head.writeUInt32LE(clockMs >>> 0, 1);
  head.writeUInt32LE(acknowledged >>> 0, 5);
  return head;
}

/** Turns one player's percepts into frames. It must be given every tick's percept, or be restarted. */
export class Feed {
  private readonly encoder = new ViewEncoder(PlayerState, AS_STATE);
  private tiles = new TileEncoder();
  private memory: Memory | undefined;
  private cellsVersion = -1;
  private acknowledged = 0;
  private silentTicks = 0;

  constructor() {
    this.encoder.patch(BLANK);
  }

  /** The frame that a new connection starts with. */
  whole(clockMs: number): Uint8Array {
    return Buffer.concat([stamp(Protocol.ROOM_STATE, clockMs, 0), this.encoder.whole()]);
  }

  /** For a new connection, before it is sent its whole state. */
  restart(): void {
    this.memory = undefined;
  }

  send(percept: Percept, acknowledged: number, clockMs: number, outlet: Outlet): void {
    const told = this.sendMessages(percept, outlet);
    const changes = this.encoder.patch(percept);
    const hasNews = told || changes.length > 0 || acknowledged !== this.acknowledged;
    if (!hasNews && this.silentTicks++ < MOST_SILENT_TICKS) return;
    this.acknowledged = acknowledged;
    this.silentTicks = 0;
    outlet.frame(stamp(Protocol.ROOM_STATE_PATCH, clockMs, acknowledged), changes);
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
