// How a dropped file is shown. All that comes from a file goes in as text.
import type { FilePreview, FloorPreview } from "@lanternfall/shared/protocol/uploads.ts";
import { element, typed } from "../ui/dom.ts";
import type { Chosen } from "./send.ts";

/** The files whose choice of walls is open, which it stays when the page is drawn again. */
const choosing = new WeakSet<Chosen>();

export interface Actions {
  /** Missing where there is nothing to change places with. */
  earlier?: () => void;
  later?: () => void;
  remove: () => void;
  setWalls: (walls: string[]) => void;
}

/** The page's policy allows no image from a blob. The server's picture is shapes and escaped text, so it goes inline. */
function pictureOf({ svg }: FloorPreview): Element {
  if (svg === undefined) return element("small", {}, "Its picture is too large to show.");
  return document.adoptNode(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
}

function floorFigure(floor: FloorPreview, number: number): HTMLElement {
  const { title, notes, warnings } = floor;
  const line = (kind: string, text: string): HTMLElement =>
    element("li", { className: kind.toLowerCase() }, element("b", {}, `${kind}: `), text);
  return element(
    "figure",
    {},
    element(
      "figcaption",
      {},
      element("h3", {}, `Floor ${number}`, ...(title ? [": ", typed(title)] : [])),
      element("label", { className: "check" }, element("input", { type: "checkbox" }), "Enlarge"),
    ),
    element("div", { className: "picture" }, pictureOf(floor)),
    element("ul", {}, ...warnings.map((text) => line("Warning", text)), ...notes.map((text) => line("Note", text))),
  );
}

function wallChoice(file: Chosen, { layers, error, floors }: FilePreview, actions: Actions): HTMLElement {
  const { name, walls } = file;
  const boxes = [...new Set([...layers, ...walls])].map((layer) =>
    element("input", { type: "checkbox", name: `wall ${name} ${layer}`, value: layer, checked: walls.includes(layer) }),
  );
  const isInDoubt = error !== undefined || floors.some(({ warnings }) => /Choose which/.test(warnings.join()));
  const onchange = (): void => actions.setWalls(boxes.filter((box) => box.checked).map((box) => box.value));
  const ontoggle = ({ newState }: ToggleEvent): unknown => choosing[newState === "open" ? "add" : "delete"](file);
  return element(
    "details",
    { open: isInDoubt || walls.length > 0 || choosing.has(file), onchange, ontoggle },
    element("summary", {}, "Choose the walls"),
    element("small", {}, "With none chosen, the server finds them by itself."),
    element(
      "div",
      { className: "row" },
      ...boxes.map((box) => element("label", { className: "check" }, box, typed(box.value))),
    ),
  );
}

export function fileRow({ name }: Chosen, remark: string, actions: Partial<Actions>): HTMLElement {
  const button = (text: string, label: string, onclick?: () => void): HTMLElement[] =>
    onclick ? [element("button", { type: "button", name: label, ariaLabel: label, onclick }, text)] : [];
  return element(
    "div",
    { className: "row" },
    element("span", {}, typed(name), element("small", {}, remark && ` ${remark}`)),
    ...button("↑", `Play ${name} earlier`, actions.earlier),
    ...button("↓", `Play ${name} later`, actions.later),
    ...button("Remove", `Remove ${name}`, actions.remove),
  );
}

export function mapCard(file: Chosen, preview: FilePreview, firstFloor: number, actions: Actions): HTMLElement {
  const { error, layers, floors } = preview;
  return element(
    "li",
    {},
    fileRow(file, "", actions),
    ...(error === undefined ? [] : [element("p", { className: "error" }, `It cannot be played: ${error}`)]),
    ...floors.map((floor, index) => floorFigure(floor, firstFloor + index)),
    ...(layers.length + file.walls.length > 0 ? [wallChoice(file, preview, actions)] : []),
  );
}
