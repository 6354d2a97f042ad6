import { THE_DARK, TICKS_EACH_SECOND } from "@lanternfall/shared/replay/format.ts";
import type { Replay } from "@lanternfall/shared/replay/replay.ts";
import { PARTIAL } from "@lanternfall/shared/replay/summary.ts";
import { EVERYTHING, type Eyes, lanternOf } from "./cast.ts";
import { Everything, type Witness, witnessesIn } from "./everything.ts";
import { Overview, outlineSight } from "./overview.ts";
import type { Theatre } from "./theatre.ts";
import { type Deck, Transport } from "./transport.ts";

const TICK_MS = 1000 / TICKS_EACH_SECOND;
/** After a longer frame, as in a hidden tab, the replay has waited. */
const LONGEST_FRAME_MS = 500;
const SKIP_TICKS = 5 * TICKS_EACH_SECOND;

/** From their own view, since a rival's roster hides how they stand. */
function eyesOf({ id, percept: { self, roster, scene } }: Witness): Eyes {
  const { name = "", color = 0, score = 0, rounds = 0, team = 0 } = roster.find((member) => member.id === id) ?? {};
  const eyes = { id, name, color, status: self.status, health: (100 * self.health) / Math.max(1, self.maxHealth) };
  if (scene.mode !== "rivals") return { ...eyes, detail: lanternOf(self) };
  const points = `${score} ${score === 1 ? "point" : "points"}`;
  if (!scene.teams) return { ...eyes, detail: `${points}, ${rounds} won`, brief: `${score} pt, ${rounds} won` };
  const side = team > 0 ? `Team ${team}: ${score}` : "No team yet";
  return { ...eyes, detail: team > 0 ? `${side}, ${rounds} won` : side, brief: side };
}

/** Plays a replay in a theatre. */
export class Player implements Deck {
  private readonly theatre: Theatre;
  private readonly transport: Transport;
  private readonly overview = new Overview();
  private everything = new Everything();
  private replay: Replay;
  private witnesses: Witness[] = [];
  /** While this hero is not in the replay, everything is shown. */
  private wanted = EVERYTHING;
  private shown = EVERYTHING;
  private floor = "";
  private isPlaying = true;
  private owedMs = 0;
  /** Only the last of a frame's seeks is made. */
  private seeking: number | undefined;

  constructor(theatre: Theatre, replay: Replay) {
    this.theatre = theatre;
    this.replay = replay;
    this.transport = new Transport(theatre.bar, this);
    this.transport.load(replay.summary);
    if (replay.summary.isPartial) theatre.warn(PARTIAL);
    this.seeking = Math.max(0, replay.summary.setOutTick - SKIP_TICKS);
    theatre.onFrame = (elapsedMs): void => this.frame(Math.min(elapsedMs, LONGEST_FRAME_MS));
    theatre.onDrawn = (): void => {
      if (this.shown === EVERYTHING) outlineSight(theatre.canvas, theatre.renderer.camera, this.witnesses);
    };
    theatre.cast.onChoose = (hero): void => this.choose(hero);
    theatre.onKey = (event): boolean => this.onKey(event);
    this.listenToPointer(theatre.canvas);
  }

  /** For a match that has gained a round, or been followed by another. */
  replace(replay: Replay): void {
    const rounds = ({ summary }: Replay): number => summary.marks.findLast(({ kind }) => kind === "round")?.tick ?? 0;
    const { summary, tick } = this.replay;
    if (replay.summary.ticks === summary.ticks) return;
    const goesOn = summary.result === "unfinished" && rounds(replay) >= summary.ticks;
    this.isPlaying ||= !goesOn || tick === summary.ticks - 1;
    this.replay = replay;
    this.transport.load(replay.summary);
    this.seek(goesOn ? tick : 0);
  }

  toggle(): void {
    this.isPlaying = !this.isPlaying;
    if (this.isPlaying && this.replay.tick === this.replay.summary.ticks - 1) this.seek(0);
  }

  seek(tick: number): void {
    this.seeking = tick;
  }

