import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { heroColor } from "../render/palette.ts";
import { element, typed } from "../ui/dom.ts";

const MOST_LINES = 5;
const SHOWN_MS = 9000;

/** The latest chat and notices. */
export class Subtitles {
  readonly element = element("div", { className: "subtitles", role: "log" });

  clear(): void {
    this.element.replaceChildren();
  }

  add({ events, roster }: Percept): void {
    for (const event of events) {
      if (event.type !== "chat" && event.type !== "notice") continue;
      const line = element("p", { className: event.type }, typed(event.text));
      if (event.type === "chat") {
        const speaker = roster.find(({ id }) => id === event.hero);
        const name = typed(speaker?.name ?? "Someone");
        name.style.color = heroColor(speaker?.color ?? 0);
        line.prepend(name, ": ");
      }
      this.element.append(line);
      setTimeout(() => line.remove(), SHOWN_MS);
      if (this.element.children.length > MOST_LINES) this.element.firstElementChild?.remove();
    }
  }
}
