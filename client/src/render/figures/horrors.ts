// What haunts the deep floors.
import { BONE, BRASS, eyes, type Figure, INK, IRON, joint, limb, mark, oval, slab, solid, teeth } from "./parts.ts";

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

export const HORRORS = { statue, shade, hunter };
