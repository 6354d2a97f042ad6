// Monsters that walk on two legs.
import {
  BONE,
  eyes,
  type Figure,
  INK,
  IRON,
  joint,
  LEATHER,
  legs,
  limb,
  mark,
  oval,
  STEEL,
  slab,
  solid,
  spot,
  teeth,
  WOOD,
} from "./parts.ts";

const GREEN = "#8fc858";
const goblin: Figure = {
  height: 90,
  build: "upright",
  blow: "chop",
  hip: 25,
  blood: "#4a7a1c",
  parts: [
    ...legs(GREEN, GREEN, 25, 7),
    joint(
      "body",
      0,
      25,
      joint("off", 8, 46, limb(GREEN, 6, "M8 46L20 35 30 39M30 39L35 35M30 39L35 43")),
      solid(LEATHER, "M-17 50Q-2 62 12 50L15 22 8 15 2 22 -6 13 -12 21 -20 17Z"),
      joint(
        "head",
        4,
        54,
        solid("#6fa544", "M14 78Q30 94 46 94Q38 74 24 68Z"),
        solid(GREEN, "M-12 70Q-8 90 12 86Q26 83 27 72L42 60 27 61Q24 46 6 48Q-10 52 -12 70Z"),
        solid(GREEN, "M-3 78Q-20 92 -40 94Q-30 66 -5 63Z"),
        mark("#b5605a", "M-9 74L-29 86Q-22 72 -9 68Z"),
        mark(INK, "M3 61Q14 57 27 59Q16 45 3 61ZM3 78L16 71 27 77 25 67 7 67Z"),
        mark(BONE, teeth(7, 59, 25, 58, 3, -6)),
        eyes("#ffe74a", "M6 75L15 70 8 68ZM19 70L25 74 24 68Z"),
      ),
      joint(
        "arm",
        -11,
        46,
        limb(GREEN, 6, "M-11 46L-21 33 -32 32"),
        joint(
          "hand",
          -33,
          32,
          limb(WOOD, 4, "M-31 25L-36 42"),
          solid(STEEL, "M-39 39L-52 72Q-32 66 -27 44Z"),
          solid(GREEN, oval(-33, 32, 4.5)),
        ),
      ),
    ),
  ],
};

const RUDDY = "#dd8f62";
const torchbearer: Figure = {
  height: 122,
  build: "upright",
  blow: "cast",
  hip: 28,
  blood: "#8a2a18",
  parts: [
    ...legs(RUDDY, LEATHER, 28, 14, 12),
    joint(
      "body",
      0,
      28,
      joint(
        "arm",
        16,
        76,
        limb(RUDDY, 12, "M16 76L36 70 46 82"),
        joint(
          "hand",
          47,
          84,
          limb(WOOD, 6, "M45 68L51 114"),
          solid(IRON, "M46 108L41 123 63 120 55 107Z"),
          solid(RUDDY, oval(47, 85, 7.5)),
          spot("flame", 52, 121),
        ),
      ),
      solid(RUDDY, "M-30 76Q-18 100 12 88Q26 78 30 56Q32 30 0 28Q-32 30 -30 76Z"),
      solid("#5d4034", "M-27 42Q0 30 29 42L26 20 14 24 4 12 -8 23 -25 18Z"),
      mark("#5d4034", "M-16 88L24 44", 7),
      joint(
        "head",
        8,
        84,
        solid(BONE, "M-2 104Q-22 104 -18 128Q-12 114 2 113ZM20 106Q36 108 32 128Q28 116 17 114Z"),
        solid(RUDDY, "M-6 100L24 100 31 92 28 78Q8 70 -5 82Z"),
        solid(IRON, "M-8 98Q-6 118 10 118Q25 117 27 100Z"),
        mark(INK, "M8 84L29 85M7 96L26 97", 4.5),
        mark(BONE, "M9 82L11 93 16 82ZM22 82L27 93 28 82Z"),
        eyes("#ffe74a", `${oval(13, 96, 2.8, 2)}${oval(23, 97, 2.4, 2)}`),
      ),
      joint("off", -22, 76, limb(RUDDY, 13, "M-22 76L-36 58 -32 42"), solid(RUDDY, oval(-31, 36, 9))),
    ),
  ],
};

