import {
  BONE,
  BRASS,
  CLOTH,
  eyes,
  type Figure,
  glow,
  INK,
  IRON,
  joint,
  LEATHER,
  LINING,
  legs,
  limb,
  mark,
  oval,
  type Part,
  STEEL,
  slab,
  solid,
  spot,
  WOOD,
  when,
} from "./parts.ts";

const SKIN = "#f0c49c";
const BLOOD = "#a01c28";

/** Hangs from a point. Its flags are the ways to carry it. */
function lantern(x: number, y: number): Part {
  return joint(
    "hang",
    x,
    y,
    limb(IRON, 2, `M${x} ${y}L${x} ${y - 7}`),
    solid(IRON, `M${x - 10} ${y - 12}L${x + 10} ${y - 12} ${x + 8} ${y - 32} ${x - 8} ${y - 32}Z`),
    solid(BRASS, `M${x - 12} ${y - 13}L${x} ${y - 4} ${x + 12} ${y - 13}Z${slab(x - 10, y - 35, 20, 4)}`),
    when("open", glow("#fff3c0", slab(x - 7, y - 29, 14, 14))),
    when(
      "beam",
      solid(BRASS, `M${x} ${y - 17}L${x + 17} ${y - 11} ${x + 17} ${y - 33} ${x} ${y - 27}Z`),
      glow("#ffffff", oval(x + 17, y - 22, 3.5, 10)),
    ),
    when("shuttered", mark(INK, `M${x - 8} ${y - 19}L${x + 8} ${y - 19}M${x - 8} ${y - 25}L${x + 8} ${y - 25}`, 2.5)),
    when("ember", mark(INK, slab(x - 6, y - 29, 12, 14)), glow("#ff5a20", oval(x, y - 26, 3.5, 3))),
    spot("lamp", x, y - 22),
  );
}

function shield(x: number, y: number): Part[] {
  return [
    solid(
      STEEL,
      `M${x - 20} ${y + 24}Q${x} ${y + 32} ${x + 20} ${y + 24}Q${x + 22} ${y - 14} ${x} ${y - 32}Q${x - 22} ${y - 14} ${x - 20} ${y + 24}Z`,
    ),
    mark(
      LINING,
      `M${x - 14} ${y + 20}Q${x} ${y + 25} ${x + 14} ${y + 20}Q${x + 15} ${y - 10} ${x} ${y - 24}Q${x - 15} ${y - 10} ${x - 14} ${y + 20}Z`,
    ),
    mark(BONE, `M${x} ${y + 16}L${x + 7} ${y} ${x} ${y - 10} ${x - 7} ${y}Z`),
  ];
}

const warden: Figure = {
  height: 138,
  build: "upright",
  blow: "chop",
  hip: 42,
  blood: BLOOD,
  parts: [
    joint(
      "body",
      0,
      42,
      joint("tail", -10, 88, solid(LINING, "M0 92L-22 90Q-32 55 -42 14L-30 20 -23 10 -13 18 0 14Z")),
    ),
    ...legs(IRON, STEEL, 42, 13, 9),
    joint(
      "body",
      0,
      42,
      joint("off", 14, 82, limb(IRON, 11, "M14 82L28 70 42 78"), lantern(45, 78), solid(STEEL, oval(44, 79, 6))),
      solid(CLOTH, "M-21 90Q0 98 22 88L17 58 22 30 4 33 0 44 -4 33 -20 30 -16 58Z"),
      solid(STEEL, "M-18 90Q2 97 21 88Q24 74 14 66L-12 66Z"),
      solid(LEATHER, slab(-17, 51, 35, 8)),
      mark(BRASS, slab(3, 51, 8, 8)),
      joint(
        "head",
        2,
        92,
        joint("tail", 0, 124, solid(CLOTH, "M6 124Q2 148 -22 140Q-34 132 -33 112Q-24 128 -8 120Z")),
        solid(STEEL, "M-14 94L-16 118Q2 134 19 118L21 96 7 89Z"),
        when("!away", mark(INK, "M-2 115L20 115 20 108 14 108 14 96 9 96 9 108 -2 108Z")),
      ),
      when("shielding", ...shield(30, 62)),
      joint(
        "arm",
        -15,
        83,
        limb(IRON, 11, "M-15 83L-24 66 -35 62"),
        joint(
          "hand",
          -36,
          62,
          solid("#f2f7ff", "M-44 70L-55 120 -52 134 -43 123 -32 72Z"),
          limb(BRASS, 4.5, "M-50 68L-26 73M-37 68L-34 52"),
          solid(STEEL, oval(-36, 62, 6)),
        ),
      ),
      solid(STEEL, "M-30 76Q-30 98 -10 95Q-2 88 -7 76Z"),
    ),
  ],
};

