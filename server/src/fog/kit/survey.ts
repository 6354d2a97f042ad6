import type { Source } from "../encoder/fields.ts";
import type { Faults } from "./faults.ts";
import type { Optics } from "./optics.ts";
import { type Look, Region, type Sighting } from "./region.ts";
import { foggedIn, type Pick } from "./rules.ts";

const NONE: readonly Sighting[] = [];

/** Finds every thing that is under the fog, once for all clients. */
export class Survey {
  /** The client that is being encoded. */
  private look: Look = { number: 0, client: undefined, gazes: [] };
  /** While set, things that have no lasting key are shown to nobody. */
  forgetting = false;
  private readonly root: Pick;
  private readonly faults: Faults;
  /** By the record that has the field, since a game may put the same things in a new collection at any time. */
  private readonly regions = new Map<Pick, WeakMap<object, Region>>();
  /** The picks of each that lead to things under the fog. */
  private readonly ways = new Map<Pick, Pick[]>();
  private readonly sightings = new WeakMap<object, Sighting[]>();
  private count = 0;

  constructor(root: Pick, faults: Faults) {
    this.root = root;
    this.faults = faults;
    const chart = (pick: Pick): void => {
      const ways = [...pick.named.values()].filter((inner) => foggedIn(inner).length > 0);
      this.ways.set(pick, ways);
      this.regions.set(pick, new WeakMap());
      ways.forEach(chart);
    };
    chart(root);
  }

  update(state: object, optics: Optics): void {
    this.count++;
    optics.lights?.update();
    this.walk(this.root, state as Source, undefined, optics);
  }

  lookAs(client: unknown, gazes: Look["gazes"]): void {
    this.look = { number: this.look.number + 1, client, gazes };
  }

  private walk(outer: Pick, holder: Source, parent: Sighting | undefined, optics: Optics): void {
    for (const pick of this.ways.get(outer) as Pick[]) {
      const content = holder[pick.field?.name as string];
      if (!pick.rule) {
        const enter = (inner: Source): void => this.walk(pick, inner, parent, optics);
        if (content != null && pick.field?.kind === "record") enter(content as Source);
        else (content as Source[] | undefined)?.forEach(enter);
        continue;
      }
      const region = this.regionOf(pick, holder);
      region.survey = this.count;
      region.parent = parent;
      for (const sighting of region.read(content, optics)) this.register(sighting);
      if (this.ways.get(pick)?.length === 0) continue;
      for (const sighting of region.sightings) this.walk(pick, sighting.value as Source, sighting, optics);
    }
  }

  private register(sighting: Sighting): void {
    const thing = sighting.value;
    if (typeof thing !== "object" || thing === null) return;
    const others = this.sightings.get(thing)?.filter(({ isGone }) => !isGone);
    this.sightings.set(thing, others ? [...others, sighting] : [sighting]);
  }

  private regionOf(pick: Pick, holder: object): Region {
    const regions = this.regions.get(pick) as WeakMap<object, Region>;
    let region = regions.get(holder);
    if (!region) {
      region = new Region(pick, this.faults);
      regions.set(holder, region);
    }
    return region;
  }

  /** What the client is shown of one field. */
  shownIn(pick: Pick, holder: object): readonly Sighting[] {
    return this.forgetting && !pick.rule?.keepKeys ? NONE : this.regionOf(pick, holder).shownTo(this.look);
  }

  /** Whether a thing is under the fog, or was when it left its last collection. */
  knows(thing: object): boolean {
    return this.sightings.has(thing);
  }

  isUnderFog(thing: object): boolean {
    return this.sightings.get(thing)?.some((sighting) => this.isCurrent(sighting)) ?? false;
  }

  /** A place in which the client is shown the thing. The first by name, so that it does not hang on the thing's past. */
  findShown(thing: object): Sighting | undefined {
    let found: Sighting | undefined;
    for (const sighting of this.sightings.get(thing) ?? NONE) {
      if (this.isShown(sighting) && (!found || sighting.region.pick.path < found.region.pick.path)) found = sighting;
    }
    return found;
  }

  private isCurrent({ isGone, region }: Sighting): boolean {
    return !isGone && region.survey === this.count;
  }

  private isShown(sighting: Sighting): boolean {
    const { region } = sighting;
    if (!this.isCurrent(sighting) || (this.forgetting && !region.pick.rule?.keepKeys)) return false;
    region.shownTo(this.look);
    return sighting.shownTo === this.look.number && (!region.parent || this.isShown(region.parent));
  }
}
