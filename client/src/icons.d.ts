declare module "virtual:icons" {
  /** SVG path data in a square of 512, by icon name. */
  const outlines: Record<string, string>;
  export default outlines;
}
