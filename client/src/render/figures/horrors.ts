// What haunts the deep floors, and the two that rule them.
import {
  BONE,
  BRASS,
  eyes,
  type Figure,
  glow,
  INK,
  IRON,
  joint,
  legs,
  limb,
  mark,
  oval,
  slab,
  solid,
  spot,
  teeth,
  when,
} from "./parts.ts";

const MARBLE = "#c4c9d0";
const statue: Figure = {
  height: 138,
  build: "stone",
  blow: "claw",
  hip: 30,
  blood: "#8a9098",
  parts: [
    joint("hind", 8, 30, solid("#8f96a2", slab(0, 0, 27, 14))),
    joint("leg", -8, 30, solid("#8f96a2", slab(-27, 0, 27, 14))),
    joint(
      "body",
      0,
      20,
      joint("fin", 6, 90, solid("#8f96a2", "M4 90Q14 134 36 146Q46 112 38 70L32 82 26 64 14 76Z")),
      joint(
        "wing",
        -8,
        90,
        solid("#a9b0ba", "M-4 90Q-14 138 -42 150Q-58 104 -48 44L-39 62 -33 46 -25 66 -16 58Z"),
        mark("#6d7482", "M-40 128L-39 70M-28 116L-25 72", 2.5),
      ),
      solid(MARBLE, "M-15 96L15 96 12 68 23 12 -23 12 -12 68Z"),
      mark("#7d8492", "M-5 62L-11 15M4 62L8 15M-12 68L12 68M18 34L11 40 14 48", 2.5),
      joint(
        "head",
        2,
        96,
        solid(MARBLE, "M-13 94Q-18 126 4 126Q22 124 19 96Z"),
        mark("#343846", "M2 114Q10 120 17 113L16 99 5 99Z"),
        eyes("#ff4a4a", `${oval(7, 110, 2.2)}${oval(14, 110, 2)}`),
      ),
      joint("off", 10, 90, limb("#a9b0ba", 8, "M10 90L22 72 22 58")),
      joint("arm", -6, 90, limb(MARBLE, 9, "M-6 90L0 70 16 60"), limb(MARBLE, 2.5, "M16 60L27 58M16 60L25 51")),
    ),
  ],
};

const shade: Figure = {
  height: 126,
  build: "floating",
  blow: "claw",
  hip: 50,
  blood: "#5a3ca8",
  parts: [
    joint(
      "body",
      0,
      60,
      joint("off", 10, 86, solid("#54409a", "M8 92Q32 84 42 62L50 52 40 56 40 44 33 56 24 50Q22 70 6 76Z")),
      joint(
        "tail",
        0,
        66,
        solid("#54409a", "M-16 72L16 70Q20 38 -4 22Q-20 10 -46 18Q-24 22 -20 34L-42 36Q-20 46 -16 72Z"),
      ),
      solid("#7a62cc", "M-18 94L18 94 19 56 10 64 4 42 -4 60 -16 44 -16 62 -30 56Z"),
      joint(
        "head",
        2,
        94,
        solid("#8e78e0", "M-14 90Q-20 110 -10 118Q-14 130 -28 134Q24 138 24 104L16 86Z"),
        mark(INK, "M0 112Q12 124 21 108L14 90Q2 94 0 112Z"),
        eyes("#d8f4ff", `M3 112L10 107 5 104ZM13 107L19 111 17 104Z${oval(12, 97, 2, 4)}`),
      ),
      joint("arm", -8, 86, solid("#8e78e0", "M-14 92Q8 86 16 60L26 48 14 52 13 38 7 52 -3 46Q-2 66 -16 76Z")),
    ),
  ],
};

