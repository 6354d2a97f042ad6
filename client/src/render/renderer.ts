import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { settings } from "../settings.ts";
import { drawPuppet, drawShadow } from "./actors.ts";
import { drawAir } from "./air.ts";
import { Architecture } from "./architecture.ts";
import { drawBounds } from "./bounds.ts";
import { Camera } from "./camera.ts";
import { CAMP_CELLS, drawCamp } from "./camp.ts";
import { Captions } from "./captions.ts";
import { Cues } from "./cues.ts";
import { Dresser } from "./dresser.ts";
import { drawEdges } from "./edges.ts";
import { Effects } from "./effects.ts";
import { Entrances } from "./entrances.ts";
import { drawAura, drawFixture, drawFooted } from "./fixtures.ts";
import { drawFooting } from "./footings.ts";
import { drawFurnishings } from "./furnishings.ts";
import { Glow } from "./glow.ts";
import { drawMarkers } from "./markers.ts";
import { label, type Pen } from "./pen.ts";
import { Puppets } from "./puppets.ts";
import { isThronged, type Scenery, THRONG } from "./scenery.ts";
import { Thrift } from "./thrift.ts";

/** The ground, then light over it, then figures, which are tinted one by one so that they stay readable, then words. */
export class Renderer {
  readonly camera = new Camera();
  readonly puppets = new Puppets();
  private readonly pen: Pen;
  private readonly architecture = new Architecture();
  private readonly glow = new Glow();
  private readonly captions = new Captions(this.camera);
  private readonly dresser = new Dresser();
  private readonly effects = new Effects();
  private readonly cues = new Cues();
  private readonly entrances = new Entrances();
  private readonly thrift = new Thrift();

  constructor(canvas: HTMLCanvasElement) {
    this.pen = canvas.getContext("2d", { alpha: false }) as Pen;
  }

  onPercept(percept: Percept, now: number): void {
    this.puppets.onPercept(percept, now);
    this.effects.onPercept(percept, now);
    this.cues.onPercept(percept, now);
    if (this.entrances.onPercept(percept, now)) this.effects.knock(0.25, now);
  }

  /** Forgets what was moving or playing, as after a seek. The next percept starts afresh. */
  reset(): void {
    for (const layer of [this.puppets, this.effects, this.cues, this.entrances]) layer.reset();
  }

  draw(percept: Percept, now: number, elapsedMs: number): void {
    const { pen, camera, puppets, glow, captions, effects, thrift } = this;
    const { scene, self } = percept;
    thrift.onFrame(elapsedMs);
    puppets.advance(now, elapsedMs);
    const [shakeX, shakeY] = effects.shake(now);
    camera.frame(pen.canvas, puppets.own.x + shakeX, puppets.own.y + shakeY);
    glow.hasHaze = thrift.level < 2;
    glow.update(camera, percept, now, elapsedMs);
    captions.begin(now);
    const time = settings.reducedMotion ? 0 : now;
    const everyone = puppets.inOrder().filter((puppet) => puppet !== puppets.own || self.status !== "watching");
    const cast = everyone.filter((puppet) => camera.shows(puppet, 2));
    const fixtures = percept.fixtures.filter((fixture) => camera.shows(fixture, 4)).sort((a, b) => a.y - b.y);
    const lavish = thrift.level === 0 && cast.length < THRONG;
    glow.isSparing = !lavish;
    const creatures = cast.filter(
      ({ thing, diedAt }) => !diedAt && (thing.sort === "hero" || thing.sort === "monster"),
    );
    const scenery: Scenery = { pen, camera, glow, captions, percept, creatures, now, time, lavish };
    this.dresser.dress(scenery, cast, elapsedMs);

    pen.resetTransform();
    pen.fillStyle = "#000";
    pen.fillRect(0, 0, camera.width, camera.height);
    pen.save();
    glow.clip(pen, camera);
    this.architecture.draw(pen, camera, percept);
    camera.apply(pen);
    effects.drawStains(scenery);
    if (scene.camp) drawCamp(scenery);
    for (const fixture of fixtures) drawFooted(scenery, fixture);
    for (const puppet of cast) if (!isThronged(scenery) || puppet.thing.hero !== 0) drawShadow(scenery, puppet);
    glow.draw(pen, camera);
    pen.restore();

    drawEdges(scenery, effects.hurtAt);
    if (scene.camp && scene.mode === "coop") drawBounds(scenery, { x: 0, y: 0 }, CAMP_CELLS, "#ffe9c0", 0);
    drawFurnishings(scenery);
    this.entrances.draw(scenery);
    for (const fixture of fixtures) drawAura(scenery, fixture);
    for (const puppet of cast) if (puppet.diedAt === undefined) drawFooting(scenery, puppet);

    effects.drawUnderfoot(scenery);
    let standing = 0;
    for (const puppet of cast) {
      while (fixtures[standing]?.y <= puppet.y) drawFixture(scenery, fixtures[standing++]);
      drawPuppet(scenery, puppet);
    }
    for (const fixture of fixtures.slice(standing)) drawFixture(scenery, fixture);
    if (scenery.lavish && time > 0) drawAir(scenery);
    effects.draw(scenery);

    if (!camera.focus) drawMarkers(scenery, everyone, puppets.own);
    this.cues.draw(scenery, puppets.own);
    captions.draw(pen);
    if (settings.showWire) this.drawWire(percept);
  }

  /** Outlines all that this client knows: green what it perceives, blue what it remembers, and each thing with its handle. */
  private drawWire({ memory, cells, things }: Percept): void {
    const { pen, camera } = this;
    const outlines = [new Path2D(), new Path2D()];
    for (let y = camera.top; y < camera.top + camera.rows; y++) {
      for (let x = camera.left; x < camera.left + camera.columns; x++) {
        if (memory.terrainAt(x, y) !== Terrain.unknown)
          outlines[cells.shadeAt(x, y) < 0 ? 0 : 1].rect(x - 0.44, y - 0.44, 0.88, 0.88);
      }
    }
    for (const [index, strokeStyle] of ["#5a8cff77", "#5affa0aa"].entries())
      Object.assign(pen, { strokeStyle, lineWidth: 0.03 }).stroke(outlines[index]);
    for (const { handle, kind, x, y } of things) label(pen, `#${handle} ${kind}`, "#8effc1", x, y + 0.75, 0.3);
  }
}
