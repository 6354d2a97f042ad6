// Watchers have a room of their own, whose id says nothing of the party's.

export const GALLERY_NAME = "gallery";
export const MOST_WATCHERS = 16;
/** 120 random bits. No link for joining has this length. */
export const WATCH_LINK_LENGTH = 24;

/** From a watcher, with `{ hero }`: whose eyes to look through. */
export const EYES = "eyes";
/** To the watcher of a match, each second, in place of percepts. */
export const ROUNDS = "rounds";

export interface Rounds {
  /** Changes whenever there is more to fetch, and is 0 while there is nothing. */
  edition: number;
}
