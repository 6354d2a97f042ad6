import { download } from "./download.ts";

const ofParty = (code: string): Promise<Blob> => download(`api/parties/${code}/replay`);

export async function playFile(file: Blob): Promise<void> {
  await (await import("./open.ts")).openFile(file);
}

export async function watchReplay(code: string): Promise<void> {
  await playFile(await ofParty(code));
}

export async function saveReplay(code: string): Promise<void> {
  const href = URL.createObjectURL(await ofParty(code));
  const now = new Date(Date.now() - 60_000 * new Date().getTimezoneOffset()).toISOString();
  const name = `lanternfall-${now.slice(0, 16).replace("T", "-").replace(":", "")}.lfreplay`;
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
