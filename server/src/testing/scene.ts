// Plays a scene that is drawn as a text map. @ is the first hero, on the arrival, and 2 to 8 are the others.
import { Button, LANTERNS } from "@lanternfall/shared/protocol/messages.ts";
import { aimToward, moveToward } from "@lanternfall/shared/protocol/steps.ts";
import { expect } from "vitest";
import { BREEDS } from "../content/breeds.ts";
import { wake } from "../game/floors.ts";
import { traitsOf } from "../game/upgrades.ts";
import { framed } from "../maps/finish.ts";
import { printTextMap, readTextMap } from "../maps/text.ts";
import { Run } from "../party/run.ts";
import { defaultOptions } from "../simulation/simulate.ts";

const WAYS = { east: [1, 0], west: [-1, 0], south: [0, 1], north: [0, -1], southeast: [1, 1] };

export function dedent(picture) {
  const rows = picture.split("\n").filter((row) => row.trim() !== "");
  const indent = Math.min(...rows.map((row) => row.search(/\S/)));
  return rows.map((row) => row.slice(indent).trimEnd()).join("\n");
}

function planFrom(picture) {
  const drawing = readTextMap(dedent(picture).replace(/[2-8]/g, "."));
  return framed({ ...drawing, stairs: drawing.stairs ?? { x: -1, y: -1 } });
}

export class Scene {
  /** Every event that each hero has perceived. */
  log = new Map();

  /** `heroes` overrides fields of each hero, and `all` of every one. `below` is the floors under this one. */
  constructor(picture, { heroes = [], all = {}, below = [], sharedSight = false, isCamped = false, ...options } = {}) {
    const rows = dedent(picture).split("\n");
    const plan = planFrom(picture);
    this.run = Run.start({
      ...defaultOptions("scene"),
      sharedSight,
      campaign: [plan, ...below.map(planFrom)],
      ...options,
    });
    this.world = this.run.world;
    this.world.isCamped = isCamped;
    if (plan.monsters.length === 0) this.clearStock();
    for (const [index, mark] of [..."@2345678"].entries()) {
      const y = rows.findIndex((row) => row.includes(mark));
      if (y < 0) continue;
      const wanted = { role: "warden", ...all, ...heroes[index] };
      const hero = Object.assign(this.run.join(`Hero ${index + 1}`, wanted.role), {
        x: rows[y].indexOf(mark) + 1,
        y: y + 1,
        ...wanted,
      });
      hero.traits = traitsOf(hero);
    }
    wake(this.world);
    [this.monster] = this.world.floor.monsters;
    this.wait(1);
  }

  clearStock() {
    const { floor } = this.world;
    for (const monster of floor.monsters.splice(0)) floor.stage.removeMonster(monster);
    for (const item of floor.items.splice(0)) floor.stage.itemSectors.remove(item);
  }

  get hero() {
    return this.world.heroes[0];
  }

  get ally() {
    return this.world.heroes[1];
  }

  percept(hero = this.hero) {
    return this.run.perceptOf(hero.id);
  }

  /** The kinds of what a hero has perceived happening, or the texts of what was said. */
  events(type, hero = this.hero) {
    return (this.log.get(hero.id) ?? [])
      .filter((event) => event.type === type)
      .map((event) => event.kind ?? event.text ?? event);
  }

  wait(ticks) {
    for (let tick = 0; tick < ticks; tick++) {
      this.run.tick();
      for (const { id } of this.world.heroes)
        this.log.set(id, [...(this.log.get(id) ?? []), ...this.run.perceptOf(id).events]);
    }
    return this;
  }

  /** Returns how many ticks it took. */
  until(holds, mostTicks = 400) {
    let ticks = 0;
    for (; !holds(); ticks++) {
      if (ticks === mostTicks) throw new Error(`Never came true: ${holds}\n${this.seen()}`);
      this.wait(1);
    }
    return ticks;
  }

  input(input, hero = this.hero) {
    this.run.input(hero.id, { move: 0, aim: hero.facing, reach: 0, lantern: 0, buttons: 0, ...input });
    return this.wait(1);
  }

  walk(way, steps = 1, hero = this.hero) {
    for (let step = 0; step < steps; step++)
      this.input({ move: moveToward(...WAYS[way]) }, hero).until(() => hero.stepTicks <= 1);
    return this;
  }

  /** Presses a button for one tick, and lets go on the next. */
  press(button, way = "east", { hero = this.hero, reach = 0 } = {}) {
    return this.input({ buttons: Button[button], aim: aimToward(...WAYS[way]), reach }, hero).input({}, hero);
  }

  lantern(mode, way = "east", hero = this.hero) {
    return this.input({ lantern: LANTERNS.indexOf(mode) + 1, aim: aimToward(...WAYS[way]) }, hero);
  }

  command(command, hero = this.hero) {
    this.run.command(hero.id, command);
    return this.wait(1);
  }

  /** What a hero perceives now or, with `remembered`, has ever. */
  seen(hero = this.hero, remembered = false) {
    const { cells, memory, things, self } = this.percept(hero);
    const { width, height, arrival } = this.world.floor.plan;
    const terrain = new Uint8Array(width * height).map((_, cell) =>
      memory.terrainAt((cell % width) - arrival.x, Math.floor(cell / width) - arrival.y),
    );
    const rows = printTextMap({ width, height, terrain, monsters: [] }).map((row, j) =>
      Array.from(row, (letter, i) => {
        const [x, y] = [i - arrival.x, j - arrival.y];
        const thing = things.find(
          (other) => other.x === x && other.y === y && (other.sort === "hero" || other.sort === "monster"),
        );
        if (x === self.x && y === self.y && self.status !== "watching") return "@";
        if (thing) return thing.hero || BREEDS[thing.kind].letter;
        return (remembered ? memory.terrainAt(x, y) === 0 : cells.shadeAt(x, y) < 0) ? " " : letter.replace("@", ".");
      }).join(""),
    );
    return dedent(rows.join("\n"));
  }
}

export const scene = (picture, options) => new Scene(picture, options);

expect.extend({
  toShow(actual, picture) {
    const expected = dedent(picture);
    return {
      pass: actual === expected,
      actual,
      expected,
      message: () => `The view was\n${actual}\n\nand should have been\n${expected}`,
    };
  },
});
