// The public entry `lanternfall/colyseus`. Its build imports nothing, so it always works with the caller's own Colyseus.
import { checkUnshared, findMarked } from "./per-viewer-checks.ts";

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
}

/** What is used of Colyseus's `SchemaSerializer`. */
interface Serializer {
  id: string;
  reset(state: unknown): void;
  getFullState(client?: unknown, timing?: unknown): Uint8Array;
  applyPatches(clients: unknown[], state: unknown, timing?: unknown): boolean;
  applyUnreliablePatches?(clients: unknown[]): boolean;
  handshake(): Uint8Array;
}

interface Host {
  state: unknown;
  clients?: readonly object[];
  setSerializer(serializer: Serializer): void;
  onBeforePatch?(state: never): unknown;
}

interface Connected extends Seated {
  state: number;
  view?: unknown;
  raw(bytes: Uint8Array): void;
  rawUnreliable?(bytes: Uint8Array): void;
}

interface Viewer<State> {
  state: State;
  serializer: Serializer;
  /** The client, while it is connected. */
  audience: Seated[];
  round: number;
}

const JOINED = 1;
const NOBODY: Seated[] = [];

/** A WebSocket has no unreliable channel, and Colyseus would then never send those fields. The SDK reads them from any. */
function unreliableWayTo(client: Connected): Partial<Connected> {
  if (client.rawUnreliable) return client;
  return { state: client.state, view: client.view, rawUnreliable: (bytes) => client.raw(bytes.slice()) };
}

/**
 * Gives a room one state for each client. Call it in `onCreate`. The room's own `state` is sent to nobody.
 *
 * `StateView` hides values, but its indexes and reference ids still count what is hidden. Separate states,
 * each with its own encoder, have nothing in common to count.
 */
export function perViewer<State extends object>(
  room: Host,
  SchemaSerializer: new () => Serializer,
  createState: () => State,
): PerViewer<State> {
  const viewers = new Map<string, Viewer<State>>();
  let round = 0;
  let handshake: Uint8Array | undefined;
  const blank = newViewer();
  const viewField = findMarked(blank.state, "tag");
  const hasUnreliableFields = findMarked(blank.state, "unreliable") !== undefined;
  /** Of the room's own state, only so that its changes can be discarded. */
  let world: Serializer | undefined;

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

  function discardChanges(serializer: Serializer | undefined): void {
    serializer?.applyPatches(NOBODY, undefined);
    serializer?.applyUnreliablePatches?.(NOBODY);
  }

  function refuseSharing(): void {
    checkUnshared(room.state);
    for (const { state } of viewers.values()) checkUnshared(state);
  }

  const serializer: Serializer = {
    id: "schema",
    reset: (state) => world?.reset(state),
    handshake(): Uint8Array {
      // Here a throw refuses the join, and the client has had its chance to be given a view.
      if (viewField && !room.clients?.some((client) => (client as Connected).view))
        throw new Error(
          `perViewer would never send ${viewField}, which is marked .view(). Take the mark off: each state is private already.`,
        );
      handshake ??= blank.serializer.handshake().slice();
      return handshake;
    },
    getFullState(client: Seated | undefined, timing): Uint8Array {
      if (!client) return blank.serializer.getFullState(client, timing);
      const viewer = viewerOf(client);
      // No patch has come round since it connected, so its state is still empty, or is what it saw before it dropped.
      if (viewer.audience[0] !== client) room.onBeforePatch?.(room.state as never);
      refuseSharing();
      discardChanges(viewer.serializer);
      return viewer.serializer.getFullState(client, timing);
    },
    applyPatches(clients: Connected[], _, timing): boolean {
      let changed = false;
      round++;
      refuseSharing();
      discardChanges(world);
      for (let i = 0; i < clients.length; i++) {
        const viewer = viewerOf(clients[i]);
        viewer.audience[0] = clients[i];
        viewer.round = round;
        changed = viewer.serializer.applyPatches(viewer.audience, viewer.state, timing) || changed;
        if (hasUnreliableFields)
          viewer.serializer.applyUnreliablePatches?.(
            clients[i].state === JOINED ? [unreliableWayTo(clients[i])] : NOBODY,
          );
      }
      // A dropped client's changes must not pile up: it is sent its whole state when it returns.
      if (viewers.size > clients.length) {
        for (const viewer of viewers.values()) if (viewer.round !== round) discardChanges(viewer.serializer);
      }
      return changed;
    },
  };
  // The caller's class may extend the one that the room makes.
  const isStock = ({ constructor: type }: Serializer): boolean =>
    type === SchemaSerializer || (type !== Object && SchemaSerializer.prototype instanceof type);
  // Assigning `state` offers the room a stock serializer, which would send that state to everyone.
  const setSerializer = room.setSerializer.bind(room);
  room.setSerializer = (offered): void => {
    if (isStock(offered)) world = offered;
    else setSerializer(offered);
  };
  setSerializer(serializer);
  // A room with no state sends nothing.
  room.state = createState();
  return {
    stateOf: (client) => viewerOf(client).state,
    forget: ({ sessionId }) => void viewers.delete(sessionId),
  };
}
