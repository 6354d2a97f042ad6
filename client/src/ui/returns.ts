// The heroes that this browser can go back to.
import { type Ticket, tickets } from "../net/tickets.ts";
import { button, byId, element, isolated, spacedCode, typed } from "./dom.ts";

const SHOWN_AT_FIRST = 3;
const MOST_NAMED = 3;

function ago(at: number): string {
  const minutes = Math.floor((Date.now() - at) / 60_000);
  if (minutes < 1) return "just now";
  const words = new Intl.RelativeTimeFormat("en", { numeric: "auto" });
  if (minutes < 60) return words.format(-minutes, "minute");
  return minutes < 24 * 60
    ? words.format(-Math.floor(minutes / 60), "hour")
    : words.format(-Math.floor(minutes / 1440), "day");
}

function details({ seen, code }: Ticket): string {
  if (!seen) return spacedCode(code);
  const { length } = seen.others;
  const names = seen.others.slice(0, MOST_NAMED).map(isolated).join(", ");
  const company = length > 0 ? `, with ${names}${length > MOST_NAMED ? ` and ${length - MOST_NAMED} more` : ""}` : "";
  return `${seen.where}${company} · ${ago(seen.at)} · ${spacedCode(code)}`;
}

/** Returns whether one of them is in the party that the link leads to. */
export function listReturns(invited: string | undefined, go: (ticket: Ticket) => void): boolean {
  const buttonFor = (ticket: Ticket, text: string): HTMLButtonElement =>
    button(
      () => go(ticket),
      element("span", {}, text, typed(ticket.name || "Wanderer"), `, the ${ticket.role}`),
      element("small", {}, details(ticket)),
    );
  // Someone who follows a link to a party that they are in most likely wants their own hero back.
  const own = tickets().filter(({ code }) => code === invited);
  byId("own-heroes").replaceChildren(
    ...own.map((ticket) => Object.assign(buttonFor(ticket, "Continue as "), { className: "primary" })),
  );
  const rows = tickets()
    .filter(({ code, isShutOut }) => code !== invited && !isShutOut)
    .map((ticket) => element("li", {}, buttonFor(ticket, "")));
  const more = byId("more-returns");
  byId("returns").hidden = rows.length === 0;
  byId("return-list").replaceChildren(...rows.slice(0, SHOWN_AT_FIRST));
  more.hidden = rows.length <= SHOWN_AT_FIRST;
  more.onclick = (): void => {
    byId("return-list").replaceChildren(...rows);
    more.hidden = true;
  };
  return own.length > 0;
}
