import { EventEmitter } from "node:events";
import { decode, Reflection, type Schema } from "@colyseus/schema";
import { InputEncoder } from "@colyseus/schema/input";
import type { Colyseus } from "./colyseus.ts";

const OPEN = 1;
const CLOSED = 3;
const INPUT_REFLECTION = 1;
const NO_HANDLER = /^room onMessage for .* not registered/;

/** The parts of the frame that accepts a join: the schema of the state, and that of the inputs. */
export function readJoin(frame: Uint8Array): { state: Uint8Array; input: Uint8Array | undefined } {
  const at = { offset: 2 + frame[1] };
  at.offset += 1 + frame[at.offset];
  const section = (): Uint8Array => {
    const length = decode.number(frame, at);
    at.offset += length;
    return frame.subarray(at.offset - length, at.offset);
  };
  const state = section();
  return { state, input: frame[at.offset++] === INPUT_REFLECTION ? section() : undefined };
}

/** A client with no socket, as a transport would hand it to a room. It also plays the other end. */
export class MemoryClient {
  readonly sessionId: string;
  readonly ref: EventEmitter = new EventEmitter();
  state = 0;
  readyState: number = OPEN;
  /** Colyseus asks this of every transport's clients. */
  _enqueuedMessages: unknown[] | undefined = [];
  private readonly colyseus: Colyseus;
  private readonly record: ((frame: Uint8Array) => void) | undefined;
  private join: Uint8Array | undefined;
  /** Why the room last sent it an error or closed it. */
  private complaint: string | undefined;
  private inputs: InputEncoder | undefined;

  constructor(colyseus: Colyseus, sessionId: string, record?: (frame: Uint8Array) => void) {
    this.colyseus = colyseus;
    this.sessionId = sessionId;
    this.record = record;
  }

  raw(data: Uint8Array): void {
    if (data[0] === this.colyseus.Protocol.JOIN_ROOM) this.join = Uint8Array.from(data);
    if (this.readyState === OPEN) this.record?.(Uint8Array.from(data));
  }

  enqueueRaw(data: Uint8Array, options?: object): void {
    this.colyseus.enqueueClientRaw(this as never, data, options);
  }

  send(type: string | number, payload?: unknown, options?: object): void {
    const { getMessageBytes, Protocol } = this.colyseus;
    this.enqueueRaw(getMessageBytes.raw(Protocol.ROOM_DATA, type, payload), options);
  }

  sendBytes(type: string | number, bytes: Uint8Array, options?: object): void {
    const { getMessageBytes, Protocol } = this.colyseus;
    this.enqueueRaw(getMessageBytes.raw(Protocol.ROOM_DATA_BYTES, type, undefined, bytes), options);
  }

  error(code: number, message?: string): void {
    const { getMessageBytes, Protocol } = this.colyseus;
    this.complaint = message;
    this.raw(getMessageBytes[Protocol.ERROR](code, message));
  }

  leave(code?: number, reason = ""): void {
    if (this.readyState !== OPEN) return;
    this.complaint = reason;
    this.raw(Buffer.concat([Uint8Array.of(this.colyseus.Protocol.LEAVE_ROOM), Buffer.from(`${code} ${reason}`)]));
    this.readyState = CLOSED;
    this.ref.emit("close", code);
  }

  acknowledgeJoin(): void {
    this.ref.emit("message", Buffer.of(this.colyseus.Protocol.JOIN_ROOM));
  }

  say(type: string | number, payload?: unknown): void {
    const { getMessageBytes, Protocol } = this.colyseus;
    const frame =
      payload instanceof Uint8Array
        ? getMessageBytes.raw(Protocol.ROOM_DATA_BYTES, type, undefined, payload)
        : getMessageBytes.raw(Protocol.ROOM_DATA, type, payload);
    this.complaint = undefined;
    this.ref.emit("message", frame);
    // Colyseus drops the sender and goes on, so a misspelt type would pass for a change that leaks nothing.
    if (NO_HANDLER.test(this.complaint ?? ""))
      throw new Error(`"${this.sessionId}" said "${type}", but the room has no handler for that message.`);
  }

  input(fields: object): void {
    if (!this.inputs) {
      const reflection = this.join && readJoin(this.join).input;
      if (!reflection) throw new Error("input() is for a room that calls defineInput. Send a message with say().");
      const Input = Reflection.makeEncodable(Reflection.decode(reflection).state.constructor as typeof Schema);
      this.inputs = new InputEncoder(new Input());
    }
    Object.assign(this.inputs.instance, fields);
    const code = Uint8Array.of(this.colyseus.Protocol.ROOM_INPUT_RELIABLE);
    this.ref.emit("message", Buffer.concat([code, this.inputs.encode()]));
  }
}
