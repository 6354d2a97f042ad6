import { Client, type Room, type SeatReservation } from "@colyseus/sdk";
import { type JoinOptions, ROOM_NAME } from "@lanternfall/shared/protocol/messages.ts";

/** A party whose process has died takes up to 9 seconds to reopen. */
const SEAT_WITHIN_MS = 15_000;
/** A seat is held for 10, and has to be there still when the server is asked what went wrong. */
const SOCKET_WITHIN_MS = 7000;
const UNREACHABLE = "The server cannot be reached. Check your connection, then try again.";

/** Why a join failed, in words for the player. */
export class Failure extends Error {
  readonly kind: "passing" | "final" | "removed" | "outOfDate" | "noUpgrade";

  constructor(kind: Failure["kind"], message: string) {
    super(message);
    this.kind = kind;
  }
}

/** A proxy can answer 404 too while the server is away; the server's own refusals are sentences. */
function failureOf(code: unknown, message: unknown): Failure {
  if (typeof message !== "string" || !message.endsWith(".")) return new Failure("passing", UNREACHABLE);
  if (code === 426) return new Failure("outOfDate", message);
  if (code === 403 || code === 404) return new Failure("removed", message);
  if (code === 400 || code === 401 || code === 409) return new Failure("final", message);
  return new Failure("passing", code === 429 || code === 503 ? message : UNREACHABLE);
}

/** Keeps hold of the room that it is opening, so that the socket can be closed before it is open. */
class Caller extends Client {
  room: Room | undefined;

  protected override createRoom<State>(name: string): Room<unknown, State> {
    this.room = super.createRoom(name);
    return this.room as Room<unknown, State>;
  }
}

async function ask(path: string, withinMs: number, body?: object): Promise<{ status: number; answer: unknown }> {
  const sending = body && {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  };
  try {
    const response = await fetch(path, { ...sending, signal: AbortSignal.timeout(withinMs) });
    return { status: response.status, answer: await response.json() };
  } catch {
    return { status: 0, answer: {} };
  }
}

const errorIn = (answer: unknown): unknown => (answer as { error?: unknown } | null)?.error;

async function takeSeat(seat: SeatReservation): Promise<Room> {
  const caller = new Caller(new URL(".", location.href).href);
  try {
    return await new Promise<Room>((resolve, reject) => {
      caller.consumeSeatReservation(seat).then(resolve, reject);
      setTimeout(reject, SOCKET_WITHIN_MS, {});
    });
  } catch (error) {
    caller.room?.connection.close();
    const { code, message } = error as { code?: number; message?: string };
    if (code !== undefined && code < 1000) throw failureOf(code, message);
    // The same address over plain HTTP tells a server that is away from a socket that is being stopped on the way.
    const { status, answer } = await ask(`${seat.processId}/${seat.roomId}?sessionId=${seat.sessionId}`, 3000);
    throw status === 426 ? new Failure("noUpgrade", String(errorIn(answer))) : new Failure("passing", UNREACHABLE);
  }
}

/**
 * Joins a party, or starts one if there is no code. An attempt that has been given up can never finish later,
 * which would take the hero from the attempt after it. Nor can one that comes `after` a lost session take it from another tab.
 */
export async function dial(
  code: string,
  options: JoinOptions,
  after: string | undefined,
  isWanted: () => boolean,
): Promise<Room> {
  const route = code ? `joinById/${code}${after ? `?after=${after}` : ""}` : `create/${ROOM_NAME}`;
  const { status, answer } = await ask(`matchmake/${route}`, SEAT_WITHIN_MS, options);
  if (status !== 200 || !isWanted()) throw failureOf(status, errorIn(answer));
  const room = await takeSeat(answer as SeatReservation);
  if (isWanted()) return room;
  void room.leave();
  throw new Failure("passing", UNREACHABLE);
}
