// All of replays and watching that the game's page carries. The player itself is loaded when it is asked for.
import type { Command } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { element, setText } from "../ui/dom.ts";

type Errands = typeof import("./errands.ts");

async function run(errand: (errands: Errands) => Promise<void>, onFailure: (text: string) => void): Promise<void> {
  const errands = await import("./errands.ts").catch(() => undefined);
  if (errands) await errand(errands).catch((error: Error) => onFailure(error.message));
  else onFailure("The server cannot be reached. Reload the page, then try again.");
}

function aboutServer(): Promise<{ replays?: boolean; networkUrl?: string }> {
  return fetch("api/server")
    .then((response) => response.json())
    .catch(() => ({}));
}

/** For the end screen, and with a title for the menu. It stays hidden if the host has turned replays off. */
export function replayButtons(code: string, title?: string): HTMLElement {
  const note = element("span", { role: "alert" });
  const button = (name: string, errand: "watchReplay" | "saveReplay"): HTMLElement => {
    const made = element("button", { type: "button" }, name);
    made.onclick = async (): Promise<void> => {
      made.disabled = true;
      note.textContent = "";
      const onProgress = (percent: number): void => setText(made, `${name} ${percent}%`);
      const from = made.closest("dialog") as HTMLDialogElement;
      await run(
        (errands) => errands[errand]({ code, onProgress, from }),
        (text) => setText(note, text),
      );
      setText(made, name);
      made.disabled = false;
    };
    return made;
  };
  const buttons = [button("Watch", "watchReplay"), button("Save", "saveReplay")];
  const row = element("span", { className: "row", hidden: true }, title ?? "", ...buttons, note);
  void aboutServer().then(({ replays = true }) => Object.assign(row, { hidden: !replays }));
  return row;
}

const NO_REPLAYS = "A match is watched through its replay, and the host has turned replays off.";

let updateSection: ((percept: Percept, command: (command: Command) => void) => HTMLElement) | undefined;

function makeSection(): NonNullable<typeof updateSection> {
  const rule = element("p");
  const link = element("input", { id: "watch-link", readOnly: true, ariaLabel: "Link for watching" });
  const copy = element("button", { type: "button" }, "Copy for watchers");
  const toggle = element("button", { type: "button" });
  const section = element("div", { className: "card" }, rule, link, element("div", { className: "row" }, copy, toggle));
  let askIfNeeded = (): void => {};
  let showLink = (): void => {};
  let base = location.href;
  let hasReplays = true;
  new IntersectionObserver(async (entries) => {
    if (!entries.at(-1)?.isIntersecting) return;
    // A party has no such link until somebody looks for it.
    askIfNeeded();
    // A host who plays at localhost has to hand out the address at which others reach that machine.
    const { networkUrl = base, replays = true } = await aboutServer();
    [base, hasReplays] = [networkUrl, replays];
    showLink();
  }).observe(section);
  copy.onclick = (): void => {
    link.select();
    // Over plain HTTP there is no clipboard API, but the old command still copies a selection.
    if (document.execCommand("copy")) setText(copy, "Copied");
  };
  return ({ scene, self }, command) => {
    const { watchLink, watchWithdrawn, watchers } = scene;
    const shown = scene.mode === "rivals" ? "the rounds that are over" : "what a hero sees, and the chat";
    const offer = `This link is for watching only. It shows ${shown}. ${watchers} watching now.`;
    showLink = (): void => {
      const isOff = scene.mode === "rivals" && !hasReplays;
      link.hidden = copy.hidden = watchWithdrawn || isOff;
      toggle.hidden = scene.founder !== self.id || isOff;
      setText(rule, isOff ? NO_REPLAYS : watchWithdrawn ? "The founder has withdrawn the link for watching." : offer);
      const address = watchLink && new URL(`watch#${watchLink}`, base).href;
      if (link.value === address) return;
      link.value = address;
      setText(copy, "Copy for watchers");
    };
    showLink();
    setText(toggle, watchWithdrawn ? "Allow watchers" : "Withdraw");
    toggle.onclick = (): void => command({ type: watchWithdrawn ? "watchLink" : "withdrawWatchLink" });
    askIfNeeded = (): void => void (watchLink || watchWithdrawn || command({ type: "watchLink" }));
    return section;
  };
}

/** For Invite. It is the same element each time, brought up to date, so call it whenever the scene changes. */
export function watchSection(percept: Percept, command: (command: Command) => void): HTMLElement {
  updateSection ??= makeSection();
  return updateSection(percept, command);
}

export function isReplayFile({ name }: { name: string }): boolean {
  return /\.(lf)?replay$/i.test(name);
}

/** For one that has been renamed. */
export async function holdsReplay(file: Blob): Promise<boolean> {
  return (
    (await file
      .slice(0, 8)
      .text()
      .catch(() => "")) === "LFREPLAY"
  );
}

/** It plays over the page, and shows there why a file is refused. */
export function openReplayFile(file: Blob): Promise<void> {
  return run((errands) => errands.playFile(file), alert);
}
