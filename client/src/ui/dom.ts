export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Strings become text nodes, so nothing that a player typed is ever parsed as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Isolated, so that a name written right to left does not reorder the words round it. */
export function typed(text: string): HTMLElement {
  return element("bdi", {}, text);
}

export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

export function clock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

export function spacedCode(code: string): string {
  return code.replace(/(.{4})(?=.)/g, "$1-");
}

/** Returns a function that says whether its argument differs from the last one, so that the page is rebuilt only then. */
export function changeDetector(): (value: unknown) => boolean {
  let last: string | undefined;
  return (value) => {
    const now = JSON.stringify(value);
    const changed = now !== last;
    last = now;
    return changed;
  };
}

export function button(onclick: () => void, ...children: (Node | string)[]): HTMLButtonElement {
  return element("button", { type: "button", onclick }, ...children);
}

export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** As `typed`, for a name inside a string. */
export function isolated(text: string): string {
  return `\u2068${text}\u2069`;
}
