/** A failure whose message is written for the person who caused it. Any other error's text stays in the log. */
export class Refusal extends Error {
  /** The HTTP status, when it answers a request. */
  readonly status: number;

  constructor(message: string, status = 400) {
    super(message);
    this.status = status;
  }
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && error.errors.length > 0) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
