import { readMapFile } from "../maps/read.ts";
import { printTextMap } from "../maps/text.ts";

export function map(file: string, { walls }: { walls?: string }): void {
  const drawing = readMapFile(file, walls);
  for (const warning of drawing.warnings) console.error(`warning: ${warning}`);
  console.log(printTextMap(drawing).join("\n"));
}
