import "../base.css";
import "./admin.css";
import { byId, changeDetector, clock, element, spacedCode, typed } from "../ui/dom.ts";

interface RunningParty {
  code: string;
  phase: string;
  depth: number;
  seconds: number;
  heroes: { id: number; name: string; connected: boolean }[];
}

const REFRESH_MS = 5000;
const changed = changeDetector();
let token = "";

async function ask<T>(method: string, path: string, body?: object): Promise<T | undefined> {
  try {
    const response = await fetch(`api/admin/${path}`, {
      method,
      headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
    const answer = await response.json();
    if (response.status === 401) token = "";
    byId("problem").textContent = response.ok ? "" : answer.error;
    return response.ok ? answer : undefined;
  } catch {
    byId("problem").textContent = "The server cannot be reached.";
    return undefined;
  }
}

function cardOf({ code, phase, depth, seconds, heroes }: RunningParty): HTMLElement {
  const action = (method: string, path: string, ...text: (Node | string)[]): HTMLElement =>
    element("button", { type: "button", onclick: () => ask(method, `parties/${code}/${path}`).then(refresh) }, ...text);
  return element(
    "li",
    { className: "card" },
    element("p", {}, element("b", {}, spacedCode(code)), ` ${phase} on floor ${depth}, ${clock(seconds)}`),
    element(
      "div",
      { className: "row" },
      ...heroes.map(({ id, name, connected }) =>
        action("DELETE", `heroes/${id}`, "Remove ", typed(name), connected ? "" : " (away)"),
      ),
      action("POST", "close", "Close party"),
    ),
  );
}

async function refresh(): Promise<void> {
  const parties = token === "" ? undefined : await ask<RunningParty[]>("GET", "parties");
  if (!parties) return;
  byId("notice-form").hidden = false;
  byId("summary").textContent =
    `Running parties: ${parties.length}. Players: ${parties.flatMap(({ heroes }) => heroes).filter(({ connected }) => connected).length}.`;
  // Rebuilding would take the focus from a keyboard user, so the running clock alone is no reason to.
  if (changed(parties.map((party) => ({ ...party, seconds: Math.floor(party.seconds / 60) }))))
    byId("parties").replaceChildren(...parties.map(cardOf));
}

/** Not on every refresh, since it counts the whole table. */
async function showSaves(): Promise<void> {
  const saves = token === "" ? undefined : await ask<{ parties: number; bytes: number }>("GET", "saves");
  if (saves) byId("saves").textContent = `Saved parties: ${saves.parties}, in ${(saves.bytes / 1e6).toFixed(1)} MB.`;
}

async function showFame(): Promise<void> {
  const entries = token === "" ? undefined : await ask<{ id: string; depth: number; names: string[] }[]>("GET", "fame");
  byId("fame").hidden = !entries?.length;
  byId("fame-list").replaceChildren(
    ...(entries ?? []).map(({ id, depth, names }) => {
      const onclick = (): Promise<void> => ask("DELETE", `fame/${encodeURIComponent(id)}`).then(showFame);
      const who = element("span", {}, ...names.flatMap((name) => [typed(name), ", "]), `floor ${depth}`);
      return element("li", { className: "row" }, who, element("button", { type: "button", onclick }, "Clear"));
    }),
  );
}

byId("sign-in").onsubmit = (event): void => {
  event.preventDefault();
  token = byId<HTMLInputElement>("token").value;
  void refresh().then(showSaves).then(showFame);
};
byId("notice-form").onsubmit = async (event): Promise<void> => {
  event.preventDefault();
  const field = byId<HTMLInputElement>("notice");
  if (await ask("POST", "notice", { text: field.value })) field.value = "";
};
setInterval(refresh, REFRESH_MS);
