export interface Piece {
  readonly name: string;
  /** What it asks of the players, or offers them. */
  readonly purpose: string;
  /** The depths at which it may appear, from 1. */
  readonly floors: readonly number[];
  /** How often it is among a floor's choices; always, if left out. */
  readonly chance?: number;
  /** A text map. Whatever can be walked on at its edge is a way in, and a space is left to the floor round it. */
  readonly picture: string;
}
