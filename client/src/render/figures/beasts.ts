// Monsters that crawl, flutter or grow.
import {
  BONE,
  BRASS,
  eyes,
  type Figure,
  glow,
  INK,
  joint,
  limb,
  mark,
  oval,
  type Part,
  slab,
  solid,
  teeth,
  WOOD,
  when,
} from "./parts.ts";

const PELT = "#b08a68";
const hound: Figure = {
  height: 84,
  build: "beast",
  blow: "bite",
  hip: 36,
  blood: "#8a1c20",
  parts: [
    joint("leg", -26, 40, limb("#7c5f4c", 7, "M-26 40L-20 24 -28 12 -24 3")),
    joint("hind", 20, 40, limb("#7c5f4c", 7, "M20 40L22 4 28 3")),
    joint(
      "body",
      0,
      40,
      joint("tail", -38, 52, limb(PELT, 4.5, "M-38 52Q-58 48 -62 70")),
      solid("#54403c", "M-14 58L-14 72 -4 64 -1 79 8 68 15 82 22 64Z"),
      solid(PELT, "M-42 48Q-38 62 -18 58Q4 70 26 64Q36 44 18 30Q0 28 -14 42Q-36 32 -42 48Z"),
      mark("#6b5040", "M-4 54L-2 40M4 56L6 38", 2.5),
      joint(
        "head",
        24,
        56,
        joint("jaw", 36, 50, solid("#8e6c54", "M32 52L62 46 60 40 36 40Z"), mark("#fff", teeth(44, 47, 62, 45, 3, 6))),
        solid(PELT, "M22 56L14 92 34 72 36 90 45 68 68 58 66 50 32 46Z"),
        mark("#b5605a", "M25 64L20 82 30 70Z"),
        mark("#fff", teeth(44, 49, 66, 51, 4, -6)),
        mark(INK, oval(66, 56, 4)),
        // It is blind.
        mark("#e8e0d0", "M30 57L47 66", 7),
      ),
    ),
    joint("hind", -32, 44, limb(PELT, 8, "M-32 44L-28 26 -42 14 -38 3 -33 3")),
    joint("leg", 14, 42, limb(PELT, 8, "M14 42L10 22 12 3 18 3")),
  ],
};

function moth(x: number, y: number, size: number, color: string): Part[] {
  const at = (dx: number, dy: number): string => `${x + dx * size} ${y + dy * size}`;
  const wing = (name: "wing" | "fin", side: number): Part =>
    joint(
      name,
      x,
      y,
      solid(
        color,
        `M${at(0, 2)}Q${at(side * 10, 18)} ${at(side * 25, 14)}L${at(side * 17, -1)}Q${at(side * 18, -16)} ${at(0, -5)}Z`,
      ),
      mark("#7a4a2a", oval(x + side * 14 * size, y + 7 * size, 3.4 * size)),
    );
  return [
    wing("wing", 1),
    wing("fin", -1),
    limb("#8a6448", 7 * size, `M${at(0, 5)}L${at(0, -8)}`),
    mark(color, `M${at(-5, 16)}L${at(0, 6)} ${at(5, 16)}`, 1.5),
    eyes("#ffb84a", oval(x, y + 6 * size, 2.2 * size)),
  ];
}

const moths: Figure = {
  height: 104,
  build: "floating",
  blow: "bite",
  hip: 40,
  blood: "#d8c8a0",
  parts: [
    joint("leg", 10, 60, ...moth(-22, 90, 0.85, "#efe0c0")),
    joint("hind", 10, 70, ...moth(-24, 26, 0.78, "#e8d8b4")),
    joint("body", 0, 20, ...moth(12, 56, 1.5, "#fff6e2")),
  ],
};

const mimic: Figure = {
  height: 88,
  build: "beast",
  blow: "bite",
  hip: 14,
  blood: "#8a2a4a",
  parts: [
    joint("hind", 22, 16, limb("#b5506a", 8, "M22 16L28 4 35 3")),
    joint("leg", -22, 16, limb("#b5506a", 8, "M-22 16L-28 4 -20 3")),
    joint(
      "body",
      0,
      14,
      solid("#4a0f20", "M-34 40L28 72 24 52 34 40Z"),
      joint(
        "head",
        -36,
        42,
        solid(BONE, teeth(-18, 51, 32, 73, 5, -14)),
        solid(WOOD, "M-38 42L32 73Q26 96 2 88L-32 73Q-46 62 -38 42Z"),
        mark(BRASS, "M-24 50L-31 71M14 67L7 88", 6),
        mark(INK, oval(-8, 70, 9, 7)),
        eyes("#ffe74a", "M-15 70Q-8 78 -1 70Q-8 63 -15 70Z"),
      ),
      solid(BONE, teeth(-16, 40, 36, 40, 5, 13)),
      solid(WOOD, "M-37 42L37 42 34 12 -34 12Z"),
      mark(BRASS, `${slab(-27, 13, 7, 28)}${slab(20, 13, 7, 28)}${slab(-5, 28, 11, 13)}`),
      joint("jaw", 8, 48, limb("#f0708c", 8, "M8 48Q44 62 46 36Q48 26 56 28")),
    ),
  ],
};

