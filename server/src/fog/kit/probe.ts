/** A room with fog keeps its probe under this name, which is the same in every build of the kit. */
export const PROBE: unique symbol = Symbol.for("lanternfall.fog");

/** What the leak test asks of a room's fog. */
export interface Probe {
  /** Those of `things` that are under the fog now, and that the client is not shown. */
  hiddenAmong(client: object, things: readonly object[]): object[];
  /** What the game's callbacks have thrown. */
  errors(): Error[];
}
