// The dropped files: what the server made of them, and what the founder can change before starting.
import "./upload.css";
import { type FilePreview, UPLOAD } from "@lanternfall/shared/protocol/uploads.ts";
import { byId, element } from "../ui/dom.ts";
import { fileRow, mapCard } from "./cards.ts";
import { gather } from "./gather.ts";
import { type Answer, type Chosen, send } from "./send.ts";
import { slim } from "./slim.ts";

/** So that a few quick changes are one reading. */
const SETTLE_MS = 300;
const FRESH_MS = (UPLOAD.previewMinutes - 1) * 60_000;
/** A browser cannot hold a much longer text. */
const LARGEST_FILE_MB = 400;
const REMARKS = {
  part: "is used by a map",
  unused: "is not used by any map here",
  image: "is an image, so it is ignored",
};

let files: Chosen[] = [];
/** The last that was heard of each file, which stays on the page while it is read again. */
const previews = new WeakMap<Chosen, FilePreview>();
let ignored = 0;
let answer: Answer = {};
let answeredAt = 0;
let isChanged = false;
let reading: Promise<void> | undefined;
let adding = Promise.resolve();
/** The drops whose files the browser is still opening. */
const arriving = new Set<object>();
/** Why a drop was not taken. It stays until the founder does something else. */
let refusal = "";
/** Whether the page has yet to scroll to what came of a drop. */
let isUnseen = false;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
const isBusy = (): boolean => reading !== undefined || arriving.size > 0;
const isMap = (file: Chosen): boolean => previews.get(file)?.kind === "map";

function listFiles(): HTMLElement[] {
  const maps = files.filter(isMap);
  const removal = (file: Chosen) => (): void => change(files.filter((other) => other !== file));
  let floorsBefore = 0;
  const cards = maps.map((file, index) => {
    const preview = previews.get(file) as FilePreview;
    const swapWith = (other?: Chosen): (() => void) | undefined =>
      other && ((): void => change(files.map((one) => (one === file ? other : one === other ? file : one))));
    const card = mapCard(file, preview, floorsBefore + 1, {
      earlier: swapWith(maps[index - 1]),
      later: swapWith(maps[index + 1]),
      remove: removal(file),
      setWalls(walls: string[]): void {
        file.walls = walls;
        change(files);
      },
    });
    floorsBefore += preview.floors.length;
    return card;
  });
  const others = files
    .filter((file) => !isMap(file))
    .map((file) => {
      const kind = previews.get(file)?.kind;
      return element("li", {}, fileRow(file, kind && kind !== "map" ? REMARKS[kind] : "", { remove: removal(file) }));
    });
  return [element("ol", {}, ...cards), element("ul", {}, ...others)];
}

function statusLine(): string {
  const floors = files.reduce((sum, file) => sum + (previews.get(file)?.floors.length ?? 0), 0);
  const order = floors > 1 ? ", played in this order" : "";
  const status = isBusy() ? "Reading…" : answer.error || floors === 0 ? "" : `${counted(floors, "floor")}${order}.`;
  return ignored > 0 ? `${status} ${counted(ignored, "file")} left out: images and the like are not needed.` : status;
}

function problemLine(): string {
  const refused = files.filter((file) => previews.get(file)?.error !== undefined).length;
  if (answer.code === 401)
    return byId<HTMLInputElement>("password").value === ""
      ? "Reading a map needs the server's password. Type it above, or ask the host for it."
      : "That is not the server's password. Type it again above, or ask the host for it.";
  if (refused === 0 || !answer.files) return answer.error ?? "";
  return `${counted(refused, "file")} below cannot be played. Mend or remove ${refused > 1 ? "them" : "it"} to start.`;
}

