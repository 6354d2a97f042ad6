// Terrain that is drawn in the figures' style. Each fits inside its cell.
import { BRASS, glow, INK, IRON, limb, mark, oval, slab, solid, still, teeth, WOOD, when } from "./parts.ts";

export const BRAZIER = still(
  60,
  limb(IRON, 6, "M-10 28L-26 2M10 28L26 2M0 26L0 -2"),
  solid("#6c7080", "M-38 52Q-32 22 0 22Q32 22 38 52Z"),
  solid("#a0a4b4", oval(0, 52, 38, 12)),
  mark("#1c1a1f", oval(0, 52, 30, 8)),
  limb("#7a5a40", 5, "M-16 52L12 60M16 51L-8 61"),
  when("lit", glow("#ffb347", oval(0, 52, 24, 5))),
  when("smouldering", glow("#b47aff", oval(0, 52, 24, 5))),
);

export const CHEST = still(
  70,
  when("open", solid("#6a4322", "M-37 36L-33 74 33 74 37 36Z"), mark(INK, slab(-32, 32, 64, 14))),
  solid(WOOD, "M-38 34L38 34 35 2 -35 2Z"),
  when(
    "!open",
    solid("#d89a56", "M-39 35Q-42 66 -24 66L24 66Q42 66 39 35Z"),
    mark("#ffd970", `${slab(-27, 3, 8, 62)}${slab(19, 3, 8, 62)}`),
    solid(BRASS, slab(-8, 24, 16, 19)),
    mark(INK, oval(0, 33, 2.5, 4)),
  ),
  when("open", mark("#a88a45", `${slab(-27, 3, 8, 30)}${slab(19, 3, 8, 30)}`)),
);

export const CRYSTAL = still(
  82,
  solid("#c4c4e0", "M-28 4L-42 38 -36 56 -20 44 -6 4Z"),
  solid("#c4c4e0", "M28 4L42 32 38 50 20 40 6 4Z"),
  solid("#dcdcf4", "M-11 0L-16 60 1 83 16 58 11 0Z"),
  glow("#ffffff", "M1 78L-11 59 -7 6 -1 6 2 58ZM-35 50L-22 12 -26 40Z"),
);

const OAK = "#e0a566";
const ARCH = "#d4d0d8";

export const DOOR = still(
  90,
  when(
    "!open",
    solid(OAK, slab(-40, -6, 80, 88)),
    mark("#7a4c28", "M-20 -4L-20 80M0 -4L0 80M20 -4L20 80", 2.5),
    mark("#2c2c38", "M-40 12L40 12M-40 54L40 54", 7),
    limb("#fff0b0", 3, oval(22, 33, 6)),
  ),
  when("open", solid(OAK, "M-38 0L-22 -6 -22 66 -38 72Z")),
  solid(ARCH, "M-49 -8L-49 88 49 88 49 -8 37 -8 37 54Q34 76 0 77Q-34 76 -37 54L-37 -8Z"),
);

export const SIDE_DOOR = still(
  90,
  when(
    "!open",
    solid(OAK, slab(-17, -4, 34, 88)),
    mark("#7a4c28", "M0 0L0 80", 2.5),
    mark("#2c2c38", "M-15 18L15 18M-15 62L15 62", 7),
    limb("#fff0b0", 3, `${oval(24, 40, 5)}${oval(-24, 40, 5)}`),
  ),
  when("open", solid(OAK, slab(-6, 58, 50, 26)), mark("#2c2c38", "M6 60L6 82M32 60L32 82", 5)),
  solid(ARCH, slab(-22, 77, 44, 12)),
  solid(ARCH, slab(-22, -9, 44, 12)),
);

export const TRAP = still(
  70,
  solid("#5a2024", slab(-38, 2, 76, 62)),
  solid("#ffffff", teeth(-33, 42, 33, 42, 3, 32)),
  solid("#ffffff", teeth(-33, 10, 33, 10, 3, 32)),
);

export const BARS = still(
  90,
  limb("#8a90a0", 5, "M-50 12L50 12M-50 56L50 56"),
  limb("#e0e4f0", 6, "M-33 0L-33 70M0 0L0 70M33 0L33 70"),
  solid("#e0e4f0", [-41, -8, 25].map((x) => teeth(x, 68, x + 16, 68, 1, 17)).join("")),
);

export const STAIRS = still(
  90,
  solid("#f0ece4", slab(-46, -6, 92, 92)),
  mark(INK, slab(-36, -6, 72, 82)),
  ...["#e0dcd4", "#a8a4a4", "#706c78", "#403c4c"].map((color, step) =>
    mark(color, slab(step * 4 - 34, step * 18 - 5, 68 - step * 8, 14)),
  ),
  glow("#9fe0ff", "M-10 70L0 60 10 70", 4),
);
