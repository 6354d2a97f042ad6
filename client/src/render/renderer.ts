import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import type { Percept } from "@lanternfall/shared/protocol/percept.ts";
import { settings } from "../settings.ts";
import { drawPuppet, drawWarning, type Scenery } from "./actors.ts";
import { Architecture } from "./architecture.ts";
import { Camera } from "./camera.ts";
import { Effects } from "./effects.ts";
import { Glow } from "./glow.ts";
import { label, type Pen } from "./pen.ts";
import { Puppets } from "./puppets.ts";
import { drawFlame } from "./sprites.ts";

/** Architecture, then light over it, then actors, which carry their own shading so that they stay readable. */
export class Renderer {
  readonly camera = new Camera();
  readonly puppets = new Puppets();
  private readonly pen: Pen;
  private readonly architecture = new Architecture();
  private readonly glow = new Glow();
  private readonly effects = new Effects();

  constructor(canvas: HTMLCanvasElement) {
    this.pen = canvas.getContext("2d", { alpha: false }) as Pen;
  }

  onPercept(percept: Percept, now: number): void {
    this.puppets.onPercept(percept, now);
    this.effects.onPercept(percept, now);
  }

  /** Forgets what was moving or playing, as after a seek. The next percept starts afresh. */
  reset(): void {
    this.puppets.reset();
    this.effects.reset();
  }

  draw(percept: Percept, now: number, elapsedMs: number): void {
    const { pen, camera, puppets } = this;
    const { memory, cells, scene, roster, self } = percept;
    puppets.advance(now, elapsedMs);
    camera.frame(pen.canvas, puppets.own.x + this.effects.shake(now), puppets.own.y);
    pen.resetTransform();
    pen.fillStyle = "#000";
    pen.fillRect(0, 0, camera.width, camera.height);
    this.architecture.draw(pen, camera, memory, scene.depth);
    this.glow.draw(pen, camera, percept, now, elapsedMs);

    camera.apply(pen);
    cells.forEach((x, y) => {
      if (memory.terrainAt(x, y) === Terrain.litBrazier)
        drawFlame(pen, "#ff8a2a", x, y - 0.08, 0.7, settings.reducedMotion ? 0 : now, camera.cell);
    });
    const scenery: Scenery = {
      pen,
      camera,
      cellPixels: camera.cell,
      now,
      roster,
      selfId: self.id,
      brightnessAt: (x, y) => this.glow.brightnessAt(x, y),
    };
    const cast = puppets
      .inOrder()
      .filter((puppet) => camera.shows(puppet) && (puppet !== puppets.own || self.status !== "watching"));
    for (const puppet of cast) if (puppet.diedAt === undefined) drawWarning(scenery, puppet);
    for (const puppet of cast) drawPuppet(scenery, puppet);
    this.effects.draw(pen, camera, percept, now);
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
