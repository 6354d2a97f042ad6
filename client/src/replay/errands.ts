async function fetchReplay(code: string): Promise<Blob> {
  const response = await fetch(`api/parties/${code}/replay`);
  if (!response.ok) throw new Error((await response.json()).error);
  return response.blob();
}

export async function playFile(_file: Blob): Promise<void> {
  throw new Error("This release cannot play replays.");
}

export async function watchReplay(code: string): Promise<void> {
  await playFile(await fetchReplay(code));
}

export async function saveReplay(code: string): Promise<void> {
  const href = URL.createObjectURL(await fetchReplay(code));
  Object.assign(document.createElement("a"), { href, download: "lanternfall.lfreplay" }).click();
}