const HIDE = "#5c4a52";
const hunter: Figure = {
  height: 190,
  build: "upright",
  blow: "claw",
  hip: 76,
  blood: "#40141c",
  parts: [
    joint("hind", 4, 76, limb("#463840", 8, "M4 76L22 50 6 26 14 3 24 3")),
    joint("leg", -10, 76, limb(HIDE, 9, "M-10 76L2 48 -20 26 -14 3 -3 3")),
    joint(
      "body",
      -2,
      76,
      joint(
        "off",
        22,
        130,
        limb("#463840", 7, "M22 130L40 96 50 62"),
        limb(BONE, 3, "M50 62Q66 52 64 34M50 62Q57 48 53 32"),
      ),
      joint("tail", -10, 136, solid("#7a2c30", "M6 150L-24 142Q-38 110 -50 58L-36 72 -32 48 -22 72 -12 58 -4 90Z")),
      solid(HIDE, "M-14 72Q-8 92 -20 122Q-14 152 14 148Q34 138 26 116Q8 102 8 72Z"),
      mark(BONE, "M-6 126Q10 116 24 124M-5 116Q6 107 18 113M-3 106L10 102", 3),
      // The lanterns of those whom it has caught.
      joint(
        "hang",
        -8,
        80,
        limb(IRON, 2, "M-12 80L-14 64M4 80L6 70"),
        solid(BRASS, `${slab(-20, 50, 12, 15)}${slab(1, 58, 10, 13)}`),
        mark(INK, `${slab(-17, 53, 6, 9)}${slab(4, 61, 4, 7)}`),
      ),
      solid("#372c38", "M-28 124L-34 146 -20 144 -20 162 -6 152 2 164 22 148 12 128 2 134 -8 122 -16 132Z"),
      joint(
        "head",
        20,
        144,
        limb(BONE, 4, "M24 162Q8 174 -8 196M12 172L12 194M2 183L-14 180M34 164Q42 180 36 202M39 180L53 192"),
        joint("jaw", 28, 144, solid("#cfc4a8", "M26 146L58 132 55 127 28 136Z")),
        solid(BONE, "M16 150Q18 170 38 166L68 142 64 136 28 141Z"),
        mark("#fff", teeth(38, 140, 64, 136, 4, -6)),
        mark(INK, "M28 160L45 152 32 147Z"),
        eyes("#ff8a2a", "M31 157L41 152 33 150Z"),
      ),
      joint(
        "arm",
        0,
        128,
        limb(HIDE, 8, "M0 128L6 90 22 56"),
        limb(BONE, 3, "M22 56Q40 46 38 26M22 56Q30 42 26 24M22 56L16 32"),
      ),
    ),
  ],
};

const GRANITE = "#9a9eac";
const sentinel: Figure = {
  height: 262,
  build: "upright",
  blow: "claw",
  hip: 58,
  blood: "#c8b070",
  parts: [
    ...legs("#7c8190", GRANITE, 58, 28, 24),
    joint(
      "body",
      0,
      58,
      joint("off", 44, 146, limb("#6c7180", 22, "M44 146L66 112 68 84"), solid("#8c91a0", "M52 88L84 90 88 58 56 52Z")),
      solid(GRANITE, "M-58 162L-20 170 24 170 58 160 44 118 26 86 34 58 -34 58 -26 86 -44 118Z"),
      mark("#84484a", "M-50 138L52 150 45 124 -41 112Z"),
      mark("#4c5160", "M-14 164L-14 143M20 116L20 98M-8 110L-8 92M-32 98L34 100", 2.5),
      mark(INK, "M30 162L18 140 26 128 8 108 12 92", 6),
      glow("#ffd970", "M29 158L18 140 26 128 8 108 12 96", 2),
      solid(IRON, "M-34 82L34 82 42 46 26 54 18 34 4 50 -10 32 -20 52 -42 44Z"),
      mark(BRASS, "M-32 76L33 76", 5),
      when(
        "hunting",
        solid(BRASS, "M-36 152L40 152 30 104 2 86 -26 104Z"),
        mark("#8a5c1c", "M2 150L2 92M-28 128L33 128", 4),
      ),
      joint(
        "head",
        0,
        160,
        solid("#39405a", slab(-29, 170, 60, 52)),
        solid(IRON, "M-42 176L44 176 34 158 -32 158Z"),
        limb(BRASS, 4, "M-29 178L-29 220M31 178L31 220"),
        solid("#4f7f7a", "M-34 222Q-30 250 -4 253L1 276 6 253Q32 250 36 222Z"),
        solid(IRON, "M-44 228L-36 216 38 216 46 228Z"),
        mark("#14172a", "M-24 208L6 213 30 206Q26 180 6 180Q-16 180 -24 208Z"),
        eyes("#fff8c8", "M-20 205L7 208Q1 198 7 184Q-12 182 -20 205ZM13 207L28 203Q25 189 13 185Q19 198 13 207Z"),
        spot("lamp", 8, 198),
      ),
      joint(
        "arm",
        -46,
        146,
        limb("#7c8190", 24, "M-46 146L-62 110 -54 82"),
        solid(GRANITE, "M-74 86L-38 90 -32 54 -68 48Z"),
        mark("#5c6170", "M-58 52L-60 68M-45 54L-47 70", 2.5),
      ),
      solid("#3f6a68", "M-80 130L-78 152 -96 176 -66 166 -62 190 -46 170 -30 166 -32 138Z"),
    ),
  ],
};

