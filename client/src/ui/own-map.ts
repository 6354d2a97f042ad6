// Notices a map that is dropped or picked. The code that deals with one is loaded only then.
import { isReplayFile, openReplayFile } from "../replay/hooks.ts";
import { byId } from "./dom.ts";

type Shelf = typeof import("../upload/shelf.ts");

let shelf: Shelf | undefined;

async function add(given: (File | FileSystemEntry)[]): Promise<void> {
  if (given.length === 0) return;
  const replay = given.length === 1 && isReplayFile(given[0]) ? given[0] : undefined;
  if (replay instanceof File) return openReplayFile(replay);
  if (replay?.isFile) return (replay as FileSystemFileEntry).file(openReplayFile);
  if (byId("own-map").hidden) {
    byId("start-error").textContent = "The host has turned off maps of your own on this server.";
    return;
  }
  try {
    shelf ??= await import("../upload/shelf.ts");
    shelf.add(given);
  } catch {
    byId("map-error").textContent = "The server cannot be reached. Reload the page, then try again.";
  }
  byId("own-map").scrollIntoView({ block: "start" });
}

export function listenForMaps(): void {
  const start = byId("start");
  const isOfFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => {
    if (!isOfFiles(event)) return;
    // In a game too, where the browser would leave the page to show the file.
    event.preventDefault();
    start.classList.toggle("dropping", !start.hidden && !byId("own-map").hidden);
  });
  addEventListener("dragleave", () => start.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    if (!isOfFiles(event)) return;
    event.preventDefault();
    start.classList.remove("dropping");
    // The items can be had only during the event.
    const items = start.hidden ? [] : Array.from(event.dataTransfer?.items ?? []);
    void add(items.flatMap((item) => item.webkitGetAsEntry() ?? item.getAsFile() ?? []));
  });
  for (const kind of ["files", "folder"]) {
    const input = byId<HTMLInputElement>(`map-${kind}`);
    byId(`pick-${kind}`).onclick = (): void => input.click();
    input.onchange = (): void => {
      void add(Array.from(input.files ?? []));
      // Or the same file, once mended, could not be picked again.
      input.value = "";
    };
  }
}

export async function mapToStart(): ReturnType<Shelf["mapToStart"]> {
  return shelf?.mapToStart();
}
