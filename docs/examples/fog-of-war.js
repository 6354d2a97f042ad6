// Fog of war in a Colyseus game of your own: each player is sent only the players whom they can see.
import { schema, t } from "@colyseus/schema";
import { Room, SchemaSerializer } from "colyseus";
import { perViewer } from "lanternfall/colyseus";
import { Fov, Grid } from "lanternfall/sight";

const Rival = schema({ x: t.number(), y: t.number() });
const View = schema({ rivals: t.map(Rival) });

export class Arena extends Room {
  grid = Grid.from(9, 5, (x, y) => x === 4 && y < 4);
  fov = new Fov({ radius: 8 });
  // The secret world is plain data, and never a schema.
  places = new Map();

  onCreate() {
    this.views = perViewer(this, SchemaSerializer, () => new View());
    this.onMessage("down", (client) => {
      const place = this.places.get(client.sessionId);
      if (!this.grid.isOpaque(place.x, place.y + 1)) place.y++;
    });
  }

  onJoin(client) {
    this.places.set(client.sessionId, { x: this.places.size % 2 === 0 ? 1 : 7, y: 0 });
  }

  onLeave(client) {
    this.places.delete(client.sessionId);
    this.views.forget(client);
  }

  onBeforePatch() {
    for (const client of this.clients) {
      const { rivals } = this.views.stateOf(client);
      const own = this.places.get(client.sessionId);
      if (!own) continue;
      this.fov.compute(this.grid, own.x, own.y);
      const seen = new Map([...this.places].filter(([, place]) => place !== own && this.fov.has(place.x, place.y)));
      for (const id of [...rivals.keys()]) if (!seen.has(id)) rivals.delete(id);
      for (const [id, place] of seen) {
        if (!rivals.has(id)) rivals.set(id, new Rival());
        rivals.get(id).assign(place);
      }
    }
  }
}
