// The public entry `lanternfall/colyseus`. It imports nothing, so it always works with the caller's own Colyseus.

/** A Colyseus client, or anything with its session id. */
export interface Seated {
  readonly sessionId: string;
}

/** One schema state for each client of a room. A client is sent its own, and never a byte of another's. */
export interface PerViewer<State> {
  /** Made on first use, and kept through a reconnection. */
  stateOf(client: Seated): State;
  /** Call it in `onLeave`. */
  forget(client: Seated): void;
  /** @internal For a room that sends its patches itself. */
  viewerOf(client: Seated): Viewer<State>;
}

/** What is used of Colyseus's `SchemaSerializer`. */
interface Serializer {
  id: string;
  reset(state: unknown): void;
  getFullState(client?: unknown, timing?: unknown): Uint8Array;
  applyPatches(clients: unknown[], state: unknown, timing?: unknown): boolean;
  handshake(): Uint8Array;
}

export interface Viewer<State> {
  state: State;
  serializer: Serializer;
  /** The client, while it is connected. */
  audience: Seated[];
  round: number;
}

const NOBODY: Seated[] = [];

/**
 * Gives a room one state for each client. Call it in `onCreate`, and do not assign `room.state` afterwards.
 *
 * `StateView` hides values, but its indexes and reference ids still count what is hidden. Separate states,
 * each with its own encoder, have nothing in common to count.
 */
export function perViewer<State extends object>(
  room: { state: unknown; setSerializer(serializer: Serializer): void },
  SchemaSerializer: new () => Serializer,
  createState: () => State,
): PerViewer<State> {
  const viewers = new Map<string, Viewer<State>>();
  let round = 0;
  let handshake: Uint8Array | undefined;

  function newViewer(): Viewer<State> {
    const viewer = { state: createState(), serializer: new SchemaSerializer(), audience: [], round };
    viewer.serializer.reset(viewer.state);
    return viewer;
  }

  function viewerOf({ sessionId }: Seated): Viewer<State> {
    let viewer = viewers.get(sessionId);
    if (viewer === undefined) {
      viewer = newViewer();
      viewers.set(sessionId, viewer);
    }
    return viewer;
  }

  // A room with no state sends nothing, and assigning one installs the stock serializer, so that comes first.
  room.state = createState();
  room.setSerializer({
    id: "schema",
    reset(): void {},
    handshake: () => (handshake ??= newViewer().serializer.handshake().slice()),
    getFullState: (client: Seated | undefined, timing) =>
      (client ? viewerOf(client) : newViewer()).serializer.getFullState(client, timing),
    applyPatches(clients: Seated[], _, timing): boolean {
      let changed = false;
      round++;
      for (let i = 0; i < clients.length; i++) {
        const viewer = viewerOf(clients[i]);
        viewer.audience[0] = clients[i];
        viewer.round = round;
        changed = viewer.serializer.applyPatches(viewer.audience, viewer.state, timing) || changed;
      }
      // A dropped client's changes must not pile up: it is sent its whole state when it returns.
      if (viewers.size > clients.length) {
        for (const viewer of viewers.values())
          if (viewer.round !== round) viewer.serializer.applyPatches(NOBODY, viewer.state, timing);
      }
      return changed;
    },
  });
  return {
    viewerOf,
    stateOf: (client) => viewerOf(client).state,
    forget: ({ sessionId }) => void viewers.delete(sessionId),
  };
}
