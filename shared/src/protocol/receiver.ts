import { Cells } from "./cells.ts";
import { Memory } from "./memory.ts";
import type { GameEvent, Member, Offer, Percept, Scene, Self, Thing } from "./percept.ts";
import type { PlayerState } from "./state.ts";
import { decodeTiles } from "./tiles.ts";

/**
 * Puts a percept together again from what a client is sent. On each tick the messages come first and the
 * state's patch last, so that a tick's tiles and things take effect together.
 */
export class Receiver {
  private memory: Memory | undefined;
  private cells = new Cells();
  private readonly inbox: [type: string | number, payload: unknown][] = [];

  message(type: string | number, payload: unknown): void {
    this.inbox.push([type, payload]);
  }

  /** Forgets a broken connection's half-delivered tick. The server starts the next one with the whole memory. */
  restart(): void {
    this.inbox.length = 0;
    this.memory = undefined;
  }

  /** Undefined until the first whole tick has come. */
  patched(state: PlayerState): Percept | undefined {
    const events: GameEvent[] = [];
    for (const [type, payload] of this.inbox.splice(0)) {
      if (type === "memory") {
        this.memory = Memory.unpack(payload as Uint8Array);
        this.cells = new Cells();
      } else if (type === "tiles" && this.memory) {
        this.cells = decodeTiles(payload as Uint8Array, this.cells, this.memory);
      } else if (type === "events") {
        events.push(...(payload as GameEvent[]));
      }
    }
    if (!this.memory) return undefined;
    return {
      scene: state.scene.toJSON() as Scene,
      self: state.self.toJSON() as Self,
      roster: Array.from(state.roster, ([id, member]) => ({ id: Number(id), ...member.toJSON() }) as Member).sort(
        (a, b) => a.id - b.id,
      ),
      offers: Array.from(state.offers, (offer) => offer.toJSON() as Offer),
      things: Array.from(state.things, ([handle, thing]) => ({ handle: Number(handle), ...thing.toJSON() }) as Thing),
      cells: this.cells,
      memory: this.memory,
      events,
    };
  }
}
