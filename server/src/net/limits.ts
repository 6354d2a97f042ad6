/** Every limit on what a client may do, each far above real play. */
export const LIMITS = {
  frameBytes: 2048,
  framesEachSecond: 300,
  /** Chat, pings and calls together. */
  sayingsEachTenSeconds: 25,
  waitingInputs: 8,
  backlogBytes: 1 << 20,
  /** To open a socket for a seat, and again to acknowledge the join. */
  joinSeconds: 10,
  /** With no frame and no answer to a ping. */
  silentSeconds: 6,
  reconnectSeconds: 60,
  bodyBytes: 4096,
  requestsEachMinute: 1200,
  newPartiesEachMinute: 20,
  wrongCodesEachMinute: 40,
  runningPartiesEachAddress: 40,
  replaysEachMinute: 120,
  uploadsEachMinute: 30,
  /** Being received, waiting or being read, in one process. Only one is read at a time. */
  uploadsAtOnce: 8,
  uploadsAtOnceEachAddress: 2,
  uploadWaitSeconds: 15,
  readingSeconds: 10,
  readingMegabytes: 256,
  /** Maps that have been read, and wait for a party. */
  previews: 500,
  previewsEachAddress: 5,
  storedMapsEachAddress: 40,
} as const;
