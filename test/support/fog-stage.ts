// A real Colyseus room with no server round it: patches are made by hand, and read by the SDK's own serializer.
import { SchemaSerializer as SdkSerializer } from "@colyseus/sdk";
import { ClientState, Room } from "colyseus";

export function roomWith(state) {
  const room = new Room();
  room.autoDispose = false;
  room.state = state;
  // What the matchmaker does to a new room.
  room.__init();
  room.setTimestep(() => {}, 2 ** 30);
  room.patchRate = null;
  room.setTimestep(undefined);
  room.allowReconnection = () => room.returning.promise;
  return room;
}

export class Seat {
  frames = [];
  messages = [];
  /** While set, what is sent is lost. */
  isCut = false;

  constructor(room, sessionId) {
    Object.assign(this, { room, sessionId });
    this.connect();
    this.start();
  }

  get state() {
    return this.sdk.state;
  }

  connect() {
    const hear = (type, payload) => this.isCut || this.messages.push([type, payload]);
    const raw = (frame) => this.isCut || this.read(frame);
    this.client = { sessionId: this.sessionId, state: ClientState.JOINED, raw, send: hear, sendBytes: hear };
    this.room.clients.push(this.client);
  }

  start(keepsState = false) {
    if (!keepsState) {
      this.sdk = new SdkSerializer();
      this.sdk.handshake(this.room._serializer.handshake());
    }
    this.client.raw(this.room._serializer.getFullState(this.client));
  }

  read(frame) {
    this.frames.push(Buffer.from(frame).toString("hex"));
    if (frame[0] === 14) this.sdk.setState(frame, { offset: 1 });
    else this.sdk.patch(frame, { offset: 1 });
  }

  drop() {
    this.room.returning = this.returning = Promise.withResolvers();
    this.room.clients.delete(this.client);
    this.room.allowReconnection(this.client, 60);
  }

  /** As the SDK does by itself, or else as a page that was loaded again. */
  async comeBack(keepsState = true) {
    this.connect();
    this.returning.resolve(this.client);
    await this.returning.promise;
    this.start(keepsState);
  }
}

/** Seeded, and unrelated from one seed to the next. */
export function dice(seed) {
  let state = seed;
  const random = () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(random() * count);
  return { random, below, one: (items) => [...items][below([...items].length)] };
}