  zoomBy(steps: number): void {
    this.overview.zoomBy(steps);
  }

  private choose(hero: number): void {
    this.wanted = hero;
    this.seeking ??= this.replay.tick;
  }

  private frame(elapsedMs: number): void {
    const { replay, theatre, overview } = this;
    const speed = Number(this.transport.speed.value);
    if (this.seeking !== undefined) {
      replay.seek(this.seeking);
      this.seeking = undefined;
      this.owedMs = 0;
      this.everything = new Everything();
      theatre.cut();
      overview.cut();
      this.show(false);
    } else if (this.isPlaying) {
      for (this.owedMs += elapsedMs * speed; this.owedMs >= TICK_MS && this.isPlaying; this.owedMs -= TICK_MS) {
        this.isPlaying = replay.advance();
        if (this.isPlaying) this.show(speed <= 1);
      }
      if (speed > 1) theatre.renderer.puppets.advance(performance.now(), elapsedMs * (speed - 1));
    }
    overview.follow(this.witnesses, elapsedMs * Math.max(1, speed / 2));
    theatre.renderer.camera.focus = this.shown === EVERYTHING ? overview.focus : undefined;
    const isWaiting = replay.summary.result === "unfinished" && replay.tick === replay.summary.ticks - 1;
    theatre.say(isWaiting ? "The next round can be watched once it is over." : "");
    theatre.cast.update(this.witnesses.map(eyesOf), this.shown, true);
    this.transport.update(replay.tick, this.isPlaying, this.shown === EVERYTHING);
  }

  private show(isHeard: boolean): void {
    const { theatre, overview } = this;
    const { views } = this.replay;
    this.witnesses = witnessesIn(views);
    const witness = this.witnesses.find(({ id }) => id === this.wanted);
    if (this.shown !== (witness?.id ?? EVERYTHING)) {
      this.shown = witness?.id ?? EVERYTHING;
      this.everything = new Everything();
      theatre.cut();
    }
    const percept = witness?.percept ?? this.everything.perceive(this.witnesses, views.get(THE_DARK));
    const floor = `${percept.scene.depth} ${percept.scene.round}`;
    if (floor !== this.floor) overview.cut();
    this.floor = floor;
    overview.follow(this.witnesses, 0);
    // Light and sound are worked out round the viewer's own place.
    if (!witness) Object.assign(percept.self, { x: Math.round(overview.x), y: Math.round(overview.y) });
    theatre.show(percept, witness?.facing ?? 0, isHeard);
  }

  private onKey({ key, target }: KeyboardEvent): boolean {
    const isOnControl = target instanceof HTMLButtonElement || (target as HTMLInputElement).type === "checkbox";
    const tick = this.seeking ?? this.replay.tick;
    if (key === " " && !isOnControl) this.toggle();
    else if (key === "ArrowLeft" || key === "ArrowRight") this.seek(tick + (key === "ArrowLeft" ? -1 : 1) * SKIP_TICKS);
    else if (key === "-" || key === "+" || key === "=") this.zoomBy(key === "-" ? 1 : -1);
    else return false;
    return true;
  }

  private listenToPointer(canvas: HTMLCanvasElement): void {
    const { camera } = this.theatre.renderer;
    let last: PointerEvent | undefined;
    let wheeledAt = 0;
    canvas.onpointerdown = (event): void => {
      last = event;
    };
    canvas.onpointermove = (event): void => {
      if (event.buttons === 0 || event.pointerId !== last?.pointerId || this.shown !== EVERYTHING) return;
      const [from, to] = [camera.spotAt(last), camera.spotAt(event)];
      this.overview.drag(to.x - from.x, to.y - from.y);
      last = event;
    };
    canvas.onwheel = ({ deltaY, timeStamp }): void => {
      // A touchpad sends dozens for one stroke.
      if (timeStamp - wheeledAt < 200) return;
      wheeledAt = timeStamp;
      this.zoomBy(Math.sign(deltaY));
    };
  }
}
