// The message that tells a client its cells. Every number is a varint: seven bits to a byte, lowest first.
//
//   [width | height | runs of visible cells | runs of explored cells?]
//   runs: [how many | cells skipped, cells taken | …], in the order of y * width + x
//
// The explored cells come on a new connection or a new map. Otherwise they are whatever has been visible since.

/** The SDK does not warn of an unhandled message whose type starts so. */
export const CELLS_MESSAGE = "__fog";
