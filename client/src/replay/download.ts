const UNREACHABLE = "The server cannot be reached. Check your connection, then try again.";
const LONGEST_SILENCE_MS = 30_000;

/** Its message is for the player. `status` is 0 unless the server itself refused. */
export class Refused extends Error {
  readonly status: number;

  constructor(status = 0, message = UNREACHABLE) {
    super(message);
    this.status = status;
  }
}

export interface Fetching extends RequestInit {
  onProgress?: (percent: number) => void;
}

/** It throws a `Refused`. It waits for as long as bytes keep coming, however slowly. */
export async function download(path: string, { onProgress, ...init }: Fetching = {}): Promise<Blob> {
  const stalled = new AbortController();
  const wait = (): ReturnType<typeof setTimeout> => setTimeout(() => stalled.abort(), LONGEST_SILENCE_MS);
  let timer = wait();
  try {
    const response = await fetch(path, { signal: stalled.signal, ...init });
    if (response.ok) {
      const reader = response.body?.getReader();
      const total = Number(response.headers.get("Content-Length"));
      const pieces: BlobPart[] = [];
      for (let size = 0, piece = await reader?.read(); piece?.value; piece = await reader?.read()) {
        clearTimeout(timer);
        timer = wait();
        pieces.push(piece.value);
        size += piece.value.length;
        if (size < total) onProgress?.(Math.floor((100 * size) / total));
      }
      // With no type, some browsers save it with ".txt" added.
      return new Blob(pieces, { type: "application/octet-stream" });
    }
    // A proxy can answer 404 too while the server is away; the server's own refusals are sentences.
    const { error } = await response.json();
    throw typeof error === "string" && error.endsWith(".") ? new Refused(response.status, error) : new Refused();
  } catch (error) {
    throw error instanceof Refused ? error : new Refused();
  } finally {
    clearTimeout(timer);
  }
}
