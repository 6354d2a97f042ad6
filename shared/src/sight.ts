// The public entry `lanternfall/sight`.
export type { Face } from "./light/faces.ts";
export type { Color, Falloff, Light, LightOptions } from "./light/light.ts";
export { LightMap, type LightMapOptions } from "./light/light-map.ts";
export { Perception, type PerceptionOptions } from "./light/perception.ts";
export { bodyInSight } from "./sight/body-in-sight.ts";
export { clearLine } from "./sight/clear-line.ts";
export type { Cone } from "./sight/cone.ts";
export { type Algorithm, Fov, type FovOptions } from "./sight/fov.ts";
export { Grid } from "./sight/grid.ts";
export { lineOfSight } from "./sight/line-of-sight.ts";
export type { Shape } from "./sight/shapes.ts";
