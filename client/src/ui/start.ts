import { type JoinOptions, LONGEST_NAME, readCode, readLink } from "@lanternfall/shared/protocol/messages.ts";
import { WATCH_LINK_LENGTH } from "@lanternfall/shared/protocol/watching.ts";
import { newSecret, type Ticket, tickets } from "../net/tickets.ts";
import { changeSettings, settings } from "../settings.ts";
import { byId, clock, element, spacedCode, typed } from "./dom.ts";
import { mapToStart } from "./own-map.ts";
import { listReturns } from "./returns.ts";
import { chosenRules, listClasses, listRules } from "./start-choices.ts";

interface ServerFacts {
  needsPassword: boolean;
  takesMaps?: boolean;
  fame: { won: boolean; depth: number; seconds: number; gold: number; names: string[] }[];
}

export type Enter = (ticket: Ticket, options?: JoinOptions) => Promise<void>;

/** The code in a link, or one typed by hand. */
export function codeIn(text: string): string | undefined {
  return readCode(lettersIn(text));
}

function lettersIn(text: string): string {
  return text.replace(/^.*#/s, "").replaceAll("%20", " ");
}

/** Opens a link for watching that was given where one for joining belongs. Returns whether it was one. */
function goWatching(text: string): boolean {
  const letters = lettersIn(text).trim();
  if (letters.length !== WATCH_LINK_LENGTH || !/^\w+$/.test(letters)) return false;
  location.replace(`watch#${letters}`);
  return true;
}

async function askServer(): Promise<void> {
  const { needsPassword, takesMaps, fame }: ServerFacts = await (await fetch("api/server")).json();
  byId("password-row").hidden = !needsPassword;
  byId("own-map").hidden = !takesMaps;
  byId("fame").hidden = fame.length === 0;
  byId("fame-list").replaceChildren(
    ...fame.map(({ won, depth, seconds, gold, names }) =>
      element(
        "li",
        {},
        element("span", {}, ...names.flatMap((name, index) => [index > 0 ? ", " : "", typed(name)])),
        element("small", {}, `${won ? `won in ${clock(seconds)}` : `fell on floor ${depth}`}, ${gold} gold`),
      ),
    ),
  );
}

export function showStart(enter: Enter, problem = ""): void {
  if (goWatching(location.hash)) return;
  const invited = codeIn(location.hash);
  const name = byId<HTMLInputElement>("name");
  const fresh = (link: string): Ticket => ({
    ...(readLink(lettersIn(link)) ?? { code: "" }),
    secret: newSecret(),
    name: name.value.trim(),
    role: settings.role,
  });
  const wrongCode =
    "That is not a party's code or link. A code has 12 letters and digits: check it, or ask for the link again.";

  async function go(ticket: Ticket, options?: JoinOptions): Promise<void> {
    byId("start").inert = true;
    await enter(ticket, options);
    byId("start").inert = false;
  }

  async function found(): Promise<void> {
    byId("start").inert = true;
    const map = await mapToStart();
    byId("start").inert = false;
    if (map === false) return byId("own-map").scrollIntoView();
    await go(fresh(""), { ...chosenRules(), password: byId<HTMLInputElement>("password").value, map });
  }

  byId("start").hidden = false;
  byId("start-error").textContent = problem || (location.hash.length > 1 && !invited ? wrongCode : "");
  if (problem) byId("start-error").scrollIntoView({ block: "nearest" });
  name.value = settings.name;
  name.oninput = (): void => {
    name.setCustomValidity(
      [...name.value.trim()].length > LONGEST_NAME ? `A name can have at most ${LONGEST_NAME} characters.` : "",
    );
    changeSettings({ name: name.value });
  };
  const listed = byId<HTMLInputElement>("listed");
  listed.checked = settings.listed;
  listed.onchange = (): void => changeSettings({ listed: listed.checked });
  listClasses();
  listRules();

  const hasHero = listReturns(invited, go);
  byId("invited").hidden = byId("instead").hidden = byId("join-invited").hidden = !invited;
  byId("start").classList.toggle("invited", invited !== undefined);
  byId("invited-code").textContent = spacedCode(invited ?? "");
  Object.assign(byId("join-invited"), {
    disabled: !invited,
    textContent: hasHero ? "Join as a new hero" : "Join party",
    className: hasHero ? "" : "primary",
    type: invited ? "submit" : "button",
  });
  byId("new-party").className = invited ? "" : "primary";

  byId("hero-form").onsubmit = (event): void => {
    event.preventDefault();
    if (invited && event.submitter !== byId("new-party")) void go(fresh(location.hash));
    else void found();
  };
  byId("join-form").onsubmit = (event): void => {
    event.preventDefault();
    const code = codeIn(byId<HTMLInputElement>("code").value);
    const known = tickets().find((ticket) => ticket.code === code && ticket.name === name.value.trim());
    if (code) void go(known ?? fresh(byId<HTMLInputElement>("code").value));
    else if (!goWatching(byId<HTMLInputElement>("code").value)) byId("start-error").textContent = wrongCode;
  };
  // Without the server's answer the page still works, and joining will say what is wrong.
  askServer().catch(() => {});
}