function show(): void {
  const panel = byId("map-preview");
  const focused = panel.contains(document.activeElement) && document.activeElement?.getAttribute("name");
  const isEmpty = files.length === 0;
  const button = (text: string, more: Partial<HTMLButtonElement>): HTMLElement =>
    element("button", { type: "button", name: text, ...more }, text);
  const start = (): void => byId<HTMLFormElement>("hero-form").requestSubmit(byId("new-party"));
  const removeAll = (): void => {
    arriving.clear();
    change([]);
  };
  const isWorthRetrying = !reading && answer.error && ![413, 422].includes(answer.code ?? 0);
  const buttons = element(
    "div",
    { className: "row" },
    button("Start on this map", { className: "primary", disabled: Boolean(!reading && answer.error), onclick: start }),
    ...(isWorthRetrying ? [button("Try again", { onclick: () => change(files) })] : []),
    button("Remove all", { onclick: removeAll }),
  );
  byId("map-status").textContent = statusLine();
  byId("map-error").textContent = [refusal, reading ? "" : problemLine()].filter(Boolean).join(" ");
  byId("new-party").textContent = isEmpty ? "New party" : "New party on your map";
  panel.ariaBusy = String(isBusy());
  panel.replaceChildren(...(isEmpty ? [] : [buttons, ...listFiles()]));
  if (focused) (document.getElementsByName(focused)[0] ?? byId("pick-files")).focus({ preventScroll: true });
}

/** One request at a time, and again for as long as something has changed meanwhile. */
async function readUntilCurrent(): Promise<void> {
  const password = byId<HTMLInputElement>("password");
  while (isChanged) {
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    isChanged = false;
    const sent = files;
    if (sent.length === 0) answer = {};
    else if (!byId("password-row").hidden && password.value === "") answer = { error: "No password.", code: 401 };
    else answer = await send(sent, password.value);
    for (const [index, preview] of (answer.files ?? []).entries()) previews.set(sent[index], preview);
  }
  answeredAt = Date.now();
  reading = undefined;
  show();
  if (answer.code === 401) password.focus();
  else if (isUnseen) reveal();
}

/** Only now is the page long enough to bring the pictures into view. */
function reveal(): void {
  isUnseen = false;
  if (!document.activeElement?.matches("#name, #code")) byId("own-map").scrollIntoView({ block: "start" });
}

function change(changed: Chosen[]): void {
  // A drop that waited behind a refused one leaves the refusal standing.
  if (arriving.size === 0) refusal = "";
  files = changed;
  if (files.length === 0) ignored = 0;
  isChanged = true;
  reading ??= readUntilCurrent();
  show();
}

async function take(given: readonly (File | FileSystemEntry)[]): Promise<void> {
  const { kept, ignored: others } = await gather(given);
  if (kept.length === 0)
    throw new Error("There is no map in that. A picture alone has no walls: export it from its editor as a map file.");
  const byName = new Map<string, Chosen>();
  for (const { name, file } of kept) {
    if (file.size > LARGEST_FILE_MB * 2 ** 20) throw new Error(`${name} is larger than ${LARGEST_FILE_MB} MB.`);
    const walls = files.find((earlier) => earlier.name === name)?.walls ?? [];
    // Two files of one name in one drop are both meant.
    byName.set(byName.has(name) ? `${byName.size}/${name}` : name, { name, content: await slim(file), walls });
  }
  // "Remove all" was pressed meanwhile.
  if (!arriving.has(given)) return;
  ignored = others;
  isUnseen = true;
  const replaced = files.map((earlier) => byName.get(earlier.name) ?? earlier);
  change([...new Set([...replaced, ...byName.values()])]);
}

/** Adds to what is there. A file that is dropped again takes the place of its older self. */
export function add(given: readonly (File | FileSystemEntry)[]): void {
  arriving.add(given);
  refusal = "";
  show();
  adding = adding
    .then(() => take(given))
    .catch((error) => {
      refusal =
        error instanceof DOMException ? "The browser could not read those files. Try them again." : error.message;
    })
    .then(() => {
      arriving.delete(given);
      show();
    });
}

/** The `map` option for a new party: none if nothing was dropped, and false if what was cannot be played. */
export async function mapToStart(): Promise<string | undefined | false> {
  await adding;
  await reading;
  if (files.length === 0) return undefined;
  if (!answer.map || Date.now() - answeredAt > FRESH_MS) change(files);
  await reading;
  const { map = false } = answer;
  // An id starts one party, so the next needs a new reading.
  answer = { ...answer, map: undefined };
  return map;
}

byId("password").addEventListener("change", () => answer.code === 401 && change(files));
