import type { Member, Self } from "@lanternfall/shared/protocol/percept.ts";
import { heroColor } from "../render/palette.ts";
import { element, setText, typed } from "../ui/dom.ts";

/** In place of a hero's id. */
export const EVERYTHING = 0;

export interface Eyes extends Pick<Member, "id" | "name" | "color" | "health" | "status"> {
  /** What else there is to say of them. */
  detail: string;
  /** The part of that which a small screen has room for. */
  brief?: string;
}

export function lanternOf({ oil, lantern, status }: Self): string {
  if (status !== "up") return status === "down" ? "fallen" : "out";
  return `${lantern}, ${oil}% oil`;
}

interface Seat {
  button: HTMLButtonElement;
  name: HTMLElement;
  detail: HTMLElement;
}

/** A button for each hero's eyes. They are kept and updated, so that a click which spans a change still lands. */
export class Cast {
  readonly element = element("nav", { className: "cast", ariaLabel: "Whose eyes" });
  onChoose: (hero: number) => void = () => {};
  private readonly seats = new Map<number, Seat>();

  update(heroes: readonly Eyes[], chosen: number, withEverything: boolean): void {
    const all: Eyes = { id: EVERYTHING, name: "Everything", color: 0, health: 0, status: "up", detail: "" };
    const shown = withEverything ? [all, ...heroes] : heroes;
    for (const [id, { button }] of this.seats) {
      if (shown.some((hero) => hero.id === id)) continue;
      button.remove();
      this.seats.delete(id);
    }
    for (const { id, name, color, health, status, detail, brief = "" } of shown) {
      const seat = this.seats.get(id) ?? this.add(id);
      const { style } = seat.button;
      setText(seat.name, name);
      setText(seat.detail, detail);
      seat.detail.dataset.brief = brief;
      seat.button.ariaPressed = String(id === chosen);
      style.setProperty("--hero", id === EVERYTHING ? "var(--ink)" : heroColor(color));
      style.setProperty("--health", `${status === "up" ? health : 0}%`);
    }
  }

  /** 1 is the first hero on show, and 0 is everything. */
  press(digit: number): void {
    const heroes = [...this.seats.keys()].filter((id) => id !== EVERYTHING).sort((a, b) => a - b);
    const id = digit === 0 ? EVERYTHING : heroes[digit - 1];
    if (this.seats.has(id)) this.onChoose(id);
  }

  private add(id: number): Seat {
    const [name, detail] = [typed(""), element("small", { ariaHidden: "true" })];
    const button = element("button", { type: "button", onclick: () => this.onChoose(id) }, name, detail);
    const later = [...this.seats.keys()].filter((other) => other > id);
    this.element.insertBefore(button, this.seats.get(Math.min(...later))?.button ?? null);
    this.seats.set(id, { button, name, detail });
    return { button, name, detail };
  }
}
