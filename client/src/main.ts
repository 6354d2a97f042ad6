import "./base.css";
import "./ui/start.css";
import "./ui/game.css";
import type { JoinOptions } from "@lanternfall/shared/protocol/messages.ts";
import { explain, Session } from "./net/session.ts";
import { holdTicket, type Ticket, ticketInUse } from "./net/tickets.ts";
import { Play } from "./play.ts";
import { byId } from "./ui/dom.ts";
import { codeIn, showStart } from "./ui/start.ts";

let play: Play | undefined;

async function enter(ticket: Ticket, options?: JoinOptions): Promise<void> {
  const session = new Session(ticket);
  try {
    await session.open(options);
  } catch (error) {
    showStart(enter, explain(error));
    return;
  }
  holdTicket(ticket);
  // The code is in the fragment, which a browser sends to no server or proxy.
  history.replaceState(null, "", `#${ticket.code}`);
  byId("start").hidden = true;
  play = new Play(session, (reason) => {
    play = undefined;
    holdTicket(undefined);
    if (codeIn(location.hash) === ticket.code) history.replaceState(null, "", location.pathname);
    showStart(enter, reason);
  });
}

addEventListener("hashchange", () => (play ? play.onEnd("") : showStart(enter)));

const ticket = ticketInUse();
if (ticket && ticket.code === codeIn(location.hash)) {
  byId("start").hidden = true;
  void enter(ticket);
} else {
  showStart(enter);
}
