import { isSchema } from "../encoder/fields.ts";
import { atOnce, type Faults, refuse } from "./faults.ts";
import type { Gaze, Optics } from "./optics.ts";
import type { Eye, Point } from "./options.ts";
import { foggedIn, type Pick } from "./rules.ts";

const EYE = "something with x and y, or a thing whose rule has a position";

/** Asks the game where a client looks from. */
export class Eyes {
  private readonly eyesOf: (client: never) => unknown;
  private readonly faults: Faults;
  /** The rules that say where a class of thing is, for an eye that is such a thing. */
  private readonly placed: Pick[];
  /** Clients with the same eye get the same gaze, until `blink`. */
  private gazes = new Map<object, Gaze>();

  constructor(eyesOf: (client: never) => unknown, root: Pick, faults: Faults) {
    if (typeof eyesOf !== "function") refuse("eyes", "a function from a client to its eyes", eyesOf);
    this.eyesOf = eyesOf;
    this.faults = faults;
    this.placed = foggedIn(root).filter(({ rule, field }) => rule?.position && field?.child);
  }

  blink(): void {
    this.gazes = new Map();
  }

  gazesOf(client: unknown, optics: Optics): Gaze[] {
    const gazes: Gaze[] = [];
    try {
      const given = atOnce(this.eyesOf(client as never)) as Map<unknown, Eye> | Iterable<Eye> | Eye | undefined;
      if (given == null) return gazes;
      if (typeof given !== "object") refuse("an eye", EYE, given);
      const eyes = "values" in given && !isSchema(given) ? given.values() : Symbol.iterator in given ? given : [given];
      for (const eye of eyes as Iterable<Eye>) {
        const gaze = eye && this.gazeOf(eye, optics);
        if (gaze) gazes.push(gaze);
      }
    } catch (error) {
      this.faults.report("eyes", error);
      return [];
    }
    return gazes;
  }

  private gazeOf(eye: Eye, { grid, cellSize, radius: usual }: Optics): Gaze | undefined {
    const point = this.pointOf(eye);
    if (!point) return undefined;
    if (!(typeof point === "object" && "x" in point && "y" in point)) refuse("an eye", EYE, point);
    // A schema's `radius` is more likely its body's.
    const { radius: own = usual, cone } = isSchema(eye) ? ({} as Eye) : eye;
    if (typeof own !== "number") refuse("an eye's radius", "a number", own);
    if (cone && !(typeof cone.direction === "number" && cone.angle >= 0 && cone.angle <= 360))
      throw new RangeError("an eye's cone needs a direction, and an angle from 0 to 360 degrees");
    const x = (point.x ?? Number.NaN) / cellSize;
    const y = (point.y ?? Number.NaN) / cellSize;
    const radius = own / cellSize;
    if (!(x >= 0 && x < grid.width && y >= 0 && y < grid.height && radius >= 0)) return undefined;
    if (cone && !Number.isFinite(cone.direction)) return undefined;
    // The game may be filling in one object for every client.
    const known = this.gazes.get(eye);
    const hasSameCone = known?.cone?.direction === cone?.direction && known?.cone?.angle === cone?.angle;
    if (known && known.x === x && known.y === y && known.radius === radius && hasSameCone) return known;
    const gaze = { x, y, radius, cone: cone ? { direction: cone.direction, angle: cone.angle } : undefined };
    this.gazes.set(eye, gaze);
    return gaze;
  }

  private pointOf(eye: Eye): Point | undefined | null {
    for (const { field, rule } of this.placed) {
      if (field?.child && rule?.position && eye instanceof field.child) return atOnce(rule.position(eye));
    }
    return eye;
  }
}
