import type { Role } from "@lanternfall/shared/protocol/messages.ts";
import { keep, recall } from "../storage.ts";

const MOST_KEPT = 30;

/** What gets a hero back. */
export interface Ticket {
  code: string;
  /** What the link had after the code. */
  invite?: string;
  secret: string;
  name: string;
  role: Role;
  /** How the party stood when this browser last played in it. */
  seen?: { at: number; where: string; others: string[] };
  /** The server last said that there is no way back. The secret is kept, in case the host mends that. */
  isShutOut?: boolean;
}

/** `getRandomValues`, unlike `randomUUID`, is there over plain HTTP too. */
export function newSecret(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The heroes of this browser, latest first. */
export function tickets(): Ticket[] {
  return recall<{ list: Ticket[] }>("tickets", { list: [] }).list;
}

/** The hero of this tab. Another tab is free to be another hero. */
export function ticketInUse(): Ticket | undefined {
  return recall<{ ticket?: Ticket }>("tab", {}, "sessionStorage").ticket;
}

export function holdTicket(ticket: Ticket | undefined): void {
  keep("tab", { ticket }, "sessionStorage");
  if (ticket)
    keep("tickets", {
      list: [ticket, ...tickets().filter(({ secret }) => secret !== ticket.secret)].slice(0, MOST_KEPT),
    });
}

export function markShutOut({ secret }: Ticket): void {
  keep("tickets", {
    list: tickets().map((other) => (other.secret === secret ? { ...other, isShutOut: true } : other)),
  });
}

export function dropTicket({ secret }: Ticket): void {
  keep("tickets", { list: tickets().filter((other) => other.secret !== secret) });
}
