import "./base.css";
import "./ui/start.css";
import "./ui/layout.css";
import "./ui/game.css";
import "./ui/belt.css";
import "./ui/panels.css";
import "./ui/dialogs.css";
import type { JoinOptions } from "@lanternfall/shared/protocol/messages.ts";
import { watchDevices } from "./input/device.ts";
import { listenToFingers } from "./input/fingers.ts";
import { learnKeyCaps } from "./input/key-caps.ts";
import type { Failure } from "./net/dial.ts";
import { Session } from "./net/session.ts";
import { dropTicket, holdTicket, markShutOut, type Ticket, ticketInUse, tickets } from "./net/tickets.ts";
import { Play } from "./play.ts";
import { keep, recall } from "./storage.ts";
import { byId } from "./ui/dom.ts";
import { listenForMaps } from "./ui/own-map.ts";
import { codeIn, showStart } from "./ui/start.ts";

/** A page that is still out of date after a reload says so, rather than reload without end. */
const RELOAD_EVERY_MS = 30_000;

let play: Play | undefined;

/** The code is in the fragment, which a browser sends to no server or proxy. */
function showLink(code: string): void {
  history.replaceState(null, "", code ? `#${code}` : location.pathname);
}

function reloadIfFresh(): boolean {
  if (Date.now() - recall("reloaded", { at: 0 }, "sessionStorage").at < RELOAD_EVERY_MS) return false;
  keep("reloaded", { at: Date.now() }, "sessionStorage");
  location.reload();
  return true;
}

function exit(ticket: Ticket, failure?: Failure): void {
  play = undefined;
  if (failure?.kind === "removed") markShutOut(ticket);
  // The link and the ticket are what take the new page back to the hero.
  if (failure?.kind !== "outOfDate") holdTicket(undefined);
  else if (reloadIfFresh()) return;
  if ((!failure || failure.kind === "removed") && codeIn(location.hash) === ticket.code) showLink("");
  showStart(enter, failure?.message);
}

async function enter(ticket: Ticket, options?: JoinOptions): Promise<void> {
  const session = new Session(ticket);
  // Held before the answer, since the server may have made the hero by the time of a reload.
  const isNew = ticket.code !== "" && !tickets().some(({ secret }) => secret === ticket.secret);
  if (isNew) holdTicket(ticket);
  byId("waiting").textContent = "Reaching the server…";
  try {
    await session.open(options);
  } catch (error) {
    const { kind, message } = error as Failure;
    if (isNew) holdTicket(undefined);
    if (isNew && kind !== "passing") dropTicket(ticket);
    if (kind === "removed") markShutOut(ticket);
    if (kind === "outOfDate" && ticket.code) showLink(ticket.code + (ticket.invite ?? ""));
    showStart(enter, message);
    return;
  } finally {
    byId("waiting").textContent = "";
  }
  ticket.isShutOut = false;
  holdTicket(ticket);
  // So that Back, which a thumb at the screen's edge can set off, leads to the start page and not off the site.
  if (!byId("start").hidden) {
    showLink("");
    history.pushState(null, "");
  }
  showLink(ticket.code + (ticket.invite ?? ""));
  byId("start").hidden = true;
  play = new Play(session, (failure) => exit(ticket, failure));
}

listenForMaps();
listenToFingers();
learnKeyCaps();
watchDevices();
addEventListener("hashchange", () => (play ? play.onEnd() : showStart(enter)));

const ticket = ticketInUse();
if (ticket && ticket.code === codeIn(location.hash)) {
  byId("start").hidden = true;
  void enter(ticket);
} else {
  showStart(enter);
}
