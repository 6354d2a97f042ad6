/** A frame that comes later than this is slow. A screen that is held to 30 a second, to save power, is not. */
const SLOW_MS = 40;
/** A longer wait is a hidden page or a breakpoint, and says nothing of the device. */
const ABSENT_MS = 1000;
const SPELL_MS = 1500;
const FIRST_PATIENCE = 8;

/** Judges, from the time between frames, how much to leave out: 0 nothing, 1 air and cast shadows, 2 the light's haze too. */
export class Thrift {
  level = 0;
  private spellMs = 0;
  private frames = 0;
  private slowFrames = 0;
  private goodSpells = 0;
  private patience = FIRST_PATIENCE;

  onFrame(elapsedMs: number): void {
    if (elapsedMs > ABSENT_MS) return;
    this.spellMs += elapsedMs;
    this.frames++;
    if (elapsedMs > SLOW_MS) this.slowFrames++;
    if (this.spellMs < SPELL_MS) return;
    this.goodSpells = this.slowFrames * 10 > this.frames ? 0 : this.goodSpells + 1;
    if (this.slowFrames * 5 > this.frames) this.level = Math.min(2, this.level + 1);
    else if (this.goodSpells >= this.patience && this.level > 0) {
      // Each try at more waits twice as long, so that a device on the edge settles.
      this.level--;
      this.patience *= 2;
      this.goodSpells = 0;
    }
    this.spellMs = this.frames = this.slowFrames = 0;
  }
}