const WAX = "#efe4cc";
const snuffer: Figure = {
  height: 268,
  build: "floating",
  blow: "cast",
  hip: 70,
  blood: "#40246a",
  parts: [
    joint(
      "body",
      0,
      70,
      joint("tail", -10, 150, solid("#34264e", "M0 170L-44 160Q-56 80 -98 18L-70 28 -66 4 -44 22 -24 2 0 30Z")),
      joint(
        "arm",
        26,
        150,
        solid("#45336a", "M20 164L66 130 60 84 50 102 40 88 20 124Z"),
        joint(
          "hand",
          72,
          126,
          limb(IRON, 6, "M58 40L90 222"),
          limb(BRASS, 5, "M90 222L106 226"),
          solid("#c9a05c", "M104 262L132 178Q112 166 88 180Z"),
          mark(INK, oval(110, 178, 19, 4)),
          glow("#b98aff", oval(110, 178, 11, 2)),
          limb(BONE, 4, "M62 130L78 132M62 124L79 124M62 118L77 116"),
        ),
      ),
      solid("#584084", "M-38 166L38 166Q28 100 50 12L32 24 22 2 6 20 -10 0 -22 20 -46 8Q-26 100 -38 166Z"),
      mark("#21172f", "M2 150L18 150Q14 80 24 14L6 24 -6 10Q6 80 2 150Z"),
      glow("#b98aff", "M10 122L15 110 10 98 5 110ZM10 86L14 78 10 70 6 78Z"),
      solid("#34264e", "M-30 160L-92 206 -66 168 -96 164 -62 146 -78 124 -36 130ZM30 160L62 200 54 160Z"),
      solid(
        WAX,
        "M-56 160Q-30 182 0 174Q30 182 48 162L44 144 38 154 30 132 23 152 10 146 -4 152 -14 128 -22 150 -34 140 -40 152 -50 136Z",
      ),
      joint(
        "head",
        4,
        170,
        limb(WAX, 9, "M-20 206L-34 240M-8 214L-14 258M6 216L6 270M19 214L25 252M28 204L40 230"),
        eyes(
          "#b98aff",
          teeth(-41, 247, -32, 248, 1, 17) +
            teeth(-19, 265, -10, 265, 1, 18) +
            teeth(1, 277, 11, 277, 1, 20) +
            teeth(22, 259, 31, 259, 1, 17) +
            teeth(39, 237, 48, 236, 1, 16),
        ),
        solid("#2a1e40", "M-26 166Q-32 222 6 222Q38 220 34 176L10 150Z"),
        solid(WAX, "M-12 206Q8 218 30 204L27 180 20 174 16 150 11 164 6 144 1 166 -9 178Z"),
        mark(INK, "M-7 200L8 190 -2 183ZM14 190L27 199 23 183ZM5 176L17 176 11 164Z"),
        eyes("#e8ccff", "M-4 196L6 190 -1 187ZM16 190L24 195 22 187Z"),
      ),
      joint(
        "off",
        -32,
        146,
        solid("#45336a", "M-28 148L-50 140 -62 84 -50 94 -40 76 -30 100Z"),
        limb(BONE, 3, "M-50 88L-56 62M-46 86L-46 58M-42 86L-36 64"),
      ),
    ),
  ],
};

export const HORRORS = { statue, shade, hunter, sentinel, snuffer };
