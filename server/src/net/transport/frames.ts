// Colyseus decodes a frame before any room code sees it, and trusts the lengths in it: ten bytes that declare
// millions of stamps or array items stall the whole process. So only the frames that the game uses get through.
import { type Client, Protocol, type Room } from "colyseus";
import { isInput } from "./inputs.ts";

/** How many bytes follow a MessagePack tag, or undefined if no command has a use for it. */
function lengthAfter(tag: number, next: number, afterNext: number): number | undefined {
  if (tag < 0xa0 || tag >= 0xe0 || tag === 0xc0 || tag === 0xc2 || tag === 0xc3) return 0;
  if (tag < 0xc0) return tag & 31;
  if (tag === 0xca || tag === 0xcb) return tag === 0xca ? 4 : 8;
  if (tag >= 0xcc && tag <= 0xd3) return 1 << (tag & 3);
  // msgpackr's own marks for `undefined` and for a record's keys.
  if (tag === 0xd4) return next === 0 || next === 0x72 ? 2 : undefined;
  if (tag === 0xd9) return 1 + next;
  if (tag === 0xda) return 2 + next * 256 + afterNext;
  return tag === 0xde && next === 0 && afterNext < 16 ? 2 : undefined;
}

/** A type, then a payload of scalars and short lists. */
function isMessage(frame: Uint8Array): boolean {
  let at = 1;
  while (at < frame.length) at += 1 + (lengthAfter(frame[at], frame[at + 1], frame[at + 2]) ?? Infinity);
  // Colyseus reads the type with a decoder of its own, which agrees with this one on these tags only.
  return at === frame.length && (frame[1] < 0x80 || (frame[1] >= 0xa0 && frame[1] < 0xc0) || frame[1] === 0xd9);
}

function isAllowedFrame(frame: Uint8Array): boolean {
  const code = frame[0];
  if (code === Protocol.ROOM_DATA) return isMessage(frame);
  return frame.length === 1 && (code === Protocol.JOIN_ROOM || code === Protocol.LEAVE_ROOM || code === Protocol.PING);
}

/** Colyseus has no hook before it decodes a frame, so its private handler is wrapped. */
export function screenFrames(
  room: Room,
  admit: (client: Client) => boolean,
  onInput: (client: Client, frame: Uint8Array) => void,
  onBadFrame: (client: Client) => void,
): void {
  const inner = room as unknown as { _onMessage(client: Client, frame: Buffer): void };
  const handle = inner._onMessage.bind(room);
  inner._onMessage = (client, frame): void => {
    if (!admit(client)) return;
    try {
      if (isInput(frame)) onInput(client, frame);
      else if (isAllowedFrame(frame)) handle(client, frame);
      else onBadFrame(client);
    } catch {
      onBadFrame(client);
    }
  };
}
