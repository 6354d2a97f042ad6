import "./replay.css";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { Renderer } from "../render/renderer.ts";
import { Sound } from "../sound/sound.ts";
import { clock, element, isolated, setText } from "../ui/dom.ts";
import { Cast } from "./cast.ts";
import { Subtitles } from "./subtitles.ts";

/** A little over a step, since a replay has places four times a second. */
const STEP_MS = 200;

function titleOf({ scene, roster }: Percept): string {
  if (scene.mode === "rivals") {
    if (scene.phase === "playing")
      return `Round ${scene.round}${scene.match === "between" ? " is over" : scene.match === "round" ? `, ${clock(scene.clock)} left` : ""}`;
    const most = Math.max(...roster.map(({ rounds }) => rounds));
    const winners = new Set(roster.filter(({ rounds }) => rounds === most).map(({ name }) => isolated(name)));
    return `Round ${scene.round}: the match goes to ${[...winners].join(" and ")}`;
  }
  const ending = { playing: scene.paused ? ": paused" : "", won: ": the light holds", lost: ": the dark takes them" };
  return scene.floorName + (ending[scene.phase] ?? "");
}

/** The whole screen, for a replay or a live run: the picture, whose eyes it is through, and what is said. */
export class Theatre {
  readonly canvas = element("canvas", { ariaLabel: "The dungeon", role: "img" });
  readonly renderer = new Renderer(this.canvas);
  readonly cast = new Cast();
  /** For a replay's controls. */
  readonly bar = element("footer");
  readonly dialog = element("dialog", { id: "replay", ariaLabel: "Watching", tabIndex: -1 });
  /** Before each frame is drawn, and after. */
  onFrame: (elapsedMs: number) => void = () => {};
  onDrawn: () => void = () => {};
  /** Returns whether it has a use for the key. */
  onKey: (event: KeyboardEvent) => boolean = () => false;
  onFile: ((file: File) => void) | undefined;
  private readonly ending = new AbortController();
  private readonly title = element("h2");
  private readonly note = element("p", { role: "status" });
  private readonly warning = element("p", { className: "warning", role: "status" });
  private readonly failure = element("p", { role: "alert" });
  private readonly subtitles = new Subtitles();
  private sound: Sound | undefined;
  private percept: Percept | undefined;
  private frameAt = performance.now();

  constructor(canBeClosed: boolean) {
    const { dialog } = this;
    const heard = element("input", { type: "checkbox", onchange: () => this.listen(heard.checked) });
    const close = element("button", { type: "button", hidden: !canBeClosed, onclick: () => this.close() }, "Close");
    const header = element("header", {}, this.title, element("label", { className: "check" }, heard, "Sound"), close);
    const middle = element("div", { className: "middle" }, this.note, this.failure);
    dialog.append(this.canvas, header, this.cast.element, this.warning, middle, this.subtitles.element, this.bar);
    for (const cover of [this.cast.element, this.bar]) cover.dataset.covers = "";
    dialog.onclose = (): void => (canBeClosed ? this.close() : void (dialog.isConnected && dialog.showModal()));
    dialog.ondragover = (event): void => event.preventDefault();
    dialog.ondrop = (event): void => {
      event.preventDefault();
      // Or the page underneath would take it for a map.
      event.stopPropagation();
      if (event.dataTransfer?.files[0]) this.onFile?.(event.dataTransfer.files[0]);
    };
    this.listenToKeys();
    document.body.append(dialog);
    dialog.showModal();
    dialog.focus();
    requestAnimationFrame(this.frame);
  }

  get closed(): AbortSignal {
    return this.ending.signal;
  }

  close(): void {
    this.ending.abort();
    this.listen(false);
    this.dialog.close();
    this.dialog.remove();
  }

  say(text: string): void {
    setText(this.note, text);
  }

  /** Unlike what is said, this stays. */
  warn(text: string): void {
    setText(this.warning, text);
  }

  /** Stops the picture for good. */
  fail(text: string): void {
    this.percept = undefined;
    this.onFrame = (): void => {};
    this.bar.hidden = this.cast.element.hidden = true;
    this.say("");
    setText(this.failure, text);
  }

  /** For a jump in time, or to other eyes. */
  cut(): void {
    this.renderer.reset();
    this.subtitles.clear();
  }

  /** Call on each tick. `isHeard` is false for ticks that are hurried through. */
  show(percept: Percept, facing: number, isHeard = true): void {
    const now = performance.now();
    this.percept = percept;
    this.renderer.onPercept(percept, now);
    this.renderer.puppets.lead(percept.self, facing, STEP_MS);
    this.subtitles.add(percept);
    if (isHeard) this.sound?.onPercept(percept);
    setText(this.title, titleOf(percept));
  }

  private listenToKeys(): void {
    const { dialog } = this;
    let isPointing = false;
    dialog.onpointerdown = (): void => {
      isPointing = true;
    };
    // A control that was clicked gives the keys back, or Space would press it again in place of pausing.
    dialog.onclick = dialog.onchange = ({ type, target }: Event): void => {
      if (isPointing && (type === "change" || (target instanceof Element && target.closest("button")))) dialog.focus();
    };
    dialog.onkeydown = (event): void => {
      isPointing = false;
      if (event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLSelectElement) return;
      // By position too, since some layouts have their digits under Shift.
      const digit = /^\d$/.exec(event.key) ?? /(?<=^Digit)\d$/.exec(event.code);
      if (this.onKey(event)) event.preventDefault();
      else if (digit) this.cast.press(Number(digit[0]));
    };
  }

  private listen(isOn: boolean): void {
    this.sound?.close();
    this.sound = isOn ? new Sound() : undefined;
    this.sound?.wake();
  }

  private readonly frame = (now: number): void => {
    if (this.closed.aborted) return;
    requestAnimationFrame(this.frame);
    const elapsedMs = Math.max(0, now - this.frameAt);
    this.frameAt = now;
    try {
      this.onFrame(elapsedMs);
      if (!this.percept) return;
      this.renderer.draw(this.percept, performance.now(), elapsedMs);
      this.onDrawn();
    } catch (error) {
      this.fail("This cannot be shown: it holds something that the page cannot draw.");
      throw error;
    }
  };
}
