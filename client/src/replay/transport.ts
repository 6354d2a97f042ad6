import { TICKS_EACH_SECOND } from "@lanternfall/shared/replay/format.ts";
import type { Mark, Summary } from "@lanternfall/shared/replay/summary.ts";
import { heroColor } from "../render/palette.ts";
import { clock, element, setText } from "../ui/dom.ts";

const SPEEDS = [0.5, 1, 2, 4, 8];
/** A fall is shown from this long before it. */
const LEAD_TICKS = 4 * TICKS_EACH_SECOND;
const MOST_MARKS = 200;

const timeOf = (tick: number): string => clock(Math.floor(tick / TICKS_EACH_SECOND));

export interface Deck {
  toggle(): void;
  seek(tick: number): void;
  zoomBy(steps: number): void;
}

/** A replay's controls. */
export class Transport {
  readonly speed = element("select", { ariaLabel: "Speed" }, ...SPEEDS.map((it) => new Option(`${it}×`, String(it))));
  private readonly deck: Deck;
  private readonly play = element("button", { type: "button", className: "primary" });
  private readonly slider = element("input", { type: "range", min: "0", ariaLabel: "Seek" });
  private readonly marks = element("div", { className: "marks" });
  private readonly time = element("span", { className: "time" });
  private readonly zoom: HTMLElement;
  private lastTick = 0;

  constructor(bar: HTMLElement, deck: Deck) {
    this.deck = deck;
    this.speed.value = "1";
    this.play.onclick = (): void => deck.toggle();
    this.slider.oninput = (): void => deck.seek(this.slider.valueAsNumber);
    const zoomer = (text: string, ariaLabel: string, steps: number): HTMLElement =>
      element("button", { type: "button", ariaLabel, onclick: () => deck.zoomBy(steps) }, text);
    this.zoom = element("span", { className: "row" }, zoomer("−", "Zoom out", 1), zoomer("+", "Zoom in", -1));
    const track = element("div", { className: "track" }, this.marks, this.slider);
    bar.replaceChildren(track, this.play, this.time, this.speed, this.zoom);
  }

  load(summary: Summary): void {
    this.lastTick = summary.ticks - 1;
    this.slider.max = String(this.lastTick);
    // Falls give way, if there are too many.
    const marks = summary.marks.toSorted((a, b) => Number(a.kind === "fall") - Number(b.kind === "fall"));
    const shown = marks.slice(0, MOST_MARKS).sort((a, b) => a.tick - b.tick);
    const buttons = shown.map((mark) => this.buttonFor(mark, summary));
    // Of those that overlap, the first is on top, since playing from there shows them all.
    for (const [index, { style }] of buttons.entries()) style.zIndex = String(MOST_MARKS - index);
    this.marks.replaceChildren(...buttons);
  }

  update(tick: number, isPlaying: boolean, canZoom: boolean): void {
    const time = `${timeOf(tick)} / ${timeOf(this.lastTick)}`;
    if (this.slider.valueAsNumber !== tick) this.slider.valueAsNumber = tick;
    if (this.time.textContent !== time) this.slider.ariaValueText = this.time.textContent = time;
    setText(this.play, isPlaying ? "Pause" : "Play");
    // It keeps its room, so that the bar does not move under the pointer.
    this.zoom.style.visibility = canZoom ? "" : "hidden";
  }

  private buttonFor(mark: Mark, { heroes }: Summary): HTMLElement {
    const hero = mark.kind === "fall" ? heroes.find(({ id }) => id === mark.hero) : undefined;
    const [text, name] =
      mark.kind === "floor"
        ? [String(mark.depth), [...new Set([`Floor ${mark.depth}`, mark.name])].join(", ")]
        : mark.kind === "round"
          ? [String(mark.round), `Round ${mark.round}`]
          : ["×", `${hero?.name} falls`];
    const title = `${name}, ${timeOf(mark.tick)}`;
    const button = element("button", { type: "button", className: mark.kind, title, ariaLabel: title }, text);
    button.onclick = (): void => this.deck.seek(mark.tick - (hero ? LEAD_TICKS : 0));
    button.style.left = `${(100 * mark.tick) / Math.max(1, this.lastTick)}%`;
    if (hero) button.style.color = heroColor(hero.color);
    return button;
  }
}
