export interface Figure {
  /** A name in the game-icons set. */
  icon: string;
  color: string;
  /** In cells. */
  size: number;
  /** Where it holds a flame, from its middle. Every icon faces right. */
  flameAt?: [x: number, y: number];
  floats?: boolean;
}

/** By a thing's kind. Heroes take their own colour, and the last few are the belt's buttons. */
export const FIGURES: Readonly<Record<string, Figure>> = {
  warden: { icon: "swordman", color: "#fff", size: 1.2 },
  ranger: { icon: "bowman", color: "#fff", size: 1.2 },
  lamplighter: { icon: "hooded-figure", color: "#fff", size: 1.15, flameAt: [0.42, -0.2] },
  goblin: { icon: "goblin-head", color: "#8fdc52", size: 0.95 },
  torchbearer: { icon: "caveman", color: "#ff9b4a", size: 1.15, flameAt: [0.46, -0.34] },
  archer: { icon: "archer", color: "#ff6b6b", size: 1.05 },
  moths: { icon: "butterfly", color: "#f3e2bd", size: 1, floats: true },
  hound: { icon: "wolf-head", color: "#c79a72", size: 1 },
  statue: { icon: "gargoyle", color: "#a9b6c0", size: 1.2 },
  shade: { icon: "spectre", color: "#9b7bff", size: 1.1, floats: true },
  mimic: { icon: "mimic-chest", color: "#e8a94a", size: 1.05 },
  snuffer: { icon: "grim-reaper", color: "#c9a2ff", size: 2.1, floats: true },
  monster: { icon: "daemon-skull", color: "#ff7f9c", size: 1 },
  oil: { icon: "round-potion", color: "#ffc14d", size: 0.62 },
  flares: { icon: "firework-rocket", color: "#ff6b86", size: 0.66 },
  salve: { icon: "heart-bottle", color: "#7dffb0", size: 0.62 },
  item: { icon: "swap-bag", color: "#e0c8a0", size: 0.62 },
  attack: { icon: "crossed-swords", color: "#fff", size: 1 },
  shield: { icon: "checked-shield", color: "#fff", size: 1 },
  "burning arrow": { icon: "flaming-arrow", color: "#fff", size: 1 },
  flash: { icon: "sun", color: "#fff", size: 1 },
  shutter: { icon: "sight-disabled", color: "#fff", size: 1 },
  beam: { icon: "light-projector", color: "#fff", size: 1 },
  use: { icon: "wooden-door", color: "#fff", size: 1 },
  call: { icon: "shouting", color: "#fff", size: 1 },
  ping: { icon: "position-marker", color: "#fff", size: 1 },
};

/** A kind that has no figure of its own gets its sort's. */
export function figureOf(kind: string, sort = "item"): Figure {
  return Object.hasOwn(FIGURES, kind) ? FIGURES[kind] : FIGURES[sort];
}
