// The public entry `lanternfall/fog`.
export { ViewEncoder, type ViewEncoderOptions } from "./encoder/view-encoder.ts";
