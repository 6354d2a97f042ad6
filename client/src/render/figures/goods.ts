// What can be picked up.
import { BONE, BRASS, glow, LEATHER, limb, mark, oval, slab, solid, still, WOOD } from "./parts.ts";

const coins = (x: number, y: number): string => `${oval(x, y, 8, 4)}`;

export const GOODS = {
  oil: still(
    58,
    limb(BRASS, 3, "M6 42Q26 44 18 24"),
    solid("#d8e4e0", "M-6 48L-6 36Q-22 28 -19 12Q-16 0 0 0Q16 0 19 12Q22 28 6 36L6 48Z"),
    solid(WOOD, slab(-7, 46, 14, 9)),
    glow("#ffb52e", "M-14 22L14 22Q17 5 0 5Q-17 5 -14 22Z"),
  ),
  flares: still(
    58,
    limb("#e0405a", 9, "M-12 4L10 44"),
    limb("#f05870", 9, "M12 4L-10 44"),
    mark(BONE, "M-8 22L8 22", 7),
    glow("#ffb0bc", "M11 48L16 56M-11 48L-16 56", 3),
  ),
  salve: still(
    46,
    solid("#e8e4d4", "M-14 32Q-24 16 -16 0L16 0Q24 16 14 32Z"),
    solid("#5aa87a", "M-18 28L-14 41 14 41 18 28Z"),
    glow("#4dff9a", "M0 7L0 22M-8 14L8 14", 5),
  ),
  hoard: still(
    52,
    solid("#f2c14a", "M-40 2Q-24 14 -16 28Q0 50 14 30Q24 14 40 2Q0 -8 -40 2Z"),
    solid("#ffe08a", `${coins(-18, 12)}${coins(2, 28)}${coins(16, 10)}${coins(-2, 6)}${coins(42, 0)}`),
    solid(BRASS, "M12 26L12 46 19 39 25 50 29 38 37 42 32 22Z"),
    glow("#fffbe0", "M-12 44L-12 30M-19 37L-5 37", 2),
  ),
  /** For a kind that has no figure of its own. */
  item: still(
    50,
    solid(LEATHER, "M-6 34Q-28 20 -19 2Q0 -3 19 2Q28 20 6 34L14 47 0 43 -14 47Z"),
    mark(BRASS, "M-8 34L8 34", 5),
  ),
};
