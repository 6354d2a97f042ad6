/** The first so many parts of one recording, which the store keeps apart from the save. */
export interface Reel {
  id: string;
  parts: number;
}

/** What a party shows to others. It is no part of the world, but is saved with it, so that the two never disagree. */
export interface Showing {
  /** Of the run in progress. `rounds` is how many of its parts hold only rounds of a match that are over. */
  recording?: Reel & { run: number; rounds: number };
  /** Of the last run that ended. `invite` is what the party's link then had after its code. */
  replay?: Reel & { isMatch: boolean; invite?: string; run?: number };
  watchLink?: string;
  watchWithdrawn?: boolean;
}
