import type { FloorSound } from "./floors.ts";
import type { Mixer } from "./mixer.ts";
import { bell, type Note, type Patch, transposed } from "./notes.ts";

/** Longer than the server is ever silent, since percepts are the only clock. */
const AHEAD_SECONDS = 0.4;
const RISES_EACH_SECOND = 1.2;
const SINKS_EACH_SECOND = 0.07;
/** A monster that steps into the dark is not gone. */
const HOLD_SECONDS = 3;

// In degrees of the floor's scale. A bar has eight steps, and a chord lasts two bars.
const CHORDS = [0, -2, 0, -1, 0, 3, 1, -3];
const THEME = [4, 2, 3, 1, 0, 2, 4, 7, 6, 4, 2];
const RUN = [0, 4, 7, 4, 2, 4, 7, 8];

/** One piece, in each floor's own mode, that quickens and gains parts as danger rises. */
export class Music {
  private readonly mixer: Mixer;
  private tension = 0;
  /** The tension as it is played, which takes a moment to rise. */
  private heard = 0;
  private heldUntil = 0;
  private updatedAt = 0;
  private step = 0;
  private stepAt = 0;

  constructor(mixer: Mixer) {
    this.mixer = mixer;
  }

  /** The piece makes way for it, then begins again. */
  sting(patch: Patch, { key }: FloorSound, now: number): void {
    this.mixer.play("music", patch, { pitch: transposed(1, key), vital: true });
    this.step = 0;
    this.stepAt = now + Math.max(...patch.map(([, , , lasts, , after = 0]) => after + lasts / 2));
  }

  /** After a floor or a round, what was feared is over. */
  calm(): void {
    this.tension = 0;
  }

  update(danger: number, floor: FloorSound, now: number): void {
    const elapsed = Math.min(now - this.updatedAt, 1);
    this.updatedAt = now;
    if (danger >= this.tension) {
      this.tension = danger;
      this.heldUntil = now + HOLD_SECONDS;
    } else if (now > this.heldUntil) this.tension = Math.max(danger, this.tension - elapsed * SINKS_EACH_SECOND);
    this.heard = Math.min(this.tension, this.heard + elapsed * RISES_EACH_SECOND);
    // Steps that were missed are not made up for.
    this.stepAt = Math.max(this.stepAt, now);
    while (this.stepAt < now + AHEAD_SECONDS) {
      const gap = 0.44 - 0.24 * this.heard;
      this.playStep(floor, gap);
      this.stepAt += gap;
      this.step++;
    }
  }

  private playStep({ key, scale }: FloorSound, gap: number): void {
    const { step, heard, mixer, stepAt: at } = this;
    const chord = CHORDS[(step >> 4) % CHORDS.length];
    const beat = step % 8;
    const hzOf = (degree: number): number =>
      transposed(110, key + scale[(chord + degree + 7) % 7] + 12 * Math.floor((chord + degree) / 7));
    const held = (wave: Note[0], degree: number, steps: number, volume: number, swell?: number): Note => [
      wave,
      hzOf(degree),
      hzOf(degree),
      steps * gap,
      volume,
      0,
      swell,
    ];
    /** Each part fades in from its own degree of danger. */
    const part = (from: number, right: number, ...patch: Patch): void => {
      if (heard > from) mixer.play("music", patch, { at, right, volume: Math.min(1, 0.3 + (heard - from) * 3) });
    };
    if (beat === 0) part(-1, 0, ...[0, 4, 9].map((degree) => held("triangle", degree, 16, 0.022, gap * 4)));
    // The theme rests for two bars in four, so that quiet is left to listen in.
    if (step % 32 < 16 && (beat === 0 || beat === 3 || beat === 6) && heard < 0.6)
      part(-1, 0.2, ...bell(hzOf(THEME[step % THEME.length] + 14), 2, 0.028));
    if (beat % (heard > 0.4 ? 1 : 2) === 0)
      part(0.15, 0, held("sawtooth", beat === 6 ? 4 : 0, 1.6, beat % 4 ? 0.06 : 0.1));
    if (beat === 0 || beat === 3 || beat === 6)
      part(0.35, 0, ["sine", 140, 48, 0.3, 0.14], ["noise", 420, 200, 0.08, 0.06]);
    part(0.55, -0.25, held("square", RUN[beat] + 7, 1.4, 0.06));
    if (beat % 2 === 1) part(0.65, 0.25, ["noise", 7000, 7000, 0.05, 0.035]);
    if (beat === 4) part(0.7, 0, ["noise", 1800, 1200, 0.2, 0.09]);
    if (beat % 4 === 0) part(0.8, 0.1, held("sawtooth", THEME[(step >> 2) % THEME.length] + 7, 7, 0.085, gap));
  }
}
