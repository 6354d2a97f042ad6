import type { Role } from "@lanternfall/shared/protocol/messages.ts";
import type { Traits } from "./heroes.ts";

export interface Upgrade {
  readonly name: string;
  readonly text: string;
  /** Added to the hero's traits. */
  readonly adds: Partial<Traits>;
  /** Offered to every class, if left out. */
  readonly roles?: readonly Role[];
}

/** Saves name an upgrade by its key. */
export const UPGRADES: Readonly<Record<string, Upgrade>> = {
  cutthroat: {
    name: "Cutthroat",
    text: "A blow on a monster that has not noticed you does five times the damage.",
    adds: { ambushTimes: 2 },
  },
  nightBlood: { name: "Night blood", text: "You heal while you stand in the dark.", adds: { darkHealing: 1 } },
  feltSoles: {
    name: "Felt soles",
    text: "Your steps and blows carry half as far, and ambushes hit harder.",
    adds: { noise: -0.5, ambushTimes: 1 },
  },
  greatLens: {
    name: "Great lens",
    text: "Your open lantern reaches 3 cells farther and burns a quarter less oil.",
    adds: { lanternBonusCells: 3, oilBurn: -0.25 },
  },
  glare: { name: "Glare", text: "Monsters in your beam are slowed.", adds: { beamSlowTicks: 5 } },
  greekFire: {
    name: "Hungry flame",
    text: "Your flares and fires burn the monsters beside them.",
    adds: { flameDamage: 5, flaresEachFloor: 1 },
  },
  bandolier: { name: "Bandolier", text: "Four more flares on every floor.", adds: { flaresEachFloor: 4 } },
  hearthKeeper: { name: "Hearth keeper", text: "Lighting a brazier heals you by 15.", adds: { kindleHealing: 15 } },
  tallow: {
    name: "Tallow",
    text: "Monsters slain within touch refill your lantern, and you hit harder.",
    adds: { slayOilTicks: 120, damage: 1 },
  },
  brambleMail: {
    name: "Bramble mail",
    text: "Whatever strikes you is hurt in turn.",
    adds: { thorns: 5, maxHealth: 6 },
  },
  fieldSurgeon: {
    name: "Field surgeon",
    text: "You raise allies three times as fast, and have 12 more health.",
    adds: { rescueSpeed: 2, maxHealth: 12 },
  },
  glassEdge: {
    name: "Glass edge",
    text: "Your blows do 4 more damage, but you have 10 less health.",
    adds: { damage: 4, maxHealth: -10 },
  },
  secondNature: { name: "Second nature", text: "Your ability is ready 3 seconds sooner.", adds: { abilityTicks: -60 } },
  whirlwind: {
    name: "Whirlwind",
    text: "Your swing goes all the way round.",
    adds: { arc: 80, damage: 1 },
    roles: ["warden"],
  },
  longHaft: { name: "Long haft", text: "Your swing reaches 2 cells.", adds: { reachCells: 1 }, roles: ["warden"] },
  bodkin: {
    name: "Bodkin",
    text: "Your shots pass through two monsters.",
    adds: { pierces: 2, damage: 1 },
    roles: ["ranger", "lamplighter"],
  },
  scatter: {
    name: "Scatter",
    text: "You loose three shots in a fan.",
    adds: { sideShots: 1 },
    roles: ["ranger", "lamplighter"],
  },
};