const archer: Figure = {
  height: 122,
  build: "upright",
  blow: "bow",
  hip: 44,
  blood: "#cfc6ad",
  parts: [
    ...legs(BONE, BONE, 44, 4.5, 9),
    joint(
      "body",
      0,
      44,
      joint("tail", -4, 84, solid("#b03a3a", "M2 88L-14 86 -34 58 -24 60 -24 46 -13 58 -6 50Z")),
      limb(BONE, 4.5, "M0 44Q-6 62 2 88"),
      limb(BONE, 3.5, "M-10 78L13 77M-10 70L12 68M-8 62L8 60"),
      solid("#b03a3a", "M-12 50L12 50 11 36 3 41 -2 28 -12 38Z"),
      joint(
        "head",
        3,
        86,
        joint("jaw", 0, 93, solid(BONE, "M0 93L18 91 17 85 3 86Z")),
        solid(BONE, "M-9 108L20 108 21 97 18 92 2 92Q-9 94 -9 108Z"),
        mark(INK, `${oval(7, 101, 4.5)}${oval(17, 101, 3, 4)}`),
        eyes("#ff5a48", `${oval(8, 101, 2.4)}${oval(17, 101, 1.8)}`),
        solid(IRON, "M-22 104L-11 112Q-6 124 5 124L6 132 9 123Q18 121 20 113L32 108Z"),
      ),
      joint(
        "arm",
        4,
        80,
        limb(BONE, 4, "M4 80L14 62 32 60"),
        joint(
          "hand",
          30,
          62,
          solid(WOOD, "M6 70L54 66 54 59 20 60 6 58Z"),
          mark(BONE, "M40 84L24 64 40 42", 1.5),
          limb(IRON, 4.5, "M40 85Q62 63 40 41"),
          solid("#ff7a66", "M54 68L68 63 54 58Z"),
        ),
      ),
      joint("off", -6, 80, limb(BONE, 4, "M-6 80L-12 64 8 62")),
    ),
  ],
};

const PALLID = "#c3cdc0";
const ghoul: Figure = {
  height: 96,
  build: "upright",
  blow: "claw",
  hip: 38,
  blood: "#4b3a5c",
  parts: [
    joint("hind", -12, 38, limb("#97a39c", 8, "M-12 38L6 26 -6 6 6 3")),
    joint("leg", -20, 38, limb(PALLID, 9, "M-20 38L-8 22 -28 8 -18 3")),
    joint(
      "body",
      -16,
      38,
      joint("off", 16, 70, limb("#97a39c", 6, "M16 70L32 46 44 24"), limb(BONE, 2.5, "M44 24L56 12M44 24L49 7")),
      solid(BONE, "M-24 62L-32 76 -16 72 -18 90 -5 80 0 97 8 82Z"),
      solid(PALLID, "M-28 36Q-30 80 4 86Q22 86 24 68Q12 54 -4 52L-10 34Z"),
      mark("#66707a", "M-14 70L-8 58M-6 76L0 60", 2.5),
      solid("#55455e", "M-30 44L-8 44 -10 26 -17 32 -24 20 -31 30Z"),
      joint(
        "head",
        20,
        74,
        mark("#5a1620", "M24 68L46 66 42 54Z"),
        joint(
          "jaw",
          24,
          66,
          solid(PALLID, "M22 68L45 55 42 48Q26 52 22 68Z"),
          mark("#fff", teeth(31, 62, 45, 55, 3, 6)),
        ),
        solid(PALLID, "M18 80L6 92 22 88Q42 96 49 78L49 66 22 66Z"),
        mark("#fff", teeth(31, 66, 49, 66, 4, -6)),
        mark(INK, `${oval(35, 77, 5.5)}${oval(46, 77, 3, 5)}`),
        eyes("#d8fff0", `${oval(36, 77, 2.6)}${oval(46, 77, 1.8)}`),
      ),
      joint("arm", 6, 70, limb(PALLID, 7, "M6 70L8 44 22 20"), limb(BONE, 2.5, "M22 20L36 8M22 20L28 3M22 20L19 4")),
    ),
  ],
};

const PLUM = "#c0708e";
/** For a breed that has no figure of its own. */
const monster: Figure = {
  height: 104,
  build: "upright",
  blow: "claw",
  hip: 24,
  blood: "#6a1c3c",
  parts: [
    joint("tail", -18, 30, limb(PLUM, 5, "M-18 30Q-46 22 -44 52"), solid(PLUM, "M-52 50L-43 66 -36 49Z")),
    ...legs(PLUM, "#50344a", 24, 10, 10),
    joint(
      "body",
      0,
      24,
      joint("off", 16, 54, limb("#9a5672", 8, "M16 54L30 42 33 30")),
      solid(BONE, "M-16 74Q-34 88 -20 108Q-20 90 -4 84ZM20 74Q38 88 24 108Q24 90 8 84Z"),
      solid(PLUM, "M-24 24L-28 44 -24 46Q-26 88 4 86Q30 84 27 46L22 22 12 26 2 18 -10 25Z"),
      mark(INK, slab(-4, 42, 27, 11)),
      mark(BONE, teeth(-4, 53, 23, 53, 4, -8)),
      eyes("#ffe74a", "M-3 72L9 65 -1 62ZM14 65L24 72 22 62Z"),
      joint("arm", -16, 54, limb(PLUM, 9, "M-16 54L-20 40 -12 28")),
    ),
  ],
};

export const FOLK = { goblin, torchbearer, archer, ghoul, monster };
