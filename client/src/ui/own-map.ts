// Notices a map that is dropped or picked. The code that deals with one is loaded only then.
import { holdsReplay, isReplayFile, openReplayFile } from "../replay/hooks.ts";
import { byId } from "./dom.ts";

type Shelf = typeof import("../upload/shelf.ts");
type Given = File | FileSystemEntry;

let shelf: Shelf | undefined;
let adding = Promise.resolve();

/** The replay that was given by itself, whatever it has been renamed to. */
async function replayIn([first, ...rest]: Given[]): Promise<File | undefined> {
  if (rest.length > 0 || !(first instanceof File || first.isFile)) return undefined;
  const file =
    first instanceof File
      ? first
      : await new Promise<File | undefined>((done) => (first as FileSystemFileEntry).file(done, () => done(undefined)));
  return file && (isReplayFile(file) || (await holdsReplay(file))) ? file : undefined;
}

/** Floors keep the order in which they were given, however long each takes to look into. */
function add(given: Given[]): void {
  adding = adding.then(() => take(given));
}

async function take(given: Given[]): Promise<void> {
  if (given.length === 0) return;
  const replay = await replayIn(given);
  if (replay) return void openReplayFile(replay);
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
    add(items.flatMap((item) => item.webkitGetAsEntry() ?? item.getAsFile() ?? []));
  });
  for (const kind of ["files", "folder"]) {
    const input = byId<HTMLInputElement>(`map-${kind}`);
    byId(`pick-${kind}`).onclick = (): void => input.click();
    input.onchange = (): void => {
      add(Array.from(input.files ?? []));
      // Or the same file, once mended, could not be picked again.
      input.value = "";
    };
  }
}

export async function mapToStart(): ReturnType<Shelf["mapToStart"]> {
  await adding;
  return shelf?.mapToStart();
}
