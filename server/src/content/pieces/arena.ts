/** The floor of a round between rivals. */
export const ARENA = {
  decor: {
    glow: "crystal",
    colors: [
      [90, 130, 255],
      [190, 90, 255],
      [90, 255, 230],
    ],
  },
  /** What each side has at that many steps from its start. */
  eachSide: [
    { list: "items", thing: { kind: "oil" }, steps: 6 },
    { list: "monsters", thing: { kind: "goblin", asleep: true }, steps: 11 },
  ],
} as const;
