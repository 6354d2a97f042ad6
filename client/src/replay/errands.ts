import { readLink } from "@lanternfall/shared/protocol/messages.ts";
import { download } from "./download.ts";

export interface Errand {
  code: string;
  onProgress(percent: number): void;
  /** The end screen, which closes when the party begins again, or the menu. */
  from: HTMLDialogElement;
}

function ofParty({ code, onProgress }: Errand): Promise<Blob> {
  // The address bar has the party's link as it now is.
  const invite = readLink(location.hash.slice(1))?.invite ?? "";
  return download(`api/parties/${code}${invite}/replay`, { onProgress });
}

const loadPlayer = (): Promise<typeof import("./open.ts")> =>
  import("./open.ts").catch(() =>
    Promise.reject(new Error("The player did not load. Reload the page, then try again.")),
  );

export async function playFile(file: Blob): Promise<void> {
  (await loadPlayer()).openFile(file);
}

export async function watchReplay(errand: Errand): Promise<void> {
  const { from } = errand;
  const [file, { openFile }] = await Promise.all([ofParty(errand), loadPlayer()]);
  if (!from.open) return;
  const theatre = openFile(file);
  const warn = (): void => theatre.warn("Your party has begun again. Close this to play.");
  if (from.id === "menu") warn();
  else from.addEventListener("close", warn, { signal: theatre.closed });
}

export async function saveReplay(errand: Errand): Promise<void> {
  const href = URL.createObjectURL(await ofParty(errand));
  const now = new Date(Date.now() - 60_000 * new Date().getTimezoneOffset()).toISOString();
  const name = `lanternfall-${now.slice(0, 16).replace("T", "-").replace(":", "")}.lfreplay`;
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