const ranger: Figure = {
  height: 130,
  build: "upright",
  blow: "bow",
  hip: 46,
  blood: BLOOD,
  parts: [
    joint(
      "body",
      0,
      46,
      limb(BONE, 3, "M-22 92L-36 112M-18 94L-28 116"),
      limb(LEATHER, 11, "M-8 64L-23 96"),
      joint("tail", -6, 88, solid(LINING, "M2 90L-14 90Q-24 62 -48 38L-30 40 -32 26 -16 36 -6 28Z")),
    ),
    ...legs("#5d6650", LEATHER, 46, 10, 7),
    joint(
      "body",
      0,
      46,
      joint(
        "arm",
        8,
        82,
        limb(LEATHER, 8, "M8 82L24 70 42 68"),
        joint(
          "hand",
          44,
          68,
          when("!windup", mark(BONE, "M29 120L29 16", 1.6)),
          when("windup", mark(BONE, "M29 120L4 68 29 16", 1.6), limb(BONE, 2.5, "M4 68L66 68")),
          limb(WOOD, 5, "M31 126L29 118Q52 96 45 68Q52 40 29 18L31 10"),
          solid(SKIN, oval(44, 68, 5)),
        ),
      ),
      solid("#a57850", "M-13 88L14 88 11 60 16 40 -15 40 -10 60Z"),
      mark(INK, "M-11 56L12 56M12 82L-8 58", 4),
      solid(CLOTH, "M-19 76L-12 94 14 94 20 78 4 68Z"),
      joint(
        "head",
        2,
        92,
        solid(CLOTH, "M-12 92Q-18 104 -16 114L-34 124Q-6 138 12 126L26 112 19 108Q22 96 12 90Z"),
        when(
          "!away",
          mark(INK, "M3 110Q10 118 22 112L18 107Q21 97 12 93Q2 98 3 110Z"),
          mark(SKIN, "M7 103L19 103Q18 97 12 95Z"),
          eyes("#ffffff", "M9 110L17 108 10 106Z"),
        ),
      ),
      lantern(-16, 58),
      joint("off", -10, 82, limb(LEATHER, 8, "M-10 80L-12 67 4 66"), solid(SKIN, oval(6, 66, 4.5))),
    ),
  ],
};

const lamplighter: Figure = {
  height: 146,
  build: "upright",
  blow: "cast",
  hip: 36,
  blood: BLOOD,
  parts: [
    ...legs("#4a4560", "#4a4560", 36, 9, 7),
    joint(
      "body",
      0,
      36,
      joint("tail", -6, 86, solid("#e05a4a", "M-4 92Q-26 96 -44 80L-36 78 -40 68Q-22 82 -4 82Z")),
      joint(
        "arm",
        8,
        78,
        limb(LINING, 11, "M8 78L20 64 31 68"),
        joint(
          "hand",
          34,
          68,
          limb(WOOD, 4.5, "M31 6L37 128Q39 150 52 148Q60 146 58 136"),
          lantern(58, 138),
          solid(SKIN, oval(34, 68, 5.5)),
        ),
      ),
      solid(CLOTH, "M-13 86L13 86Q14 52 25 16L8 20 2 14 -10 19 -28 14Q-16 50 -13 86Z"),
      mark(LINING, "M6 82L12 82Q13 52 22 19L9 21Z"),
      solid(LEATHER, slab(-16, 50, 31, 6)),
      joint(
        "head",
        0,
        86,
        solid(SKIN, "M-11 108L15 108 16 101 22 95 15 93Q10 82 -2 85Q-12 90 -11 108Z"),
        when("!away", solid("#f4f1ea", "M-4 95L15 94Q16 80 8 68Q-4 78 -4 95Z"), mark(INK, oval(9, 101, 2.4))),
        when("away", solid("#f4f1ea", "M-12 108L14 108 12 86 -12 86Z")),
        solid("#56507a", "M-33 103Q-22 112 -14 113L-10 134 -24 146Q4 150 8 134L15 113Q24 112 32 106Q0 101 -33 103Z"),
        mark(CLOTH, "M-13 116L13 116", 6),
      ),
      joint("off", -8, 78, limb(LINING, 11, "M-9 77L-17 62 -11 52"), solid(SKIN, oval(-9, 48, 5))),
    ),
  ],
};

export const HEROES = { warden, ranger, lamplighter };
