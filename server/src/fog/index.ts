// The public entry `lanternfall/fog`.
export { ViewEncoder, type ViewEncoderOptions } from "./encoder/view-encoder.ts";
export { type Fog, fogOfWar } from "./kit/fog-of-war.ts";
export type { Eye, FogOptions, Rule, Show } from "./kit/options.ts";
