const UNREACHABLE = "The server cannot be reached. Check your connection, then try again.";

/** Its message is for the player. `status` is 0 unless the server itself refused. */
export class Refused extends Error {
  readonly status: number;

  constructor(status = 0, message = UNREACHABLE) {
    super(message);
    this.status = status;
  }
}

/** It throws a `Refused`. */
export async function download(path: string, init?: RequestInit): Promise<Blob> {
  try {
    const response = await fetch(path, init);
    if (response.ok) return await response.blob();
    // A proxy can answer 404 too while the server is away; the server's own refusals are sentences.
    const { error } = await response.json();
    throw typeof error === "string" && error.endsWith(".") ? new Refused(response.status, error) : new Refused();
  } catch (error) {
    throw error instanceof Refused ? error : new Refused();
  }
}
