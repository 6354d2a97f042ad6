import type { Command } from "@lanternfall/shared/protocol/messages.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { watchSection } from "../replay/hooks.ts";
import { hasFreeSeat } from "./camp.ts";
import { byId, spacedCode } from "./dom.ts";

/** Without the encoder, which may not load, the link is still there to copy. */
function drawCode(): void {
  import("./qr.ts").then(
    ({ qrCode }) => byId("qr").replaceChildren(qrCode(byId<HTMLInputElement>("invite-link").value)),
    () => byId("qr").replaceChildren(),
  );
}

const isLocal = ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
let networkUrl: string | undefined;
let code = "";

/** A host who plays at localhost has to hand out the address at which others reach that machine. */
function showLink(): void {
  byId<HTMLInputElement>("invite-link").value = networkUrl ? new URL(`#${code}`, networkUrl).href : location.href;
  const reach = networkUrl
    ? " This link works on your own network."
    : " This link works on this computer only: for friends to join, the server must listen on a network.";
  byId("invite-note").textContent = `The code is ${spacedCode(code)}.${isLocal ? reach : ""}`;
  if (byId<HTMLDialogElement>("invite-dialog").open) drawCode();
}

async function askForNetwork(): Promise<void> {
  ({ networkUrl } = await (await fetch("api/server")).json());
  if (networkUrl) showLink();
}

/** Also keeps the address bar's link the one that works. */
export function updateInvite(partyCode: string, percept: Percept, command: (command: Command) => void): void {
  const { scene, self } = percept;
  code = partyCode + scene.invite;
  history.replaceState(null, "", `#${code}`);
  showLink();
  byId("invite-rule").textContent = scene.locked
    ? "The party is locked. Those who are in it can come back, and nobody else can join."
    : "Anyone with this link can join, at any time.";
  byId("door").hidden = scene.founder !== self.id;
  byId<HTMLInputElement>("locked").checked = scene.locked;
  byId("invite-companion").hidden = scene.mode !== "coop" || !hasFreeSeat(percept);
  (byId("door").parentElement as HTMLElement).hidden = byId("door").hidden && byId("invite-companion").hidden;
  const watching = watchSection(percept, command);
  if (!watching.isConnected) byId("watching").append(watching);
}

export function openInvite(command: (command: Command) => void): void {
  const link = byId<HTMLInputElement>("invite-link");
  const note = byId("invite-note");
  const locked = byId<HTMLInputElement>("locked");
  locked.onclick = (event): void => {
    command({ type: "lock", locked: locked.checked });
    // The server's answer ticks the box.
    event.preventDefault();
  };
  byId("new-link").onclick = (): void => command({ type: "newLink" });
  byId("copy").onclick = async (): Promise<void> => {
    link.select();
    // Over plain HTTP there is no clipboard API, but the old command still copies a selection.
    const copied = await navigator.clipboard?.writeText(link.value).then(
      () => true,
      () => false,
    );
    note.textContent = copied || document.execCommand("copy") ? "Copied." : "The link is selected: copy it by hand.";
  };
  byId("invite-companion").onclick = (): void => command({ type: "companion" });
  // Browsers have a share sheet only over HTTPS.
  byId("share").hidden = !navigator.share;
  byId("share").onclick = (): void => {
    navigator
      .share({ title: "Lanternfall", text: "Join my party in Lanternfall.", url: link.value })
      .catch((error: Error) => {
        if (error.name !== "AbortError") note.textContent = "The link could not be shared. Copy it instead.";
      });
  };
  const more = byId("watching").parentElement as HTMLElement;
  more.ontoggle = (): void => more.scrollIntoView({ block: "nearest" });
  byId<HTMLDialogElement>("invite-dialog").showModal();
  showLink();
  if (isLocal) askForNetwork().catch(() => {});
  byId("copy").focus({ preventScroll: true });
}