const SPORE = "#d6ff5a";
const puffball: Figure = {
  height: 72,
  build: "rooted",
  blow: "swell",
  hip: 0,
  blood: "#8aa82a",
  parts: [
    solid("#d8d0b0", "M-22 0Q-8 6 -10 24L10 24Q8 6 24 0Z"),
    joint("fin", -20, 0, limb("#d8d0b0", 4, "M-22 2L-32 14"), solid("#a8b860", oval(-34, 19, 9, 8))),
    joint("wing", 20, 0, limb("#d8d0b0", 4, "M22 2L31 9"), solid("#a8b860", oval(33, 13, 7))),
    joint(
      "head",
      0,
      16,
      solid("#c9b870", "M-28 50L-37 60 -22 60 -20 73 -9 66 9 66 20 73 22 60 37 60 28 50Z"),
      solid("#b9c46c", "M0 16Q-34 18 -31 44Q-28 64 -8 67L-9 76 9 76 8 67Q28 64 31 44Q34 18 0 16Z"),
      mark(INK, oval(0, 75, 6, 2.5)),
      glow(SPORE, `${oval(-15, 46, 5)}${oval(5, 55, 4)}${oval(17, 40, 5.5)}${oval(-2, 32, 3.5)}`),
      when("windup", glow("#ffffff", "M-4 62L-8 50 0 44 -10 30M12 60L10 48 22 30", 2)),
    ),
  ],
};

const CHITIN = "#647aa4";
const glassback: Figure = {
  height: 74,
  build: "beast",
  blow: "bite",
  hip: 18,
  blood: "#2aa8c8",
  parts: [
    joint("hind", -24, 22, limb(CHITIN, 4.5, "M-24 22L-42 18 -48 2")),
    joint("leg", -6, 22, limb(CHITIN, 4.5, "M-6 22L-16 14 -16 2")),
    joint("hind", 8, 22, limb(CHITIN, 4.5, "M8 22L16 13 12 2")),
    joint("leg", 20, 22, limb(CHITIN, 4.5, "M20 22L34 14 38 2")),
    joint(
      "body",
      0,
      20,
      joint(
        "head",
        26,
        30,
        joint("jaw", 40, 24, solid(BONE, "M40 26Q54 18 64 28Q60 10 40 18Z")),
        solid(BONE, "M40 36Q58 40 56 66Q72 40 48 28Z"),
        solid(CHITIN, oval(35, 29, 15, 13)),
        eyes("#ffffff", oval(41, 31, 3.5)),
      ),
      solid("#58b8dc", "M-44 20L-42 42 -32 50 -30 66 -16 60 -6 78 4 60 18 64 20 50 30 38 27 18Z"),
      mark("#2c6a9c", "M-44 20L-20 36 8 34 27 18Z"),
      glow("#a8f6ff", "M-30 62L-20 36 8 34 17 60M-20 36L-6 73 8 34M-20 36L-40 24M8 34L24 22", 2),
    ),
  ],
};

const gnawer: Figure = {
  height: 56,
  build: "beast",
  blow: "bite",
  hip: 12,
  blood: "#3a2a58",
  parts: [
    joint("tail", -22, 22, limb("#d09ab0", 3, "M-22 22Q-44 12 -42 32Q-40 44 -52 44")),
    joint("hind", 6, 14, limb("#d09ab0", 4, "M6 14L10 3 17 2")),
    joint("leg", -12, 14, limb("#d09ab0", 4, "M-12 14L-18 3 -10 2")),
    joint(
      "body",
      0,
      14,
      solid("#5a0f24", "M-6 24L28 38 26 16Z"),
      joint(
        "jaw",
        -6,
        22,
        solid("#ffffff", teeth(4, 19, 32, 17, 4, 10)),
        solid("#6c6098", "M-12 24L33 17Q18 4 -10 10Z"),
      ),
      joint(
        "head",
        -8,
        24,
        solid("#ffffff", teeth(2, 30, 34, 38, 5, -10)),
        solid("#7a6ca8", "M-8 10Q-28 10 -26 28L-35 38 -23 39 -26 54 -12 47 -8 61 2 50Q24 54 36 38L-4 28Z"),
        eyes("#ff6ad0", `${oval(10, 43, 3)}${oval(19, 44, 2.4)}${oval(2, 40, 2)}`),
      ),
    ),
  ],
};

export const BEASTS = { hound, moths, mimic, puffball, glassback, gnawer };
