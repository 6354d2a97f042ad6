import { byId, spacedCode } from "./dom.ts";

export function openInvite(code: string): void {
  const link = byId<HTMLInputElement>("invite-link");
  const note = byId("invite-note");
  const isLocal = ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
  link.value = new URL(`#${code}`, location.href).href;
  note.textContent = `The code is ${spacedCode(code)}.${isLocal ? " This link works on this computer only: friends need the network address that the server printed." : ""}`;
  byId("copy").onclick = async (): Promise<void> => {
    link.select();
    // Over plain HTTP there is no clipboard API, but the old command still copies a selection.
    const copied = await navigator.clipboard?.writeText(link.value).then(
      () => true,
      () => false,
    );
    note.textContent = copied || document.execCommand("copy") ? "Copied." : "The link is selected: copy it by hand.";
  };
  byId<HTMLDialogElement>("invite-dialog").showModal();
  link.select();
}
