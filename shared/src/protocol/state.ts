// The schemas of one player's state. Each mirrors a record of the percept, field for field.
import { type SchemaType, schema, t } from "@colyseus/schema";
import type { Input } from "./messages.ts";
import type { Fixture, Member, Offer, Scene, Self, Thing, Ware } from "./percept.ts";

/** Fails to compile when a record gains a field that has no place on the wire. */
type Fields<T> = Record<keyof T, unknown>;

export const ThingState = schema(
  {
    sort: t.string(),
    kind: t.string(),
    x: t.number(),
    y: t.number(),
    facing: t.uint8(),
    pose: t.string(),
    health: t.uint8(),
    progress: t.uint8(),
    reach: t.uint8(),
    splash: t.uint8(),
    hero: t.number(),
    lantern: t.string(),
  } satisfies Fields<Omit<Thing, "handle">>,
  "Thing",
);

export const SelfState = schema(
  {
    id: t.number(),
    x: t.number(),
    y: t.number(),
    status: t.string(),
    pose: t.string(),
    progress: t.uint8(),
    health: t.number(),
    maxHealth: t.number(),
    oil: t.uint8(),
    lantern: t.string(),
    flares: t.uint8(),
    gold: t.number(),
    attackWait: t.uint8(),
    abilityWait: t.uint8(),
    watching: t.number(),
    mayCallOff: t.boolean(),
    glare: t.uint8(),
    dread: t.uint8(),
    lens: t.string(),
    lenses: t.uint8(),
    blessings: t.number(),
    lives: t.uint8(),
  } satisfies Fields<Self>,
  "Self",
);

export const MemberState = schema(
  {
    name: t.string(),
    role: t.string(),
    color: t.uint8(),
    health: t.uint8(),
    status: t.string(),
    connected: t.boolean(),
    bot: t.boolean(),
    team: t.number(),
    score: t.number(),
    rounds: t.uint8(),
  } satisfies Fields<Omit<Member, "id">>,
  "Member",
);

export const SceneState = schema(
  {
    depth: t.number(),
    floorName: t.string(),
    phase: t.string(),
    paused: t.boolean(),
    sharedSight: t.boolean(),
    founder: t.number(),
    countdown: t.uint8(),
    lastHope: t.uint8(),
    locked: t.boolean(),
    invite: t.string(),
    difficulty: t.string(),
    camp: t.boolean(),
    rule: t.string(),
    beacons: t.number(),
    mostBeacons: t.uint8(),
    mode: t.string(),
    teams: t.boolean(),
    match: t.string(),
    round: t.number(),
    clock: t.uint8(),
    goal: t.uint8(),
    watchers: t.uint8(),
    watchLink: t.string(),
    watchWithdrawn: t.boolean(),
  } satisfies Fields<Scene>,
  "Scene",
);

export const OfferState = schema({ name: t.string(), text: t.string() } satisfies Fields<Offer>, "Offer");

export const WareState = schema(
  { name: t.string(), text: t.string(), price: t.number(), refusal: t.string() } satisfies Fields<Ware>,
  "Ware",
);

export const FixtureState = schema(
  { kind: t.string(), x: t.number(), y: t.number(), state: t.string(), progress: t.uint8() } satisfies Fields<
    Omit<Fixture, "key">
  >,
  "Fixture",
);

/** `things` is keyed by handle, `roster` by hero id, and `fixtures` by key. */
export const PlayerState = schema(
  {
    scene: t.ref(SceneState),
    self: t.ref(SelfState),
    roster: t.map(MemberState),
    offers: t.array(OfferState),
    things: t.map(ThingState),
    fixtures: t.map(FixtureState),
    wares: t.array(WareState),
  },
  "Player",
);
export type PlayerState = SchemaType<typeof PlayerState>;

export const InputState = schema(
  { move: t.uint8(), aim: t.uint8(), reach: t.uint8(), lantern: t.uint8(), buttons: t.uint8() } satisfies Fields<Input>,
  "Input",
);
