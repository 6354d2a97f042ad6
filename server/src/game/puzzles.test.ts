import { ORIENTATIONS, rowsOfPiece } from "@lanternfall/shared/dungeon/pieces.ts";
import { cellAt, pointOf, stepsFrom } from "@lanternfall/shared/dungeon/plan.ts";
import { Terrain } from "@lanternfall/shared/dungeon/terrain.ts";
import { Button, LANTERNS } from "@lanternfall/shared/protocol/messages.ts";
import { aimToward, cellsApart, moveToward } from "@lanternfall/shared/protocol/steps.ts";
import { Fov } from "@lanternfall/shared/sight/fov.ts";
import { Grid } from "@lanternfall/shared/sight/grid.ts";
import { describe, expect, test } from "vitest";
import { BRAZIER } from "../content/lights.ts";
import { PUZZLES } from "../content/pieces/puzzles.ts";
import { Scene } from "../testing/scene.ts";

/** One hero in a puzzle's doorway, with one flare and the blue lens, who acts only through inputs. */
class Attempt extends Scene {
  constructor(picture, orientation) {
    const rows = rowsOfPiece(picture, orientation).map((row) => ` ${row} `);
    const width = rows[0].length;
    const letters = [..." ".repeat(width), ...rows.join(""), ..." ".repeat(width)];
    const isWayIn = (letter, cell) =>
      "+.".includes(letter) && [-1, 1, -width, width].some((side) => letters[cell + side] === " ");
    letters[letters.findIndex(isWayIn)] = "@";
    const walled = letters
      .join("")
      .replaceAll(" ", "#")
      .match(new RegExp(`.{${width}}`, "g"));
    // The statue keeps the floor from being stocked.
    super([...walled, "#s#"].join("\n"), { all: { flares: 1, lenses: ["blue"] } });
    [this.hoard] = this.world.floor.items.filter(({ kind }) => kind === "hoard");
  }

  all(wanted) {
    return this.world.floor.fixtures.filter(({ kind }) => kind === wanted);
  }

  /** The steps from a place to each cell, as the ground is now but with every bridge lit. */
  stepsFrom(at) {
    const { plan, stage } = this.world.floor;
    const terrain = stage.terrain.slice();
    for (const bridge of this.all("bridge")) terrain[cellAt(plan, bridge)] = Terrain.floor;
    return stepsFrom({ ...plan, terrain }, cellAt(plan, at));
  }

  reachable() {
    const steps = this.stepsFrom(this.hero);
    return [...steps.keys()]
      .filter((cell) => steps[cell] < Infinity)
      .map((cell) => pointOf(this.world.floor.plan, cell));
  }

  beside(at) {
    return this.reachable().filter(({ x, y }) => Math.abs(x - at.x) + Math.abs(y - at.y) === 1);
  }

  toward(at, lantern, more = {}) {
    const aim = aimToward(at.x - this.hero.x, at.y - this.hero.y);
    return this.input({ aim, lantern: LANTERNS.indexOf(lantern) + 1, ...more });
  }

  /** Returns whether it got there. */
  goTo(goal, lantern = "beam") {
    const { hero } = this;
    const { plan } = this.world.floor;
    const steps = this.stepsFrom(goal);
    for (let ticks = 0; ticks < 120 && cellsApart(hero, goal) > 0; ticks++) {
      const here = cellAt(plan, hero);
      const next = pointOf(
        plan,
        [-1, 1, -plan.width, plan.width].map((side) => here + side).find((cell) => steps[cell] < steps[here]) ?? here,
      );
      this.toward(next, lantern, { move: moveToward(next.x - hero.x, next.y - hero.y) });
    }
    return cellsApart(hero, goal) === 0;
  }

  solve() {
    for (const mirror of this.all("mirror")) {
      const [spot] = this.beside(mirror);
      if (spot && this.goTo(spot)) this.toward(mirror, "beam", { buttons: Button.use }).input({});
    }
    for (const mirror of this.all("mirror"))
      for (const spot of this.beside(mirror)) if (this.goTo(spot)) this.toward(mirror, "beam").wait(2);
    for (const seal of this.all("seal").filter(({ state }) => state !== "open")) {
      this.goTo(this.beside(seal)[0]);
      if (seal.state === "cyan") this.toward(seal, "open", { buttons: Button.lens });
      else this.toward(seal, "shuttered", { buttons: Button.flare, reach: 1 });
      this.input({}).wait(10);
    }
    this.goTo(this.hoard);
  }
}

describe.each(PUZZLES)("$name", ({ picture }) => {
  test("is solved unhurt in every orientation, and can be left again", () => {
    for (let orientation = 0; orientation < ORIENTATIONS; orientation++) {
      const attempt = new Attempt(picture, orientation);
      attempt.solve();
      const isBack = attempt.goTo(attempt.world.floor.plan.arrival);
      const { gold, story } = attempt.hero;
      expect([orientation, gold > 0, isBack, story.damageTaken]).toEqual([orientation, true, true, 0]);
    }
  });

  test("stays shut to an open lantern, and its seals to a beam from anywhere", () => {
    const attempt = new Attempt(picture, 0);
    const seals = attempt.all("seal");
    for (const seal of seals) attempt.goTo(attempt.beside(seal)[0], "open");
    expect(attempt.goTo(attempt.hoard, "open")).toBe(false);
    for (const spot of attempt.reachable()) {
      Object.assign(attempt.hero, spot);
      for (const target of [...attempt.all("mirror"), ...seals]) attempt.toward(target, "beam").wait(1);
    }
    expect(seals.filter(({ state }) => state === "open")).toEqual([]);
  });
});

test("no light from outside a puzzle falls on a coloured seal, even with the doors open", () => {
  for (const { name, picture } of PUZZLES.filter(({ picture }) => /[YRC]/.test(picture))) {
    const rows = rowsOfPiece(picture).map((row) => ` ${row} `);
    rows.unshift(" ".repeat(rows[0].length));
    rows.push(rows[0]);
    const grid = Grid.from(rows[0].length, rows.length, (x, y) => rows[y][x] === "#");
    const y = rows.findIndex((row) => /[YRC]/.test(row));
    const view = new Fov({ radius: BRAZIER.radius + 1 }).compute(grid, rows[y].search(/[YRC]/), y);
    const seesOut = rows.some((row, j) => [...row].some((letter, i) => letter === " " && view.has(i, j)));
    expect([name, seesOut]).toEqual([name, false]);
  }
});
