/** The game-icons that the page's buttons and meters show, by the page's own name for each. */
export const ICONS: Record<string, string> = {
  attack: "crossed-swords",
  shield: "checked-shield",
  "burning arrow": "flaming-arrow",
  flash: "sun",
  flares: "firework-rocket",
  shutter: "sight-disabled",
  beam: "light-projector",
  use: "hand",
  call: "shouting",
  ping: "position-marker",
  pour: "pouring-pot",
  lens: "magnifying-glass",
  creep: "footprint",
  beacon: "fire-bowl",
  gold: "two-coins",
  blessing: "polar-star",
};
