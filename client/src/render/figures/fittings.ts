// The fixtures that stand up from the ground. A state is a flag.
import {
  BONE,
  BRASS,
  glow,
  INK,
  IRON,
  limb,
  mark,
  oval,
  type Part,
  STEEL,
  slab,
  solid,
  spot,
  still,
  WOOD,
  when,
} from "./parts.ts";

const STONE = "#b4b0b8";

const beacon = still(
  150,
  solid("#8b8794", "M-50 -14L-44 8 44 8 50 -14Z"),
  solid(STONE, "M-34 4L-22 22 -16 78 16 78 22 22 34 4Z"),
  limb(IRON, 5, "M-22 100Q-30 128 -14 150M22 100Q30 128 14 150"),
  limb("#5a4030", 8, "M-24 104L16 122M24 104L-14 124"),
  limb(IRON, 6, "M-36 98Q-56 122 -42 148M36 98Q56 122 42 148"),
  solid(BRASS, "M-46 106Q-40 74 0 72Q40 74 46 106Z"),
  mark("#8a5c1c", "M-38 96L38 96", 3),
  mark(INK, "M0 64Q14 44 8 32Q0 24 -8 32Q-14 44 0 64Z"),
  when("cold", glow("#7fb0ff", "M0 56Q8 43 5 35Q0 30 -5 35Q-8 43 0 56Z")),
  ...["kindling", "lit"].map((state) =>
    when(state, glow("#ffd070", "M0 58Q10 43 6 34Q0 28 -6 34Q-10 43 0 58Z"), spot("flame", 0, 108)),
  ),
);

const shrine = still(
  140,
  solid(STONE, "M-34 20L-34 100 34 100 34 20Z"),
  mark("#241a30", "M-23 30L-23 76Q0 108 23 76L23 30Z"),
  solid("#4f8f96", "M-52 92Q-18 108 0 140Q18 108 52 92L44 88 -44 88Z"),
  solid("#8b8794", "M-46 -10L-42 30 42 30 46 -10Z"),
  solid("#a8403c", "M-18 31L18 31 18 2 0 -6 -18 2Z"),
  mark(BRASS, oval(0, 15, 7)),
  limb(BONE, 6, "M-36 33L-36 46M37 33L37 42"),
  glow("#ffd970", "M0 40L0 80M-15 72L15 72M-20 56L-15 72 -10 56ZM10 56L15 72 20 56ZM-7 39L7 39", 2.5),
  glow("#fff0b0", `${oval(-36, 55, 3, 6)}${oval(37, 51, 3, 6)}`),
);

function glass(side: number): Part[] {
  const at = (x: number, y: number): string => `${side * x} ${y}`;
  return [
    solid(BRASS, `M${at(-42, -4)}L${at(-42, 30)} ${at(38, 100)} ${at(42, 96)} ${at(42, 62)} ${at(-38, -8)}Z`),
    mark("#a8d8f0", `M${at(-35, 5)}L${at(-35, 27)} ${at(35, 88)} ${at(35, 66)}Z`),
    glow("#eafaff", `M${at(-26, 24)}L${at(-8, 40)}M${at(2, 48)}L${at(26, 69)}`, 2.5),
  ];
}

const mirror = still(
  100,
  solid("#8b8794", oval(0, 4, 30, 14)),
  limb(IRON, 9, "M0 6L0 40"),
  when("/", ...glass(1)),
  when("\\", ...glass(-1)),
);

const cask = still(
  76,
  when(
    "!spent",
    solid(WOOD, "M-24 66Q-38 32 -24 -2Q0 -10 24 -2Q38 32 24 66Z"),
    mark("#6e4626", "M-11 60Q-16 30 -11 -4M11 60Q16 30 11 -4", 2),
    mark(IRON, "M-28 52Q0 44 28 52M-28 12Q0 4 28 12", 6),
    solid("#d09c60", oval(0, 66, 24, 9)),
    limb(STEEL, 5, "M28 24L40 24 40 17"),
    glow("#ffb52e", "M0 42Q10 28 7 22Q0 15 -7 22Q-10 28 0 42Z"),
  ),
  when(
    "spent",
    mark("#1c130e", oval(0, 24, 28, 10)),
    solid("#70543c", "M-30 32L-20 18 -13 38 -4 14 6 24 12 12 22 40 30 26 24 -2Q0 -10 -24 -2Z"),
    mark(IRON, "M-26 10Q0 2 26 10", 5),
  ),
);

/** Each colour has a sign of its own, so that seals can be told apart without it. */
export const SEALS: Readonly<Record<string, { color: string; half: string; sign: string }>> = {
  yellow: { color: "#ffe84a", half: "#4dff6a", sign: "M0 60L17 30 -17 30Z" },
  magenta: { color: "#ff6af0", half: "#5a7aff", sign: slab(-13, 28, 26, 26) },
  cyan: { color: "#5af4ff", half: "#4dff6a", sign: "M-17 48Q-8 60 0 48Q8 37 17 48M-17 33Q-8 45 0 33Q8 22 17 33" },
  sun: {
    color: "#fff6d8",
    half: "#ffc040",
    sign: `${oval(0, 41, 7)}M0 54L0 61M0 28L0 21M13 41L20 41M-13 41L-20 41M9 50L14 55M-9 50L-14 55M9 32L14 27M-9 32L-14 27`,
  },
};

const seal = still(
  104,
  when(
    "!open",
    solid("#5c5870", "M-42 -12L-42 84Q0 108 42 84L42 -12Z"),
    solid(BRASS, oval(0, 41, 33)),
    mark(INK, oval(0, 41, 28)),
  ),
  solid(STONE, "M-52 -14L-52 92 -45 104 -38 92 -38 -14Z"),
  solid(STONE, "M52 -14L52 92 45 104 38 92 38 -14Z"),
  ...Object.entries(SEALS).map(([state, { color, half, sign }]) =>
    when(state, glow(color, sign, 4.5), glow(half, "M-45 4L-45 80M45 4L45 80", 3)),
  ),
);

export const FITTINGS = { beacon, shrine, mirror, cask, seal };
