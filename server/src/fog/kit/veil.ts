import type { Schema } from "@colyseus/schema";
import type { SchemaClass } from "../encoder/fields.ts";
import { Replica } from "../encoder/replica.ts";
import { Cells } from "./cells.ts";
import { CELLS_MESSAGE } from "./cells-format.ts";
import { Eyes } from "./eyes.ts";
import { Faults } from "./faults.ts";
import { Layouts } from "./layouts.ts";
import { Optics } from "./optics.ts";
import type { FogClient, FogOptions } from "./options.ts";
import type { Probe } from "./probe.ts";
import { readRules } from "./rules.ts";
import type { Sender } from "./serializer.ts";
import { Survey } from "./survey.ts";
import { Tracking } from "./tracking.ts";

export interface Viewer {
  replica: Replica;
  cells: Cells | undefined;
}

/** What stands between a room's state and its clients: each is sent the state as its own eyes and the rules leave it. */
export class Veil implements Sender<FogClient>, Probe {
  optics: Optics;
  /** By connection, so that a viewer goes when Colyseus lets go of its client. */
  readonly viewers: WeakMap<object, Viewer> = new WeakMap();
  private state: Schema;
  private tracking: Tracking;
  private reflection: Uint8Array | undefined;
  private readonly faults = new Faults();
  private readonly survey: Survey;
  private readonly layouts: Layouts;
  private readonly eyes: Eyes;
  private readonly sendsCells: boolean;

  constructor(state: Schema, options: FogOptions<unknown, FogClient>) {
    const State = state.constructor as SchemaClass;
    this.optics = new Optics(options);
    this.state = state;
    this.tracking = new Tracking(state);
    const root = readRules(State, options.show, this.tracking.types);
    this.survey = new Survey(root, this.faults);
    this.layouts = new Layouts(State, root, this.tracking.types, this.survey);
    this.eyes = new Eyes(options.eyes, root, this.faults);
    this.sendsCells = options.cells === true;
  }

  reset(state: object): void {
    if (state === this.state) return;
    if (state.constructor !== this.state.constructor)
      throw new TypeError(
        "A room with fog of war takes a new state only of the same class, which its rules and its clients know. " +
          "Assign the state before calling fogOfWar.",
      );
    this.state = state as Schema;
    this.tracking = new Tracking(this.state, this.tracking);
  }

  handshake(): Uint8Array {
    this.reflection ??= this.tracking.handshake();
    return this.reflection;
  }

  prepare(): void {
    this.tracking.clear();
    this.eyes.blink();
    this.survey.update(this.state, this.optics);
    this.layouts.startRound(this.state);
  }

  whole(client: FogClient): Uint8Array {
    const isReturning = this.viewers.has(client);
    const viewer = this.viewerOf(client);
    this.lookAs(client, viewer, true);
    if (isReturning) {
      // It could not follow things while it was away, so they all come into view anew.
      this.survey.forgetting = true;
      viewer.replica.patch(this.state);
      this.survey.forgetting = false;
    }
    viewer.replica.patch(this.state);
    return viewer.replica.whole();
  }

  patch(client: FogClient): Uint8Array {
    const viewer = this.viewerOf(client);
    this.lookAs(client, viewer, false);
    return viewer.replica.patch(this.state);
  }

  private viewerOf(client: FogClient): Viewer {
    let viewer = this.viewers.get(client);
    if (!viewer) {
      viewer = { replica: new Replica(this.layouts.root), cells: this.sendsCells ? new Cells() : undefined };
      this.viewers.set(client, viewer);
    }
    return viewer;
  }

  private lookAs(client: FogClient, { cells }: Viewer, isNewConnection: boolean): void {
    const gazes = this.eyes.gazesOf(client, this.optics);
    this.survey.lookAs(client, gazes);
    const message = cells?.update(gazes, this.optics, isNewConnection);
    if (message) client.sendBytes(CELLS_MESSAGE, message);
  }

  sees(client: FogClient, x: number, y: number): boolean {
    const { optics } = this;
    optics.lights?.update();
    const gazes = this.eyes.gazesOf(client, optics);
    const point = { x: x / optics.cellSize, y: y / optics.cellSize, body: 0 };
    return gazes.some((gaze) => optics.sees(gaze, point, 0));
  }

  hiddenAmong(client: object, things: readonly object[]): object[] {
    const { survey } = this;
    survey.update(this.state, this.optics);
    survey.lookAs(client, this.eyes.gazesOf(client, this.optics));
    return things.filter((thing) => survey.isUnderFog(thing) && !survey.findShown(thing));
  }

  errors(): Error[] {
    return [...this.faults.errors.values()];
  }
}
